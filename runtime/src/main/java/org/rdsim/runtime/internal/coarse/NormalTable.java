package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * Draws a move from one random number, as three of 4,096 evenly likely quantiles of the normal law. They have its mean
 * and variance, and reach 3.7 rms lengths, so a few moves add up to a normal one.
 */
final class NormalTable {
    private static final int BITS = 12;
    private static final int MASK = (1 << BITS) - 1;
    private static final float[] QUANTILES = quantiles();

    private NormalTable() {}

    private static float[] quantiles() {
        double[] exact = new double[MASK + 1];
        Arrays.setAll(exact, i -> InverseErf.value((2.0 * i - MASK) / exact.length));
        double rms = Math.sqrt(Arrays.stream(exact).map(x -> x * x).sum() / exact.length);
        float[] table = new float[exact.length];
        for (int i = 0; i < table.length; i++) {
            table[i] = (float) (exact[i] / rms);
        }
        return table;
    }

    /** The value along an axis, 0 to 2, for 64 random bits. */
    static double value(long bits, int axis) {
        return QUANTILES[(int) (bits >>> (axis * BITS)) & MASK];
    }
}
