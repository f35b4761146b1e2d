package org.rdsim.editor.internal.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.Analysis;
import org.rdsim.compiler.internal.source.SourceFile;
import org.rdsim.compiler.internal.syntax.Statement;
import org.rdsim.editor.internal.index.NameIndex;

/** One file, as part of one compiled model. */
public final class Document {
    private final SourceFile file;
    private final Analysis analysis;
    private @Nullable NameIndex names;

    public Document(SourceFile file, Analysis analysis) {
        this.file = file;
        this.analysis = analysis;
    }

    public SourceFile file() {
        return file;
    }

    public Analysis analysis() {
        return analysis;
    }

    /** The names of the whole model. */
    public NameIndex names() {
        if (names == null) {
            names = new NameIndex(analysis.statements());
        }
        return names;
    }

    /** The statements of this file alone. */
    public List<Statement> statements() {
        return analysis.statements().stream()
                .filter(statement -> statement.span().file().equals(file))
                .toList();
    }

    /** The statements that hold an offset, outermost first. */
    public List<Statement> around(int offset) {
        List<Statement> nest = new ArrayList<>();
        List<Statement> level = statements();
        while (true) {
            Optional<Statement> holder =
                    level.stream().filter(one -> one.span().touches(offset)).findFirst();
            if (holder.isEmpty()) {
                return nest;
            }
            nest.add(holder.get());
            level = holder.get().body();
        }
    }
}
