package org.rdsim.runtime.internal.greens;

/** The inverse distribution of the exit time from the centre: a spline for each half, and analytic tails. */
final class CentredExitTime {
    private static final double TAIL = 0x1p-13;

    private final CentredModes modes;
    /** The time against the chance of having left, and against the chance of surviving. */
    private final OctaveSpline[] halves;

    CentredExitTime(CentredModes modes) {
        this.modes = modes;
        halves = new OctaveSpline[] {tabulate(false), tabulate(true)};
    }

    double draw(RandomStream random) {
        long bits = random.bits();
        return quantile((int) bits & 1, ((double) (bits >>> 12) + 0.5) * 0x1p-53);
    }

    /** The time with this chance, below one half, of an earlier exit (half 0) or of a later one (half 1). */
    double quantile(int half, double chance) {
        return chance >= TAIL ? halves[half].at(chance) : tail(half == 1, chance);
    }

    private double tail(boolean late, double chance) {
        if (late) {
            return Math.log(modes.survival[0] / chance) / modes.decay[0];
        }
        double tau = 0.025;
        for (int step = 0; step < 8; step++) {
            tau = 0.25 / Math.log(earlyPrefactor(tau) / chance);
        }
        return tau;
    }

    /** The chance of having left, over exp(−1/4τ), for τ below 0.035. */
    private double earlyPrefactor(double tau) {
        return switch (modes.dimension) {
            case 1 -> 4 * Math.sqrt(tau / Math.PI) / (1 + 2 * tau / (1 + 4 * tau / (1 + 6 * tau / (1 + 7 * tau))));
            case 2 -> 2 * (1 - tau + 4 * tau * tau / (1 + 6.5 * tau));
            default -> 2 / Math.sqrt(Math.PI * tau);
        };
    }

    private OctaveSpline tabulate(boolean late) {
        double[] chances = OctaveSpline.knots(TAIL, 0.5);
        double[] times = new double[chances.length];
        double[] slopes = new double[chances.length];
        Departed departed = new Departed(modes);
        for (int i = 0; i < chances.length; i++) {
            double guess = i == 0 ? tail(late, TAIL) : times[i - 1] + slopes[i - 1] * (chances[i] - chances[i - 1]);
            times[i] = departed.solve(late ? 1 - chances[i] : chances[i], 1e-7 * chances[i], 0.01, 10, guess);
            slopes[i] = (late ? -1 : 1) / departed.slope;
        }
        return new OctaveSpline(chances, times, slopes);
    }

    private static final class Departed extends RisingFunction {
        private final CentredModes modes;

        Departed(CentredModes modes) {
            this.modes = modes;
        }

        @Override
        double valueAt(double tau) {
            double value = 1;
            slope = 0;
            for (int n = 0; n < CentredModes.COUNT && modes.decay[n] * tau < CentredModes.NEGLIGIBLE_EXPONENT; n++) {
                double term = modes.survival[n] * Math.exp(-modes.decay[n] * tau);
                value -= term;
                slope += term * modes.decay[n];
            }
            return value;
        }
    }
}
