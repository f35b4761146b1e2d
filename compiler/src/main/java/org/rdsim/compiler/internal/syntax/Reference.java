package org.rdsim.compiler.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.source.Span;

/** A name with its indices, if it has any. */
public record Reference(Span span, Expr.Name name, List<Index> indices) {
    /** One index, or a range of them. */
    public record Index(Expr from, @Nullable Expr to) {}

    public String family() {
        return name.text();
    }
}
