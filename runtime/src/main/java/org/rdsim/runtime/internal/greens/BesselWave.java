package org.rdsim.runtime.internal.greens;

/**
 * Bessel functions of order 0 as a wave: √(πz/2) (J₀ + iY₀) = modulus(z) exp(i(z − π/4 + lag(z))). Both parts are
 * smooth, and the phase grows at the rate 1/modulus². Valid from z = 1/128 on, to about 1e-9.
 */
final class BesselWave {
    private static final double ASYMPTOTIC = 32;
    private static final OctaveSpline MODULUS;
    private static final OctaveSpline MODULUS_SLOPE;
    private static final OctaveSpline LAG;

    static {
        double[] knots = OctaveSpline.knots(0x1p-7, ASYMPTOTIC);
        double[] modulus = new double[knots.length];
        double[] slope = new double[knots.length];
        double[] curvature = new double[knots.length];
        double[] lag = new double[knots.length];
        double[] lagSlope = new double[knots.length];
        BesselK k = new BesselK();
        for (int i = 0; i < knots.length; i++) {
            double z = knots[i];
            k.evaluate(0, -z, BesselK.FULL_PRECISION);
            double m = k.zero.abs();
            modulus[i] = m;
            slope[i] = m * (0.5 / z - k.one.over(k.zero).im);
            curvature[i] = 1 / (m * m * m) - (1 + 0.25 / (z * z)) * m;
            lag[i] = Math.atan2(k.zero.im, k.zero.re);
            lagSlope[i] = 1 / (m * m) - 1;
        }
        MODULUS = new OctaveSpline(knots, modulus, slope);
        MODULUS_SLOPE = new OctaveSpline(knots, slope, curvature);
        LAG = new OctaveSpline(knots, lag, lagSlope);
    }

    private BesselWave() {}

    static double modulus(double z) {
        if (z < ASYMPTOTIC) {
            return MODULUS.at(z);
        }
        double y = 1 / (z * z);
        return 1 - y * (1.0 / 16 - y * (53.0 / 512 - y * (4447.0 / 8192)));
    }

    static double modulusSlope(double z) {
        if (z < ASYMPTOTIC) {
            return MODULUS_SLOPE.at(z);
        }
        double y = 1 / (z * z);
        return y * y * z * (1.0 / 8 - y * (53.0 / 128));
    }

    static double lag(double z) {
        if (z < ASYMPTOTIC) {
            return LAG.at(z);
        }
        double y = 1 / (z * z);
        return -y * z * (1.0 / 8 - y * (25.0 / 384 - y * (1073.0 / 5120)));
    }
}
