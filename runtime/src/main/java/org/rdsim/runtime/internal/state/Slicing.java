package org.rdsim.runtime.internal.state;

/**
 * Cuts one axis into slices, which are numbered modulo a power of two. A stretch of the axis is then a run of slices.
 * Stretches a whole number of periods apart look alike, which only adds to what a search finds.
 */
final class Slicing {
    /** A multiple of every period, which keeps the numbers of slices positive. */
    private static final double ORIGIN = 1 << 28;

    private static final int FEWEST = 8;

    /** A ball's run may be this part of the period, and a search's the rest, so that they meet at most once. */
    private static final double BALLS_PART = 0.625;

    final int period;
    final int mask;

    /** The longest run that a search can tell anything by. */
    final int longestSearch;

    /** The largest radius of a ball whose run is short enough. */
    final double largestRadius;

    private final double perLength;
    private final int lowest;
    private final int highest;

    /** Makes slices of about this width, with a period of at most {@code most}. An infinite width cuts nothing. */
    Slicing(double size, boolean periodic, double width, int most) {
        double across = size / width;
        // Between walls a run may be cut off at both, so a period that is long enough takes any ball.
        double wanted = periodic ? across / Math.sqrt(2) : (across + 3) / (1 - BALLS_PART);
        int slices = FEWEST;
        while (slices < wanted && slices < most) {
            slices *= 2;
        }
        period = slices;
        mask = period - 1;
        perLength = across < 2 ? 0 : periodic ? period * Math.max(1, Math.rint(across / period)) / size : 1 / width;
        lowest = periodic ? 0 : (int) ORIGIN - 1;
        highest = periodic ? Integer.MAX_VALUE : (int) (size * perLength + ORIGIN) + 1;
        int longestBall = (int) (BALLS_PART * period);
        longestSearch = period + 1 - longestBall;
        largestRadius =
                highest - lowest < longestBall ? Double.POSITIVE_INFINITY : (longestBall - 1.001) / (2 * perLength);
    }

    int first(double from) {
        return Math.max(lowest, (int) (from * perLength + ORIGIN));
    }

    int last(double to) {
        return Math.min(highest, (int) (to * perLength + ORIGIN));
    }
}
