package org.rdsim.runtime.internal.greens;

/**
 * The modes of the unit interval that radiates at both ends: cos(ζx − φ₀), where ζ = nπ + φ₀ + φ₁ and each end has
 * tan φ = rate/ζ (Carslaw and Jaeger, "Conduction of Heat in Solids", 3.9). At least one rate is above zero.
 */
final class CleftModes extends Modes {
    private final double[] root;
    private final double[] amplitude;

    /** φ₀ and its complement: each keeps its digits where the other is near π/2. */
    private final double[] lag;

    private final double[] phase;

    CleftModes(PassageProblem problem, int count) {
        super(problem, count);
        root = new double[count];
        amplitude = new double[count];
        lag = new double[count];
        phase = new double[count];
        Phases phases = new Phases(problem.rate, problem.farRate);
        for (int n = 0; n < count; n++) {
            double weak = Math.min(Math.PI, Math.sqrt(problem.rate + problem.farRate));
            double guess = n == 0 ? weak : (n + 0.5) * Math.PI;
            root[n] = phases.solve(
                    n * Math.PI, 1e-14 * guess, n * Math.PI * (1 - 1e-12), (n + 1) * Math.PI * (1 + 1e-12), guess);
            phases.valueAt(root[n]);
            amplitude[n] = Math.sqrt(2 / phases.slope);
            lag[n] = Math.atan2(problem.rate, root[n]);
            phase[n] = Math.atan2(root[n], problem.rate);
            setDecay(n, root[n] * root[n]);
            innerFlux[n] = amplitude[n] * root[n] * Math.sin(lag[n]);
            outerFlux[n] =
                    (n % 2 == 0 ? 1 : -1) * amplitude[n] * root[n] * Math.sin(Math.atan2(problem.farRate, root[n]));
        }
    }

    @Override
    void values(double x, int from, int to, double[] values) {
        for (int n = from; n < to; n++) {
            values[n] = amplitude[n] * Trig.sin(root[n] * x + phase[n]);
        }
    }

    @Override
    void valuesAndSlopes(double x, int modes, double[] values, double[] slopes) {
        values(x, 0, modes, values);
        for (int n = 0; n < modes; n++) {
            slopes[n] = -amplitude[n] * root[n] * Trig.sin(root[n] * x - lag[n]);
        }
    }

    /** ζ − φ₀ − φ₁, whose slope is twice the integral of the square of the mode. */
    private static final class Phases extends RisingFunction {
        private final double near;
        private final double far;

        Phases(double near, double far) {
            this.near = near;
            this.far = far;
        }

        @Override
        double valueAt(double root) {
            slope = 1 + near / (root * root + near * near) + far / (root * root + far * far);
            return root - Math.atan2(near, root) - Math.atan2(far, root);
        }
    }
}
