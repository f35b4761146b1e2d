package org.rdsim.runtime.internal.greens;

/**
 * The distribution of an angle from its mean cosines cos lθ (in the plane) or Legendre polynomials (in space). As a
 * function it is the CDF, of θ in the plane and of 1 − cos θ in space.
 */
final class AngleSeries extends RisingFunction {
    static final int MAX_ORDERS = 512;
    private static final double TOLERANCE = 2e-8;
    private static final double[] INVERSE = new double[MAX_ORDERS + 2];

    static {
        for (int n = 1; n < INVERSE.length; n++) {
            INVERSE[n] = 1.0 / n;
        }
    }

    final double[] weights = new double[MAX_ORDERS];
    private int count;
    private boolean planar;

    /** Takes the first {@link #weights}, in any common unit. */
    void set(int dimension, int orders) {
        planar = dimension == 2;
        count = orders;
        double scale = 1 / weights[0];
        for (int l = 0; l < orders; l++) {
            weights[l] *= scale;
        }
    }

    int orders() {
        return count;
    }

    /** The size of the last weight, which bounds the error of stopping there. */
    double remainder() {
        return Math.abs(weights[count - 1]);
    }

    /** Mixes in a uniform density, of this size against a mean density of 1. */
    void addUniform(double size) {
        weights[0] += size;
        set(planar ? 2 : 3, count);
    }

    /** The argument of the CDF at which it has this value. */
    double quantile(double share) {
        // Guess from a normal or exponential law with the same mean cosine.
        double spread = 1 - weights[1];
        if (planar) {
            double guess = Math.sqrt(-Math.PI * spread * Math.log(1 - share * share));
            return solve(share, TOLERANCE, 0, Math.PI, Math.min(guess, Math.PI * share));
        }
        return solve(share, TOLERANCE, 0, 2, Math.min(-spread * Math.log(1 - share), 2 * share));
    }

    /** The density at the argument last used, against a uniform density of 1. */
    double density() {
        return slope * (planar ? Math.PI : 2);
    }

    double angleAt(double x) {
        return planar ? x : 2 * Math.asin(Math.sqrt(0.5 * x));
    }

    @Override
    double valueAt(double x) {
        return planar ? onCircle(x) : onSphere(x);
    }

    private double onCircle(double angle) {
        double stepCos = Trig.cos(angle);
        double stepSin = Trig.sin(angle);
        double cos = stepCos;
        double sin = stepSin;
        double sum = 0.5 * angle;
        double density = 0.5;
        for (int l = 1; l < count; l++) {
            sum += weights[l] * INVERSE[l] * sin;
            density += weights[l] * cos;
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
        }
        slope = density * (2 / Math.PI);
        return sum * (2 / Math.PI);
    }

    private double onSphere(double versine) {
        double cos = 1 - versine;
        double below = 1;
        double here = cos;
        double sum = versine;
        double density = 1;
        double degeneracy = 1;
        for (int l = 1; l < count; l++) {
            degeneracy += 2;
            double above = degeneracy * INVERSE[l + 1] * cos * here - (1 - INVERSE[l + 1]) * below;
            sum += weights[l] * (below - above);
            density += weights[l] * degeneracy * here;
            below = here;
            here = above;
        }
        slope = 0.5 * density;
        return 0.5 * sum;
    }
}
