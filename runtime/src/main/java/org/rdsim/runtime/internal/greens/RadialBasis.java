package org.rdsim.runtime.internal.greens;

/**
 * The growing and the decaying solution, I and K, of the radial equation at one radius and one point of the Laplace
 * contour, for a run of orders. Their common exponential and algebraic factors are taken out. Arrays hold real and
 * imaginary parts in turn; a slope is the derivative by ln r.
 */
final class RadialBasis {

    double[] growing = new double[0];
    double[] decaying = new double[0];
    double[] growingSlope = new double[0];
    double[] decayingSlope = new double[0];
    /** The argument qr, or in the expansion for large orders √(m² + q²r²). Twice this is the Wronskian. */
    final Complex argument = new Complex();

    private double precision;
    private final BesselK seed = new BesselK();
    private final Complex scale = new Complex();

    /** Makes room for the orders, and sets the relative error of the recurrences to e to minus the precision. */
    void prepare(int orders, double wanted) {
        precision = wanted;
        if (growing.length < 2 * orders + 4) {
            growing = new double[4 * orders + 4];
            decaying = new double[growing.length];
            growingSlope = new double[growing.length];
            decayingSlope = new double[growing.length];
        }
    }

    /** K for the orders from the lowest (0 or ½) on, and one more, by upward recurrence. */
    void recurDecaying(double lowest, int orders, Complex q, double radius) {
        argument.set(q).scale(radius);
        scale.set(2, 0).over(argument);
        double stepRe = scale.re;
        double stepIm = scale.im;
        if (lowest == 0) {
            seed.evaluate(argument.re, argument.im, precision);
        } else {
            seed.zero.set(1, 0);
            seed.one.set(1 + 0.5 * stepRe, 0.5 * stepIm);
        }
        double belowRe = seed.zero.re;
        double belowIm = seed.zero.im;
        double re = seed.one.re;
        double im = seed.one.im;
        double[] out = decaying;
        out[0] = belowRe;
        out[1] = belowIm;
        double order = lowest;
        for (int l = 1; l <= orders; l++) {
            out[2 * l] = re;
            out[2 * l + 1] = im;
            order += 1;
            double aRe = order * stepRe;
            double aIm = order * stepIm;
            double aboveRe = (belowRe + aRe * re) - aIm * im;
            double aboveIm = (belowIm + aRe * im) + aIm * re;
            belowRe = re;
            belowIm = im;
            re = aboveRe;
            im = aboveIm;
        }
    }

    /** I for the same orders, by Miller's downward recurrence, scaled to fit the Wronskian with K. */
    void recurGrowing(double lowest, int orders) {
        scale.set(2, 0).over(argument);
        double stepRe = scale.re;
        double stepIm = scale.im;
        double size = argument.abs();
        // I/K falls as exp(−m² Re 1/z) below the turning point m = |z|, and ever faster above it.
        double margin = precision * (0.22 + 0.11 * Math.sqrt(Math.min(size, 2.5 * Math.sqrt(size) + 6)));
        double beyondTurning = Math.max(orders + 1, size) + margin;
        double belowTurning = 2 + Math.sqrt(orders * (double) orders + 2.2 * precision / stepRe);
        int start = (int) Math.min(belowTurning + 0.1 * precision, beyondTurning);
        double re = 1e-120;
        double im = 0;
        double aboveRe = 0;
        double aboveIm = 0;
        double[] out = growing;
        double order = lowest + start;
        for (int l = start - 1; l >= 0; l--) {
            double aRe = order * stepRe;
            double aIm = order * stepIm;
            order -= 1;
            double belowRe = (aboveRe + aRe * re) - aIm * im;
            double belowIm = (aboveIm + aRe * im) + aIm * re;
            aboveRe = re;
            aboveIm = im;
            re = belowRe;
            im = belowIm;
            if (l <= orders) {
                out[2 * l] = re;
                out[2 * l + 1] = im;
            }
        }
        double[] k = decaying;
        scale.set(2, 0)
                .over(
                        re * k[2] - im * k[3] + aboveRe * k[0] - aboveIm * k[1],
                        re * k[3] + im * k[2] + aboveRe * k[1] + aboveIm * k[0]);
        double scaleRe = scale.re;
        double scaleIm = scale.im;
        for (int i = 0; i <= 2 * orders; i += 2) {
            double real = out[i];
            out[i] = real * scaleRe - out[i + 1] * scaleIm;
            out[i + 1] = real * scaleIm + out[i + 1] * scaleRe;
        }
    }

    /** zI′ = mI + zI₊ and zK′ = mK − zK₊, where + marks the next order. */
    void recurSlopes(double lowest, int orders, boolean ofGrowing) {
        double[] values = ofGrowing ? growing : decaying;
        double[] slopes = ofGrowing ? growingSlope : decayingSlope;
        double re = ofGrowing ? argument.re : -argument.re;
        double im = ofGrowing ? argument.im : -argument.im;
        double order = lowest;
        for (int i = 0; i < 2 * orders; i += 2) {
            slopes[i] = order * values[i] + re * values[i + 2] - im * values[i + 3];
            slopes[i + 1] = order * values[i + 1] + re * values[i + 3] + im * values[i + 2];
            order += 1;
        }
    }
}
