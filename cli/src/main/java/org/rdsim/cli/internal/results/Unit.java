package org.rdsim.cli.internal.results;

import java.util.Arrays;

/** A unit that suits a cell, and its size in SI units. */
public record Unit(String name, double size) {
    public static final Unit ONE = new Unit("", 1);

    private static final String[] PREFIXES = {"", "m", "µ", "n"};
    private static final double[] SIZES = {1, 1e-3, 1e-6, 1e-9};

    /** The unit for times up to {@code largest}. */
    public static Unit time(double largest) {
        return prefixed("s", largest);
    }

    /** The unit for lengths up to {@code largest}. */
    public static Unit length(double largest) {
        return prefixed("m", largest);
    }

    /** The unit for values up to {@code largest} of dimension length^{@code lengthPower} time^{@code timePower}. */
    public static Unit of(int lengthPower, int timePower, double largest) {
        if (lengthPower == 0 && timePower == 1) {
            return time(largest);
        }
        if (lengthPower == 1 && timePower == 0) {
            return length(largest);
        }
        boolean tiny = lengthPower == 2 && timePower == 0 && largest < 1e-14;
        String length = tiny ? "nm" : "µm";
        String above = (power(length, lengthPower) + " " + power("s", timePower)).trim();
        String below = (lengthPower < 0 ? "/" + power(length, -lengthPower) : "")
                + (timePower < 0 ? "/" + power("s", -timePower) : "");
        return new Unit(above + below, Math.pow(tiny ? 1e-9 : 1e-6, lengthPower));
    }

    private static String power(String base, int exponent) {
        return switch (Math.max(0, exponent)) {
            case 0 -> "";
            case 1 -> base;
            case 2 -> base + "²";
            case 3 -> base + "³";
            default -> base + "^" + exponent;
        };
    }

    private static Unit prefixed(String base, double largest) {
        int step = 0;
        while (step < SIZES.length - 1 && largest != 0 && Math.abs(largest) < 0.999 * SIZES[step]) {
            step++;
        }
        return new Unit(PREFIXES[step] + base, SIZES[step]);
    }

    /** The SI values in this unit. */
    public double[] convert(double[] values) {
        return Arrays.stream(values).map(value -> value / size).toArray();
    }

    /** An axis's label, such as "time (ms)". */
    public String label(String quantity) {
        return name.isEmpty() ? quantity : quantity + " (" + (name.startsWith("/") ? "1" : "") + name + ")";
    }

    public String format(double value) {
        return (Numbers.format(value / size, 4) + " " + name).trim();
    }

    public String format(double value, double error) {
        return (Numbers.withError(value / size, error / size) + " " + name).trim();
    }
}
