package org.rdsim.compiler.internal.diagnostics;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.source.Span;

/** Abandons the part of a model being compiled, because of something that its author wrote. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Problem problem;

    public Mistake(String id, Span span, String message, @Nullable String help) {
        this(new Problem(id, true, span, message, help, null));
    }

    private Mistake(@Nullable Problem problem) {
        super(problem == null ? null : problem.message(), null, false, false);
        this.problem = problem;
    }

    /** A consequence of a mistake that has been reported already. */
    public static Mistake alreadyReported() {
        return new Mistake(null);
    }

    /** A mistake that is mended by writing {@code replacement} at {@code span}. */
    public static Mistake mendable(String id, Span span, String message, String help, String replacement) {
        return new Mistake(new Problem(id, true, span, message, help, new Problem.Fix(span, replacement)));
    }

    /** An unknown word: suggests the nearest of {@code known}, or else gives {@code help}. */
    public static Mistake unknown(String id, Span span, String message, Iterable<String> known, @Nullable String help) {
        List<String> nearest = Spelling.nearest(span.text(), known);
        if (nearest.isEmpty()) {
            return new Mistake(id, span, message, help);
        }
        String guess = "did you mean " + Spelling.list(nearest, "or") + "?";
        return nearest.size() == 1
                ? mendable(id, span, message, guess, nearest.get(0))
                : new Mistake(id, span, message, guess);
    }

    public @Nullable Problem problem() {
        return problem;
    }
}
