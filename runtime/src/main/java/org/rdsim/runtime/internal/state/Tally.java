package org.rdsim.runtime.internal.state;

import java.util.Arrays;

/** A run's totals. */
public final class Tally {
    public final long[] events = new long[EventKind.values().length];
    public final Exposure particles = new Exposure();
    public final Exposure brownian = new Exposure();
    public long work;
    public long blockedReactions;

    /** A number of particles, integrated over time. */
    public static final class Exposure {
        private int level;
        private double changedAt;
        private double seconds;

        public void change(int by, double now) {
            seconds = secondsAt(now);
            changedAt = now;
            level += by;
        }

        public double secondsAt(double now) {
            return seconds + level * (now - changedAt);
        }

        /** Starts at time 0 with no particle and this much on the books. */
        public void reset(double soFar) {
            level = 0;
            changedAt = 0;
            seconds = soFar;
        }

        void rebase(double origin) {
            changedAt -= origin;
        }
    }

    @SuppressWarnings("EnumOrdinal") // Totals are stored by label.
    public void count(EventKind kind) {
        events[kind.ordinal()]++;
        work++;
    }

    @SuppressWarnings("EnumOrdinal")
    public long of(EventKind kind) {
        return events[kind.ordinal()];
    }

    void clear() {
        Arrays.fill(events, 0);
        particles.reset(0);
        brownian.reset(0);
        work = 0;
        blockedReactions = 0;
    }
}
