package org.rdsim.runtime.internal.greens;

/** The distribution of an angle from its mean cosines cos lθ (in the plane) or Legendre polynomials (in space). */
final class AngleSeries {
    static final int MAX_ORDERS = 512;

    private static final double[] INVERSE = new double[MAX_ORDERS + 2];

    static {
        for (int n = 1; n < INVERSE.length; n++) {
            INVERSE[n] = 1.0 / n;
        }
    }

    final double[] weights = new double[MAX_ORDERS];

    /** The density at the angle of the last call of {@link #cdf}. */
    double density;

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

    /** The size of the last weight, which bounds the error of stopping there. */
    double remainder() {
        return Math.abs(weights[count - 1]);
    }

    double cdf(double angle) {
        return planar ? onCircle(angle) : onSphere(angle);
    }

    private double onCircle(double angle) {
        double stepCos = Trig.cos(angle);
        double stepSin = Trig.sin(angle);
        double cos = stepCos;
        double sin = stepSin;
        double sum = 0.5 * angle;
        double slope = 0.5;
        for (int l = 1; l < count; l++) {
            sum += weights[l] * INVERSE[l] * sin;
            slope += weights[l] * cos;
            double next = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = next;
        }
        density = slope * (2 / Math.PI);
        return sum * (2 / Math.PI);
    }

    private double onSphere(double angle) {
        double cos = Trig.cos(angle);
        double below = 1;
        double here = cos;
        double sum = 1 - cos;
        double slope = 1;
        double degeneracy = 1;
        for (int l = 1; l < count; l++) {
            degeneracy += 2;
            double above = degeneracy * INVERSE[l + 1] * cos * here - (1 - INVERSE[l + 1]) * below;
            sum += weights[l] * (below - above);
            slope += weights[l] * degeneracy * here;
            below = here;
            here = above;
        }
        density = 0.5 * slope * Trig.sin(angle);
        return 0.5 * sum;
    }
}
