package org.rdsim.runtime.internal.greens;

/** K₀ and K₁ of a complex argument in the right half plane, times √(2z/π) eᶻ. */
final class BesselK {
    private static final double EULER = 0.5772156649015329;
    /** The relative error is e to minus the precision asked for, which may be at most this. */
    static final double FULL_PRECISION = 31;

    private static final double[] STEP = new double[64];

    static {
        for (int n = 1; n < STEP.length; n++) {
            STEP[n] = n / ((n - 0.5) * (n - 0.5));
        }
    }

    final Complex zero = new Complex();
    final Complex one = new Complex();
    private final Complex term = new Complex();
    private final Complex factor = new Complex();

    void evaluate(double re, double im, double precision) {
        double size = Math.sqrt(re * re + im * im);
        // The recurrence slows as |z| + Re z shrinks, which is where the power series does not cancel.
        double steps = 0.25 * precision * precision / (size + re);
        if (steps > 45) {
            sumSeries(re, im, size);
        } else {
            recur(re, im, (int) (steps + 0.25 * precision));
        }
    }

    /** K₀ = Σ (z²/4)ⁿ/n!² (Hₙ − γ − ln(z/2)), and K₁ = −K₀′. */
    private void sumSeries(double re, double im, double size) {
        double squareRe = 0.25 * (re * re - im * im);
        double squareIm = 0.5 * re * im;
        double logRe = -Math.log(0.5 * size) - EULER;
        double logIm = -Math.atan2(im, re);
        term.set(1, 0);
        zero.set(logRe, logIm);
        one.set(1, 0);
        for (int n = 1; Math.abs(term.re) + Math.abs(term.im) > 1e-16; n++) {
            double inverse = 1.0 / n;
            term.times(squareRe * inverse * inverse, squareIm * inverse * inverse);
            logRe += inverse;
            factor.set(term).times(logRe, logIm);
            zero.add(factor.re, factor.im);
            one.add(term.re - 2 * n * factor.re, term.im - 2 * n * factor.im);
        }
        factor.set(re, im).exp().times(term.set(re, im).scale(2 / Math.PI).sqrt());
        zero.times(factor);
        one.times(factor).over(re, im);
    }

    /** Temme's downward recurrence over confluent hypergeometric functions. */
    private void recur(double re, double im, int start) {
        double hereRe = 1e-100;
        double hereIm = 0;
        double aboveRe = 0;
        double aboveIm = 0;
        double sumRe = hereRe;
        double sumIm = 0;
        for (int n = start; n > 0; n--) {
            double aRe = 2 * STEP[n] * (n + re);
            double aIm = 2 * STEP[n] * im;
            double b = STEP[n] * (n + 1);
            double belowRe = aRe * hereRe - (aIm * hereIm + b * aboveRe);
            double belowIm = aRe * hereIm + (aIm * hereRe - b * aboveIm);
            aboveRe = hereRe;
            aboveIm = hereIm;
            hereRe = belowRe;
            hereIm = belowIm;
            sumRe += hereRe;
            sumIm += hereIm;
        }
        zero.set(hereRe, hereIm).over(sumRe, sumIm);
        one.set(-aboveRe, -aboveIm)
                .over(hereRe, hereIm)
                .add(0.5, 0)
                .over(re, im)
                .add(1, 0)
                .times(zero);
    }
}
