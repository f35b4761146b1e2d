package org.rdsim.runtime.internal.coarse;

/**
 * Two species that react, of which {@code low} lives in fewer dimensions or else is the slower.
 *
 * @param recaptures whether this is a bulk species and a membrane's that never part as they met, so that {@link
 *     PairSearch#atRelease} can add to their reactions with no harm to an equilibrium
 */
record Pairing(Points high, Points low, Range range, boolean recaptures) {
    /** The mean of what the steps miss of ∫D G(0, t) dt for a particle that starts at a plane, over √(Dτ). */
    private static final double UNSEEN = 0.8;

    Points other(Points one) {
        return one == high ? low : high;
    }

    /** Steps see a bulk particle that starts at a membrane as if it had started this far above it. */
    double unseenHeight(double step) {
        return UNSEEN * Math.sqrt(high.species.diffusion * step);
    }
}
