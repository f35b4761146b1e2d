package org.rdsim.runtime.internal.greens;

/**
 * Debye's expansion of I and K for one real order m, in powers of 1/R with R = √(m² + q²r²). It holds when R is large,
 * whether through the order or the argument. The factors exp(±η)/√R, with dη = R dr/r, are left out.
 */
final class DebyeExpansion {
    static final int MAX_TERMS = 12;
    /** Term k of a value or of a slope is R⁻ᵏ times a polynomial of degree k in m²/R². */
    private static final double[][] VALUE = new double[MAX_TERMS + 1][];

    private static final double[][] SLOPE = new double[MAX_TERMS + 1][];

    static {
        VALUE[0] = new double[] {1};
        SLOPE[0] = VALUE[0];
        for (int k = 0; k < MAX_TERMS; k++) {
            double[] value = new double[k + 2];
            double[] slope = new double[k + 2];
            for (int j = 0; j <= k; j++) {
                int power = k + 2 * j;
                double c = VALUE[k][j];
                value[j] += c * (0.5 * power + 0.125 / (power + 1));
                value[j + 1] -= c * (0.5 * power + 0.625 / (power + 3));
                slope[j] -= c * (0.5 + power);
                slope[j + 1] += c * (0.5 + power);
            }
            for (int j = 0; j <= k + 1; j++) {
                slope[j] += value[j];
            }
            VALUE[k + 1] = value;
            SLOPE[k + 1] = slope;
        }
    }

    private final Complex inverse = new Complex();
    private final Complex ratio = new Complex();
    private final Complex even = new Complex();
    private final Complex odd = new Complex();
    private final double[] powers = new double[2 * MAX_TERMS + 2];

    /** Fills the first order of the basis, for the Laplace variable s = q². */
    void fill(RadialBasis basis, double order, Complex s, double radius, int terms, boolean withSlopes) {
        Complex root = basis.argument
                .set(s)
                .scale(radius * radius)
                .add(order * order, 0)
                .sqrt();
        inverse.set(1, 0).over(root);
        ratio.set(inverse).times(inverse).scale(order * order);
        even.set(1, 0);
        for (int j = 0; j <= terms; j++) {
            powers[2 * j] = even.re;
            powers[2 * j + 1] = even.im;
            even.times(ratio);
        }
        sum(VALUE, terms);
        store(basis.growing, basis.decaying);
        if (withSlopes) {
            sum(SLOPE, terms);
            ratio.set(even).times(root);
            even.set(odd).times(root);
            odd.set(ratio);
            store(basis.growingSlope, basis.decayingSlope);
        }
    }

    private void store(double[] growing, double[] decaying) {
        growing[0] = even.re + odd.re;
        growing[1] = even.im + odd.im;
        decaying[0] = even.re - odd.re;
        decaying[1] = even.im - odd.im;
    }

    private void sum(double[][] polynomials, int terms) {
        even.set(1, 0);
        odd.set(0, 0);
        double scaleRe = 1;
        double scaleIm = 0;
        for (int k = 1; k <= terms; k++) {
            double nextRe = scaleRe * inverse.re - scaleIm * inverse.im;
            scaleIm = scaleRe * inverse.im + scaleIm * inverse.re;
            scaleRe = nextRe;
            double[] polynomial = polynomials[k];
            double re = 0;
            double im = 0;
            for (int j = 0; j < polynomial.length; j++) {
                re += polynomial[j] * powers[2 * j];
                im += polynomial[j] * powers[2 * j + 1];
            }
            (k % 2 == 0 ? even : odd).add(re * scaleRe - im * scaleIm, re * scaleIm + im * scaleRe);
        }
    }

    /** Writes the growth of η between two radii, which lie the given distance apart, without cancellation. */
    void exponent(
            double order, Complex s, Complex lowRoot, Complex highRoot, double low, double distance, Complex out) {
        double high = low + distance;
        double squares = distance * (low + high);
        // η = R + m ln(z/(m + R)), and the difference of the logarithms is 2 atanh(ratio).
        even.set(high * lowRoot.re + low * highRoot.re, high * lowRoot.im + low * highRoot.im);
        ratio.set(order * order * squares, 0)
                .over(even)
                .add(order * distance, 0)
                .over(even.add(order * (low + high), 0));
        odd.set(ratio).times(ratio);
        out.set(ratio);
        for (int n = 3; (Math.abs(ratio.re) + Math.abs(ratio.im)) * order > 1e-15; n += 2) {
            if (n > 2000) {
                throw new IllegalStateException("Debye's exponent diverges at order " + order);
            }
            ratio.times(odd);
            double share = 1.0 / n;
            out.add(ratio.re * share, ratio.im * share);
        }
        even.set(s).scale(squares).over(lowRoot.re + highRoot.re, lowRoot.im + highRoot.im);
        out.scale(2 * order).add(even.re, even.im);
    }
}
