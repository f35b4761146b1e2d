package org.rdsim.runtime.internal.greens;

/**
 * Diffusion across a cleft, on [0, length], radiating at both ends at any rates, of which one may be 0. A start lies
 * within 0.8 of the length. It solves ∂p/∂t = D p″ with D p′ = k₀ p at 0 and D p′ = −k₁ p at the length.
 */
public final class CleftInterval extends ScaledPassage {
    /** A face with a smaller kL/D takes nothing in any run. */
    private static final double WEAKEST = 1e-60;

    public CleftInterval(double length, double diffusion, double rate, double farRate) {
        super(problem(rate * length / diffusion, farRate * length / diffusion), 0, length, diffusion);
        checkMotion(diffusion, 0, Math.min(rate, farRate));
    }

    private static PassageProblem problem(double rate, double farRate) {
        if (!(rate + farRate > 0)) {
            throw new IllegalArgumentException("No face of the cleft reacts");
        }
        return PassageProblem.cleft(
                rate == 0 ? 0 : Math.max(rate, WEAKEST), farRate == 0 ? 0 : Math.max(farRate, WEAKEST));
    }
}
