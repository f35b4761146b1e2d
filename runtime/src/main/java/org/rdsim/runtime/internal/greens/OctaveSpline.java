package org.rdsim.runtime.internal.greens;

/** A cubic Hermite spline with equal cells in each octave, found from the bits of the argument without a logarithm. */
final class OctaveSpline {
    private static final int CELL_BITS = 5;
    private static final int SHIFT = 52 - CELL_BITS;
    private static final double CELL_FRACTION = 1.0 / (1L << SHIFT);

    private final int firstCell;
    private final double[] coefficients;

    /** The values and slopes are those at the {@link #knots}. */
    OctaveSpline(double[] knots, double[] values, double[] slopes) {
        firstCell = cellOf(knots[0]);
        coefficients = new double[4 * (knots.length - 1)];
        for (int i = 0; i + 1 < knots.length; i++) {
            double width = knots[i + 1] - knots[i];
            double rise = values[i + 1] - values[i];
            coefficients[4 * i] = values[i];
            coefficients[4 * i + 1] = width * slopes[i];
            coefficients[4 * i + 2] = 3 * rise - width * (2 * slopes[i] + slopes[i + 1]);
            coefficients[4 * i + 3] = width * (slopes[i] + slopes[i + 1]) - 2 * rise;
        }
    }

    /** The knots from one power of two to another. */
    static double[] knots(double first, double last) {
        double[] knots = new double[cellOf(last) - cellOf(first) + 1];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = Double.longBitsToDouble(((long) cellOf(first) + i) << SHIFT);
        }
        return knots;
    }

    /** The value from the first knot up to, but not at, the last. */
    double at(double x) {
        int i = 4 * (cellOf(x) - firstCell);
        double f = (double) (Double.doubleToRawLongBits(x) & ((1L << SHIFT) - 1)) * CELL_FRACTION;
        double[] c = coefficients;
        return (c[i] + f * c[i + 1]) + f * f * (c[i + 2] + f * c[i + 3]);
    }

    private static int cellOf(double x) {
        return (int) (Double.doubleToRawLongBits(x) >>> SHIFT);
    }
}
