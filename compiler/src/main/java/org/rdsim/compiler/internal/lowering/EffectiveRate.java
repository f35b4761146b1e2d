package org.rdsim.compiler.internal.lowering;

import org.rdsim.model.Species;

/** Measured and intrinsic rates of two bulk species: {@code 1/kon = 1/k + 1/kD} (Collins and Kimball). */
public final class EffectiveRate {

    private EffectiveRate() {}

    /** {@code kD = 4πσ(D_A + D_B)}, in m³/s. */
    public static double diffusionLimit(Species a, Species b) {
        return 4 * Math.PI * (a.radius() + b.radius()) * (a.diffusion() + b.diffusion());
    }

    /** {@code k/kon}, for {@code kon} below the limit. */
    static double gain(double measured, double limit) {
        return measured == 0 ? 1 : limit / (limit - measured);
    }

    public static double measured(double intrinsic, double limit) {
        return intrinsic == 0 || limit == 0 ? 0 : 1 / (1 / intrinsic + 1 / limit);
    }
}
