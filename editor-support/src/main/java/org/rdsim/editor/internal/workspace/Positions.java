package org.rdsim.editor.internal.workspace;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.rdsim.compiler.internal.source.SourceFile;
import org.rdsim.compiler.internal.source.Span;

/** Between offsets and the protocol's positions; both count UTF-16 units. */
public final class Positions {
    private Positions() {}

    /** A position past the end of its line, or of the text, is taken to be at that end. */
    public static int offset(SourceFile file, Position position) {
        int line = Math.max(0, Math.min(position.getLine(), Integer.MAX_VALUE - 1));
        int start = file.lineStart(line);
        return start + Math.max(0, Math.min(position.getCharacter(), file.lineEnd(line) - start));
    }

    public static Position position(SourceFile file, int offset) {
        int line = file.lineOf(offset);
        return new Position(line, offset - file.lineStart(line));
    }

    public static Range range(Span span) {
        return new Range(position(span.file(), span.start()), position(span.file(), span.end()));
    }
}
