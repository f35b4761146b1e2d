package org.rdsim.runtime.internal.greens;

/** A function that rises through its target once, inverted by Newton's method inside a shrinking bracket. */
abstract class RisingFunction {
    private static final int MAX_STEPS = 200;

    /** The derivative at the argument of the last call of {@link #valueAt}. */
    double slope;

    abstract double valueAt(double x);

    /** The argument at which the value is within the tolerance of the target. Throws if the bracket has none. */
    final double solve(double target, double tolerance, double lowest, double highest, double guess) {
        double low = lowest;
        double high = highest;
        double x = guess;
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            double excess = valueAt(x) - target;
            if (excess > 0) {
                high = x;
            } else {
                low = x;
            }
            double next = x - excess / slope;
            boolean inside = next >= low && next <= high;
            double size = Math.abs(excess);
            if (size <= tolerance) {
                return inside && size < previous * 0.1 && step > 0 ? next : x;
            }
            x = inside && size < 0.8 * previous ? next : 0.5 * (low + high);
            previous = size;
        }
        throw new IllegalStateException(
                getClass().getSimpleName() + " does not reach " + target + " between " + lowest + " and " + highest);
    }
}
