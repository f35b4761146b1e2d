package org.rdsim.runtime.internal.coarse;

import org.apache.commons.numbers.gamma.Gamma;

/**
 * The rate constant of a range, for reactants that appear evenly and live for a time 1/s.
 *
 * <p>A step of length τ is a free move and then a time τ of reactions. The density that a range has taken from earlier
 * steps comes back to it through the kernel K(κ) = exp(−Dκ²τ)/(1 − exp(−Dκ²τ − sτ)). The density in the range is a sum
 * of radial Zernike polynomials, between which that kernel is √((4m + d)(4n + d)) ∫J(2m + d/2, u) J(2n + d/2, u) K
 * du/u, with u = κρ.
 */
final class RangeResponse {
    /** The polynomials resolve the density while λρ²/D is under this. */
    static final double MOST_SCREENING = 30;

    private static final int MODES = 4;

    /** The integral is a sum over even strides of ln u, from 10⁻⁸ to 260. */
    private static final double LEAST_WAVE = 1e-8;

    private static final double STRIDE = 0.04;
    private static final int WAVES = 600;

    /** By dimension, wave and mode: √(4n + d) J(2n + d/2, u). */
    private static final double[][][] TRANSFORMS = {transforms(1), transforms(2), transforms(3)};

    private final double step;
    private final double loss;
    private final double measure;
    private final double[][] kernel = new double[MODES][MODES];

    /** The rate s is {@code loss}, which must be above 0. */
    RangeResponse(int dimension, double radius, double diffusion, double step, double loss) {
        this.step = step;
        this.loss = loss;
        measure = measure(dimension, radius);
        for (int i = 0; i < WAVES; i++) {
            double spread = diffusion * step * Math.pow(wave(i) / radius, 2);
            // The first wave stands for all the longer ones too.
            double weight = STRIDE
                    * StrictMath.exp(-spread)
                    / StrictMath.expm1(-spread - loss * step)
                    / (i == 0 ? StrictMath.expm1(-dimension * STRIDE) : -1);
            double[] modes = TRANSFORMS[dimension - 1][i];
            for (int m = 0; m < MODES; m++) {
                for (int n = 0; n < MODES; n++) {
                    kernel[m][n] += weight * modes[m] * modes[n];
                }
            }
        }
    }

    static double measure(int dimension, double radius) {
        return dimension == 3
                ? 4 * Math.PI / 3 * radius * radius * radius
                : dimension == 2 ? Math.PI * radius * radius : 2 * radius;
    }

    /** The flux over the far density, if pairs in range react at the rate λ. */
    double rateConstant(double lambda) {
        double both = (lambda + loss) * step;
        double stay = -StrictMath.expm1(-both) / both;
        // Of a full range, a step takes `taken`. It takes less by `eased` times what is missing at its start.
        double taken = lambda * step * stay;
        double eased = -StrictMath.exp(-loss * step) * StrictMath.expm1(-lambda * step);
        double missing = taken / eased * (1 - firstOfInverse(eased));
        return measure * lambda * ((1 - missing) * stay + (1 - stay) * loss * step / both);
    }

    /** The first element of the inverse of 1 + factor × kernel. */
    private double firstOfInverse(double factor) {
        double[][] matrix = new double[MODES][MODES];
        for (int m = 0; m < MODES; m++) {
            for (int n = 0; n < MODES; n++) {
                matrix[m][n] = factor * kernel[m][n] + (m == n ? 1 : 0);
            }
        }
        for (int last = MODES - 1; last > 0; last--) {
            for (int m = 0; m < last; m++) {
                for (int n = 0; n < last; n++) {
                    matrix[m][n] -= matrix[m][last] * matrix[last][n] / matrix[last][last];
                }
            }
        }
        return 1 / matrix[0][0];
    }

    private static double wave(int index) {
        return LEAST_WAVE * StrictMath.exp(index * STRIDE);
    }

    /** Miller's downward recurrence, scaled by Neumann's sum (u/2)^μ = Σ (μ + 2k) Γ(μ + k)/k! J(μ + 2k, u). */
    private static double[][] transforms(int dimension) {
        double order = dimension / 2.0;
        double[][] table = new double[WAVES][MODES];
        for (int i = 0; i < WAVES; i++) {
            double u = wave(i);
            int top = 2 * (MODES + 2 + (int) (0.5 * u + 4 * StrictMath.cbrt(u)));
            double[] bessel = new double[top + 2];
            bessel[top] = 1;
            for (int n = top; n > 0; n--) {
                bessel[n - 1] = 2 * (order + n) / u * bessel[n] - bessel[n + 1];
            }
            double sum = 0;
            double ratio = Gamma.value(order);
            for (int k = 0; 2 * k <= top; k++) {
                sum += (order + 2 * k) * ratio * bessel[2 * k];
                ratio *= (order + k) / (k + 1);
            }
            for (int n = 0; n < MODES; n++) {
                table[i][n] = Math.sqrt(4 * n + dimension) * bessel[2 * n] * StrictMath.pow(u / 2, order) / sum;
            }
        }
        return table;
    }
}
