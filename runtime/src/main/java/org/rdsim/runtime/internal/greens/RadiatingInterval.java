package org.rdsim.runtime.internal.greens;

/**
 * Drift and diffusion on [0, length], radiating at 0 (D p′ − v p = k p) and absorbing at the length. A start lies within
 * 0.8 of the length.
 */
public final class RadiatingInterval extends ScaledPassage {
    private final double length;

    RadiatingInterval(double length, double diffusion, double drift, double rate) {
        super(Channel.interval(drift * length / diffusion, rate * length / diffusion), 0, length, diffusion);
        this.length = length;
    }

    public double length() {
        return length;
    }
}
