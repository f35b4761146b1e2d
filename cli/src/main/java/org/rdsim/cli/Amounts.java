package org.rdsim.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.rdsim.runtime.internal.output.Text;

/** Quantities in handy units, for people to read. */
final class Amounts {
    /** Particles in a cubic metre at one mole a litre. */
    static final double MOLAR = 6.02214076e26;

    private Amounts() {}

    static String number(double value) {
        return rounded(value, 4);
    }

    static String rounded(double value, int digits) {
        if (Double.isNaN(value)) {
            return "-";
        }
        Text text =
                new Text().number(value == Math.rint(value) && Math.abs(value) < 1e6 ? value : round(value, digits));
        if (Math.abs(value) < 1e6 || Double.isInfinite(value)) {
            return text.toString();
        }
        int exponent = (int) Math.floor(Math.log10(Math.abs(round(value, digits))));
        return Text.of(round(value / Math.pow(10, exponent), digits)) + "e" + exponent;
    }

    private static double round(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    static String time(double seconds) {
        return scaled(seconds, List.of("s", "ms", "us", "ns", "ps"));
    }

    static String length(double metres) {
        return scaled(metres, List.of("m", "mm", "um", "nm"));
    }

    static String concentration(double perCubicMetre) {
        return scaled(perCubicMetre / MOLAR, List.of("M", "mM", "uM", "nM", "pM"));
    }

    private static String scaled(double value, List<String> units) {
        int step = 0;
        double shown = value;
        for (; shown != 0 && Math.abs(shown) < 0.99995 && step + 1 < units.size(); step++) {
            shown *= 1000;
        }
        return number(shown) + " " + units.get(step);
    }

    /** A value of dimension length^{@code power} per time, with lengths in micrometres. */
    static String rate(double value, int power) {
        return number(value * Math.pow(1e6, power)) + " " + (power == 0 ? "" : micrometres(power)) + "/s";
    }

    static String micrometres(int power) {
        return power == 1 ? "um" : "um^" + power;
    }

    static String percent(double share) {
        return rounded(100 * share, 2) + "%";
    }

    /** Time on the clock. */
    static String duration(double seconds) {
        if (seconds < 120) {
            return rounded(seconds, 2) + " s";
        }
        return seconds < 7200 ? Math.round(seconds / 60) + " min" : rounded(seconds / 3600, 2) + " h";
    }
}
