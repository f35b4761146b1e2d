package org.rdsim.runtime.internal.greens;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The sampler of one {@link PassageProblem}, in its units: the eigenfunction series once the absorbing ends can be
 * felt, and {@link ShortTimePassage} before that. A law is a function of its problem alone, so it is shared.
 */
final class PassageLaw {
    /** The farthest start from the reactive point, as a share of the length; 0.8 with room for rounding. */
    static final double FARTHEST_START = 0.805;

    /** A flux is noise below this share of the survival per age. */
    private static final double FLUX_NOISE = 1e-7;

    /** Laws in use stay with their solvers, so emptying the cache only stops them from being shared. */
    private static final int CACHE_LIMIT = 1024;

    private static final Map<List<Double>, PassageLaw> CACHE = new ConcurrentHashMap<>();

    final PassageProblem problem;
    final Modes modes;
    final SurvivalTable table;
    private final double shortTimeLimit;

    /** Threads may race to set this: every table of the law gives the same lower bounds. */
    private volatile @Nullable AngleTable angles;

    private PassageLaw(PassageProblem problem) {
        this.problem = problem;
        shortTimeLimit = ShortTimePassage.latest(problem);
        double earliest = Math.min(shortTimeLimit, problem.quietAge((1 - FARTHEST_START) * problem.length));
        modes = Modes.of(problem, SurvivalTable.BACKWARD_REACH * earliest);
        table = new SurvivalTable(modes, earliest);
    }

    static PassageLaw of(PassageProblem problem) {
        List<Double> key = problem.key();
        PassageLaw law = CACHE.get(key);
        if (law == null) {
            if (CACHE.size() >= CACHE_LIMIT) {
                CACHE.clear();
            }
            law = new PassageLaw(problem);
            CACHE.put(key, law);
        }
        return law;
    }

    AngleTable angles() {
        AngleTable known = angles;
        if (known == null) {
            known = new AngleTable(this, ShellAngle.latest(problem));
            angles = known;
        }
        return known;
    }

    /** The age from which the series takes over. */
    double maturity(double start) {
        return Math.min(shortTimeLimit, problem.quietAge(problem.length - Math.abs(start)));
    }

    double exitTime(double start, SolverScratch workspace) {
        if (start == 0 && problem.rate == PassageProblem.INSTANT) {
            return 0;
        }
        int firstRow = table.rowBefore(maturity(start));
        double time =
                workspace.exitTimeSearch.timeAt(table, start, workspace.random().uniform(), firstRow);
        return Double.isNaN(time)
                ? ShortTimePassage.reactionTime(problem, start, table.times[firstRow], workspace)
                : time;
    }

    Exit exit(double start, double time, SolverScratch workspace) {
        if (problem.rate == 0 && !problem.sink) {
            return Exit.OUTER;
        }
        if (problem.cleft && (problem.farRate == 0 || time < maturity(start))) {
            return Exit.INNER;
        }
        if (time >= maturity(start)) {
            ModeSum sum = workspace.modeSum;
            sum.set(modes, start, time);
            double inner = Math.max(0, sum.total(modes.innerFlux));
            double outer = Math.max(0, sum.total(modes.outerFlux));
            double sunk = problem.sink ? Math.max(0, sum.total(modes.sinkFlux)) : 0;
            double total = inner + outer + sunk;
            if (problem.cleft
                    || time > 0.02 * problem.length * problem.length
                    || total * time > FLUX_NOISE * sum.mass()) {
                double pick = workspace.random().uniform() * total;
                return pick < inner ? Exit.INNER : pick < inner + sunk ? Exit.SINK : Exit.OUTER;
            }
        }
        return ShortTimePassage.exit(problem, start, time, workspace.random());
    }

    double place(double start, double time, SolverScratch workspace) {
        if (time < maturity(start)) {
            return time < 1e-200 ? start : ShortTimePassage.place(problem, start, time, workspace);
        }
        double share = workspace.random().uniform();
        double spread = 3 * Math.sqrt(time);
        double low = Math.max(problem.lowest(), start - spread);
        double high = Math.min(problem.length, start + spread);
        workspace.modeSum.set(modes, start, time);
        return workspace.modeSum.quantile(share, low + (high - low) * (0.15 + 0.7 * share));
    }
}
