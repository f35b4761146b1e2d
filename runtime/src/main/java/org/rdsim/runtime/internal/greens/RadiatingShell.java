package org.rdsim.runtime.internal.greens;

/**
 * Diffusion between a radiating circle or sphere of radius σ and an absorbing one. The coordinate of the passage is the
 * radius, and a start lies within 0.8 of the way out.
 */
public final class RadiatingShell extends ScaledPassage {
    private final double outer;

    RadiatingShell(Channel channel, double sigma, double diffusion) {
        super(channel, sigma, sigma, diffusion);
        outer = sigma + sigma * channel.length;
    }

    public double outer() {
        return outer;
    }

    /**
     * The angle from the start's direction, in [0, π], given survival at this radius and time. At σ or at the outer
     * radius it is the angle of an exit there.
     */
    public double drawAngle(double start, double radius, double time, Workspace workspace) {
        return workspace.shellAngle.draw(
                law(), scaledStart(start), scaledPlace(radius, 1), scaledTime(time), workspace.random());
    }
}
