package org.rdsim.runtime.internal.brownian;

import java.util.Arrays;
import org.rdsim.runtime.internal.chemistry.Steps;

/**
 * When each level of time step is next due. All keep to one grid, so a slow level ticks at the very time of a fast one, and
 * the phase has nothing to do with when a particle joins.
 */
final class Ticks {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final double[] steps = new double[Steps.LEVELS];
    private final double[] times = new double[Steps.LEVELS];

    /** A time on the grid of every level. */
    private double phase;

    private int firstLevel;

    /** No level above this has been started. */
    private int topLevel;

    Ticks(double shortestStep) {
        Arrays.setAll(steps, level -> Math.scalb(shortestStep, level));
        clear();
    }

    void clear() {
        Arrays.fill(times, NEVER);
        phase = 0;
    }

    double first() {
        return times[firstLevel];
    }

    int firstLevel() {
        return firstLevel;
    }

    double of(int level) {
        return times[level];
    }

    /** Starts a level, unless it is running. */
    void start(int level, double now) {
        if (times[level] == NEVER) {
            topLevel = Math.max(topLevel, level);
            set(level, Math.max(now, phase + (Math.floor((now - phase) / steps[level] + 1e-6) + 1) * steps[level]));
        }
    }

    void advance(int level) {
        set(level, phase + (count(level) + 1) * steps[level]);
    }

    void stop(int level) {
        set(level, NEVER);
    }

    /** Counts times from a later origin. */
    void rebase(double origin) {
        phase = (phase - origin) % steps[steps.length - 1];
        for (int level = 0; level <= topLevel; level++) {
            if (times[level] < NEVER) {
                times[level] -= origin;
                set(level, Math.max(0, phase + count(level) * steps[level]));
            }
        }
    }

    private double count(int level) {
        return Math.rint((times[level] - phase) / steps[level]);
    }

    private void set(int level, double time) {
        times[level] = time;
        firstLevel = 0;
        for (int other = 1; other <= topLevel; other++) {
            firstLevel = times[other] < times[firstLevel] ? other : firstLevel;
        }
    }
}
