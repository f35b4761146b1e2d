package org.rdsim.compiler.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.source.Span;

/** A side of a reaction, or a weighted sum of species. */
public record Sum(Span span, List<Item> items) {
    /** One term. */
    public record Item(Span span, @Nullable Expr weight, Reference reference) {}
}
