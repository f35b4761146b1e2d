package org.rdsim.benchmarks.internal.timing;

/**
 * A timed stretch of a simulation. A peer reports no events and no Brownian time.
 *
 * @param seconds what the stretch cost
 * @param events events and Brownian steps
 * @param particleSeconds the number of particles, integrated over the simulated time
 */
public record Sample(double seconds, double simulated, double events, double particleSeconds, double brownianSeconds) {
    public static final Sample NONE = new Sample(0, 0, 0, 0, 0);

    public Sample plus(Sample other) {
        return combine(other, 1);
    }

    public Sample minus(Sample other) {
        return combine(other, -1);
    }

    private Sample combine(Sample other, int sign) {
        return new Sample(
                seconds + sign * other.seconds,
                simulated + sign * other.simulated,
                events + sign * other.events,
                particleSeconds + sign * other.particleSeconds,
                brownianSeconds + sign * other.brownianSeconds);
    }
}
