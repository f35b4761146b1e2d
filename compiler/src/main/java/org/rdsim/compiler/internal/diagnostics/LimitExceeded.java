package org.rdsim.compiler.internal.diagnostics;

import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.source.Span;

/** Ends a compilation at once, because going on would take too much time or memory. */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public LimitExceeded(Span span, String message, @Nullable String help) {
        super(message, null, false, false);
        problem = new Problem("limit", true, span, message, help, null);
    }

    public Problem problem() {
        return problem;
    }
}
