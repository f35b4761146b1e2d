package org.rdsim.runtime.internal.greens;

/**
 * Drift and diffusion on [−halfLength, halfLength], with absorbing ends and a point sink at 0. A start lies within 0.8
 * of the half length, on either side.
 */
public final class SinkInterval extends ScaledPassage {
    private final double halfLength;

    SinkInterval(double halfLength, double diffusion, double drift, double rate) {
        super(Channel.sink(drift * halfLength / diffusion, rate * halfLength / diffusion), 0, halfLength, diffusion);
        this.halfLength = halfLength;
    }

    public double halfLength() {
        return halfLength;
    }
}
