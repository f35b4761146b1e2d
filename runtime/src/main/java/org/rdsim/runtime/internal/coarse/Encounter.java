package org.rdsim.runtime.internal.coarse;

/**
 * The radial problem that a contact stands for, in a whole space of one, two or three dimensions.
 *
 * @param factor the rate constant of the whole space over the model's: 2 where a membrane leaves half of it
 * @param decay the rate at which first-order reactions take either partner
 */
record Encounter(int dimension, double sigma, double diffusion, double factor, double decay) {
    /**
     * The flux over the far density in the whole space, for an intrinsic rate of the model and partners that are lost
     * at the rate s, which must be above 0. On a filament, partners that come from afar have σ less far to go, and
     * those that appear and decay all along it do not.
     */
    double rateConstant(double rate, double loss) {
        double q = Math.sqrt(loss / diffusion);
        double x = q * sigma;
        double resistance = dimension == 3
                ? 1 / (4 * Math.PI * sigma * (1 + x))
                : dimension == 2 ? besselRatio(x) / (2 * Math.PI * x) : (decay > 0 ? 1 : StrictMath.exp(-x)) / (2 * q);
        return 1 / (1 / (factor * rate) + resistance / diffusion);
    }

    /** K₀(x)/K₁(x), from K(ν, x) = ∫exp(−x cosh t) cosh νt dt. */
    private static double besselRatio(double x) {
        double stride = 0.25 / Math.sqrt(1 + x);
        double zero = 0.5;
        double one = 0.5;
        double term = 1;
        for (int i = 1; term > 1e-18; i++) {
            double cosh = StrictMath.cosh(i * stride);
            term = StrictMath.exp(x * (1 - cosh));
            zero += term;
            one += term * cosh;
        }
        return zero / one;
    }
}
