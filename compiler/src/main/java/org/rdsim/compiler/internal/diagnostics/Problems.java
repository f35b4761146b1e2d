package org.rdsim.compiler.internal.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rdsim.compiler.internal.source.SourceFile;

/** Gathers a compilation's problems: one of each kind at a place, however often a loop repeats it. */
public final class Problems {
    private static final int MOST = 200;

    private final List<Problem> found = new ArrayList<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private int errors;

    public void add(Mistake mistake) {
        Problem problem = mistake.problem();
        if (problem != null) {
            add(problem);
        }
    }

    /** Throws {@link LimitExceeded} once there are more errors than anyone would read. */
    public void add(Problem problem) {
        if ((!problem.isError() && found.size() >= MOST) || !seen.add(key(problem))) {
            return;
        }
        if (problem.isError() && ++errors > MOST) {
            throw new LimitExceeded(problem.span(), "stopped at the limit of " + MOST + " errors", null);
        }
        found.add(problem);
    }

    public void add(LimitExceeded limit) {
        errors++;
        found.add(limit.problem());
    }

    private static List<Object> key(Problem problem) {
        // Several fields may be missing at one place, and a loop does not vary those messages.
        String kind = problem.id().equals("missing-field") ? problem.message() : problem.id();
        return List.of(kind, problem.span().file(), problem.span().start());
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    /** The problems in the order of {@code files}, and then of the text. Warnings wait until there is no error. */
    public List<Problem> inOrder(List<SourceFile> files) {
        List<Problem> sorted = new ArrayList<>();
        for (Problem problem : found) {
            if (problem.isError() || !hasErrors()) {
                sorted.add(problem);
            }
        }
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparingInt(
                            (Problem problem) -> files.indexOf(problem.span().file()))
                    .thenComparingInt(problem -> problem.span().start()));
        }
        return sorted;
    }
}
