package org.rdsim.compiler.internal.source;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The text of one file. Offsets count UTF-16 units; lines count from 0. */
public final class SourceFile {
    private final String name;
    private final @Nullable Path path;
    private final String text;
    private int @Nullable [] lineStarts;

    /** {@code name} is shown in messages; includes are found beside {@code path}. */
    public SourceFile(String name, @Nullable Path path, String text) {
        this.name = name;
        this.path = path;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public @Nullable Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found : -found - 2;
    }

    /** Where a line begins; the end of the text for a line past the last. */
    public int lineStart(int line) {
        return line < lineStarts().length ? lineStarts()[line] : text.length();
    }

    /** Where a line's text ends, before its line end. */
    public int lineEnd(int line) {
        int end = lineStart(line + 1);
        while (end > lineStart(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    private int[] lineStarts() {
        if (lineStarts == null) {
            int[] starts = new int[64];
            int count = 1;
            for (int at = 0; at < text.length(); at++) {
                char here = text.charAt(at);
                if (here == '\n' || (here == '\r' && !text.startsWith("\n", at + 1))) {
                    starts = count == starts.length ? Arrays.copyOf(starts, 2 * count) : starts;
                    starts[count++] = at + 1;
                }
            }
            lineStarts = Arrays.copyOf(starts, count);
        }
        return lineStarts;
    }
}
