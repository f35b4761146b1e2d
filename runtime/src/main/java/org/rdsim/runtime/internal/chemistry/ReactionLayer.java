package org.rdsim.runtime.internal.chemistry;

import org.rdsim.runtime.internal.greens.RandomStream;

/**
 * How a contact reacts in Brownian dynamics: at a steady rate while the gap is within a thin layer, the paper's
 * reaction volume V*. Products that could react again start in the same layer, so detailed balance holds exactly.
 *
 * <p>The layer is as thick as makes a certain reaction in it equal to an absorbing boundary at contact. With
 * x = k dt/V*, a chance of x/(1 + x) in a step then matches the radiating boundary for every k up to infinity, so the
 * step need not shrink with k.
 */
public final class ReactionLayer {
    /** In rms steps: a Gaussian walk that is mirrored at 0 and ends when it lands below this extrapolates to 0. */
    public static final double WIDTH = 0.6803;

    public final double width;

    /** Reactions a second while in the layer. */
    public final double rate;

    /** The chance that a pair made at contact gets out into the layer before it reacts again: rate × V* / k. */
    public final double escape;

    private final ContactShape shape;
    private final double sigma;
    private final double slope;

    ReactionLayer(ContactShape shape, double sigma, double diffusion, double drift, double stepTime, double k) {
        this.shape = shape;
        this.sigma = sigma;
        boolean inert = k == 0 || diffusion == 0;
        slope = inert ? 0 : drift / diffusion;
        width = inert ? 0 : WIDTH * Math.sqrt(2 * diffusion * stepTime);
        double x = inert ? 0 : k * stepTime / shape.within(width, sigma, slope);
        rate = inert ? 0 : Math.log1p(x) / stepTime;
        escape = x == 0 ? 1 : x == Double.POSITIVE_INFINITY ? 0 : Math.log1p(x) / x;
    }

    public double drawGap(RandomStream random) {
        return shape.quantile(random.uniform(), width, sigma, slope);
    }
}
