package org.rdsim.runtime.internal.greens;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the density of the angle in one shell or annulus, on a grid of the two radii and the straight clock
 * t/(r₀r), all logarithmic. A lower bound lies far enough below its node's density that the bounds interpolated to any
 * point lie below the density there. It is a sum of tent functions, and is made when first asked for.
 */
final class AngleTable {
    /** The number of equal steps of angle between the tents' peaks, from 0 to the {@link #span}. */
    static final int STEPS = 32;

    /** A lower bound holds the running sums of its tents' masses, in this many parts of 1. */
    static final int PARTS = 1 << 16;

    static final double SHORTEST_CLOCK = 0x1p-14;

    /**
     * A lower bound lies below its density by this share of it, and by this share of a uniform density over the span.
     */
    static final double RELATIVE_MARGIN = 0.015;

    static final double ABSOLUTE_MARGIN = 0.015;

    private static final double CELLS_PER_LOG_RADIUS = 10;
    private static final double CELLS_PER_LOG_CLOCK = 4;

    /** The span of a narrow law, in units of the root of the straight clock. */
    private static final double WIDTHS = 5;

    private final PassageLaw law;
    private final int radialCells;
    private final double cellsPerLogRadius;
    private final int clocks;

    /** By the two radii, and then by the clock. A large network has thousands of tables, and uses little of most. */
    private final AtomicReferenceArray<@Nullable AtomicReferenceArray<char @Nullable []>> floors;

    AngleTable(PassageLaw law, double oldestClock) {
        this.law = law;
        double logOuter = Math.log(1 + law.problem.length);
        // Enough cells that no start lies in the last, since the rim is no place to start from.
        radialCells = Math.max(6, 4 + (int) (CELLS_PER_LOG_RADIUS * logOuter));
        cellsPerLogRadius = radialCells / logOuter;
        clocks = 2 + (int) clockIndex(oldestClock);
        floors = new AtomicReferenceArray<>((radialCells + 1) * (radialCells + 2) / 2);
    }

    /**
     * The angle up to which the lower bounds of this straight clock reach. It nears π smoothly, for interpolation's
     * sake.
     */
    static double span(double straight) {
        double square = straight * (WIDTHS * WIDTHS / (Math.PI * Math.PI));
        return Math.PI * Math.sqrt(square / Math.sqrt(1 + square * square));
    }

    static double clockIndex(double straight) {
        return CELLS_PER_LOG_CLOCK * Math.log(straight * (1 / SHORTEST_CLOCK));
    }

    /** The fractional index of a distance from contact. It stays below the last node's. */
    double radialIndex(double place) {
        double last = radialCells - 1e-9;
        if (place == 0 || place == law.problem.length) {
            return place == 0 ? 0 : last;
        }
        return Math.min(last, cellsPerLogRadius * Math.log(1 + place));
    }

    /** The law is symmetric in the two radii. The scratch law is overwritten if the lower bound is new. */
    char[] floor(int first, int second, int clock, AngleLaw scratch) {
        int low = Math.min(first, second);
        int high = Math.max(first, second);
        int index = high * (high + 1) / 2 + low;
        AtomicReferenceArray<char @Nullable []> byClock = floors.get(index);
        if (byClock == null) {
            byClock = new AtomicReferenceArray<>(clocks);
            floors.set(index, byClock);
        }
        char[] floor = byClock.get(clock);
        if (floor == null) {
            floor = create(low, high, clock, scratch);
            byClock.set(clock, floor);
        }
        return floor;
    }

    private char[] create(int low, int high, int clock, AngleLaw scratch) {
        double start = Math.exp(low / cellsPerLogRadius) - 1;
        double end = high == radialCells ? law.problem.length : Math.exp(high / cellsPerLogRadius) - 1;
        double straight = SHORTEST_CLOCK * Math.exp(clock / CELLS_PER_LOG_CLOCK);
        scratch.between(law, start, end, straight * (1 + start) * (1 + end)).sketch();
        double span = span(straight);
        char[] floor = new char[STEPS + 1];
        int sum = 0;
        for (int i = 0; i <= STEPS; i++) {
            double height = (1 - RELATIVE_MARGIN) * span * scratch.density(span * i / STEPS) - ABSOLUTE_MARGIN;
            sum += (int) (Math.max(0, height) * (i % STEPS == 0 ? 0.5 : 1) * PARTS / STEPS);
            floor[i] = (char) sum;
        }
        if (sum >= PARTS) {
            throw new IllegalStateException("The floor of the angle outweighs its law in a " + law.problem);
        }
        return floor;
    }
}
