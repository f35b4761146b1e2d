package org.rdsim.runtime.internal.greens;

/**
 * Sine and cosine that inline into a loop over modes, at a quarter of the cost of the library's. The absolute error is
 * about 3e-16 for arguments below 1e6, and a small argument keeps its relative accuracy.
 */
final class Trig {
    private static final double PI_HEAD = 0x1.921fb544p1;
    private static final double PI_TAIL = 1.2154201013012384e-10;
    /** Adding this rounds to an integer and leaves its parity in the lowest bit. */
    private static final double ROUNDER = 0x1.8p52;

    private Trig() {}

    static double sin(double x) {
        double rounded = x * (1 / Math.PI) + ROUNDER;
        double r = reduce(x, rounded);
        double s = r * r;
        double s2 = s * s;
        double s4 = s2 * s2;
        double low = (1 - s * (1.0 / 6)) + s2 * (1.0 / 120 - s * (1.0 / 5040));
        double middle = (1.0 / 362880 - s * (1.0 / 39916800)) + s2 * (1 / 6227020800.0 - s * (1 / 1307674368e3));
        double high = 1 / 355687428096e3 - s * (1 / 121645100408832e3);
        return flipIfOdd(r * (low + s4 * (middle + s4 * high)), rounded);
    }

    static double cos(double x) {
        double rounded = x * (1 / Math.PI) + ROUNDER;
        double r = reduce(x, rounded);
        double s = r * r;
        double s2 = s * s;
        double s4 = s2 * s2;
        double low = (1 - s * 0.5) + s2 * (1.0 / 24 - s * (1.0 / 720));
        double middle = (1.0 / 40320 - s * (1.0 / 3628800)) + s2 * (1.0 / 479001600 - s * (1 / 87178291200.0));
        double high = 1 / 20922789888e3 - s * (1 / 6402373705728e3) + s2 * (1 / 243290200817664e4);
        return flipIfOdd(low + s4 * (middle + s4 * high), rounded);
    }

    private static double reduce(double x, double rounded) {
        double halfTurns = rounded - ROUNDER;
        return (x - halfTurns * PI_HEAD) - halfTurns * PI_TAIL;
    }

    private static double flipIfOdd(double value, double rounded) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) ^ (Double.doubleToRawLongBits(rounded) << 63));
    }
}
