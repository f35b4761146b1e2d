package org.rdsim.runtime.internal.greens;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The sampler of one {@link Channel}, in its units: the eigenfunction series once the absorbing ends can be felt, and
 * {@link YoungPassage} before that. A law is a function of its channel alone, so it is shared.
 */
final class PassageLaw {
    /** The farthest start from the reactive point, as a share of the length; 0.8 with room for rounding. */
    static final double FARTHEST_START = 0.805;

    /** A flux is noise below this share of the survival per age. */
    private static final double FLUX_NOISE = 1e-7;

    /** Laws in use stay with their rungs, so emptying the cache only stops them from being shared. */
    private static final int CACHE_LIMIT = 1024;

    private static final Map<List<Double>, PassageLaw> CACHE = new ConcurrentHashMap<>();

    final Channel channel;
    final Modes modes;
    final SurvivalTable table;
    private final double oldestYouth;

    /** Threads may race to set this: every table of the law gives the same floors. */
    private volatile @Nullable AngleTable angles;

    private PassageLaw(Channel channel) {
        this.channel = channel;
        oldestYouth = YoungPassage.oldest(channel);
        double youngest = Math.min(oldestYouth, channel.quietAge((1 - FARTHEST_START) * channel.length));
        modes = Modes.of(channel, SurvivalTable.BACKWARD_REACH * youngest);
        table = new SurvivalTable(modes, youngest);
    }

    static PassageLaw of(Channel channel) {
        List<Double> key = channel.key();
        PassageLaw law = CACHE.get(key);
        if (law == null) {
            if (CACHE.size() >= CACHE_LIMIT) {
                CACHE.clear();
            }
            law = new PassageLaw(channel);
            CACHE.put(key, law);
        }
        return law;
    }

    AngleTable angles() {
        AngleTable known = angles;
        if (known == null) {
            known = new AngleTable(this, ShellAngle.oldest(channel));
            angles = known;
        }
        return known;
    }

    /** The age from which the series takes over. */
    double maturity(double start) {
        return Math.min(oldestYouth, channel.quietAge(channel.length - Math.abs(start)));
    }

    double exitTime(double start, Workspace workspace) {
        if (start == 0 && channel.rate == Channel.INSTANT) {
            return 0;
        }
        int firstRow = table.rowBefore(maturity(start));
        double time =
                workspace.exitTimeSearch.timeAt(table, start, workspace.random().uniform(), firstRow);
        return Double.isNaN(time) ? YoungPassage.reactionTime(channel, start, table.times[firstRow], workspace) : time;
    }

    Exit exit(double start, double time, Workspace workspace) {
        if (channel.rate == 0 && !channel.sink) {
            return Exit.OUTER;
        }
        if (time >= maturity(start)) {
            ModeSum sum = workspace.modeSum;
            sum.set(modes, start, time);
            double inner = Math.max(0, sum.total(modes.innerFlux));
            double outer = Math.max(0, sum.total(modes.outerFlux));
            double sunk = channel.sink ? Math.max(0, sum.total(modes.sinkFlux)) : 0;
            double total = inner + outer + sunk;
            if (time > 0.02 * channel.length * channel.length || total * time > FLUX_NOISE * sum.mass()) {
                double pick = workspace.random().uniform() * total;
                return pick < inner ? Exit.INNER : pick < inner + sunk ? Exit.SINK : Exit.OUTER;
            }
        }
        return YoungPassage.exit(channel, start, time, workspace.random());
    }

    double place(double start, double time, Workspace workspace) {
        if (time < maturity(start)) {
            return time < 1e-200 ? start : YoungPassage.place(channel, start, time, workspace);
        }
        double share = workspace.random().uniform();
        double spread = 3 * Math.sqrt(time);
        double low = Math.max(channel.lowest(), start - spread);
        double high = Math.min(channel.length, start + spread);
        workspace.modeSum.set(modes, start, time);
        return workspace.modeSum.quantile(share, low + (high - low) * (0.15 + 0.7 * share));
    }
}
