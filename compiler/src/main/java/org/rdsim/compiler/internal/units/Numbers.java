package org.rdsim.compiler.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds and prints numbers, the same in any locale. */
public final class Numbers {
    private Numbers() {}

    /** Undoes the rounding of a change of units, so that {@code 3 nm} is 3e-9 and not 3.0000000000000004e-9. */
    public static double tidy(double value) {
        if (value == 0 || !(Math.abs(value) < 1e100 && Math.abs(value) > 1e-100)) {
            return value + 0.0;
        }
        int shift = 11 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
        double decimal = Double.parseDouble(Math.round(value * StrictMath.pow(10, shift)) + "e" + -shift);
        return Math.abs(decimal - value) <= 8 * Math.ulp(value) ? decimal : value;
    }

    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 1e-9;
    }

    /** Four significant digits. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return value < 0 ? "-inf" : "inf";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 5
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A rate of two bulk species, as a biochemist would write it. */
    public static String molar(double rate) {
        return show(rate * Units.AVOGADRO * 1e3) + " /M/s";
    }
}
