package org.rdsim.runtime.internal.greens;

/**
 * The radial modes of the unit interval, disc or ball with an absorbing rim, for a start at the centre. The density is
 * proportional to Σ density(n) shape(n, r) exp(−decay(n) τ), and the survival is Σ survival(n) exp(−decay(n) τ).
 */
final class CentredModes {
    /** Enough for rounding error to dominate from τ = 0.009 on. */
    static final int COUNT = 21;

    static final double NEGLIGIBLE_EXPONENT = 36;

    final int dimension;
    final double[] decay = new double[COUNT];
    final double[] density = new double[COUNT];
    final double[] survival = new double[COUNT];
    private final double[] root = new double[COUNT];

    CentredModes(int dimension) {
        this.dimension = dimension;
        for (int n = 0; n < COUNT; n++) {
            double sign = n % 2 == 0 ? 1 : -1;
            double z = (n + 0.25 * (dimension + 1)) * Math.PI;
            if (dimension == 2) {
                for (int step = 0; step < 5; step++) {
                    z += besselJ(0, z) / besselJ(1, z);
                }
                double edge = besselJ(1, z);
                density[n] = 1 / (edge * edge);
                survival[n] = 2 / (z * edge);
            } else {
                density[n] = dimension == 1 ? 1 : z * z;
                survival[n] = dimension == 1 ? 2 * sign / z : 2 * sign;
            }
            root[n] = z;
            decay[n] = z * z;
        }
    }

    /** The mode at radius r, scaled to 1 at the centre. */
    double shape(int n, double r) {
        double z = root[n] * r;
        if (z < 1e-8) {
            return 1;
        }
        return dimension == 1 ? Trig.cos(z) : dimension == 2 ? besselJ(0, z) : Trig.sin(z) / z;
    }

    /** J₀ or J₁ by Miller's downward recurrence, for z from 1e-8 to 100. */
    private static double besselJ(int order, double z) {
        double step = 2 / z;
        double even = 1e-150;
        double odd = 0;
        double sum = 0;
        for (int n = 2 * (int) (0.6 * z + Math.sqrt(2 * z) + 6); n > 0; n -= 2) {
            sum += even;
            odd = n * step * even - odd;
            even = (n - 1) * step * odd - even;
        }
        return (order == 0 ? even : odd) / (even + 2 * sum);
    }
}
