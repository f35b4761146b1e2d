package org.rdsim.cli.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as the result files spell them, and as people like to read them. */
public final class Numbers {
    private Numbers() {}

    /** An empty text is not a number. */
    static double parse(String text) {
        return switch (text) {
            case "" -> Double.NaN;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> Double.parseDouble(text);
        };
    }

    /** The value to so many significant digits, without trailing zeros. */
    public static String format(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "–" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A whole number in full, and any other to four digits. */
    public static String count(double value) {
        return format(value, value == Math.rint(value) ? 15 : 4);
    }

    /** The value and its error, both rounded at the error's second digit. */
    public static String withError(double value, double error) {
        if (!Double.isFinite(value) || !Double.isFinite(error) || error <= 0) {
            return format(value, 4);
        }
        int decimals = 1 - (int) Math.floor(Math.log10(error));
        if (Math.abs(decimals) > 6) {
            return format(value, 4) + " ± " + format(error, 2);
        }
        return fixed(value, decimals) + " ± " + fixed(error, decimals);
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
