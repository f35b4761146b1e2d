package org.rdsim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hipparchus.stat.StatUtils;

/** A measured value and its standard error. */
record Estimate(double value, double error) {
    private static final double BOUND = 4;

    static Estimate of(double[] independent) {
        return new Estimate(
                StatUtils.mean(independent), Math.sqrt(StatUtils.variance(independent) / independent.length));
    }

    static Estimate share(int hits, int trials) {
        double share = (double) hits / trials;
        return new Estimate(share, Math.sqrt(share * (1 - share) / trials));
    }

    /** Within four standard errors; and the error is at most {@code precision} of the value, or that would say little. */
    void agreesWith(double known, double precision) {
        assertEquals(known, value, BOUND * error, toString());
        assertTrue(error <= precision * Math.abs(known), this + " is too rough");
    }

    /** Clearly under {@code above}, and not clearly past {@code limit}. */
    void liesBetween(double limit, double above) {
        assertTrue(value + BOUND * error > limit && value + BOUND * error < above, toString());
    }
}
