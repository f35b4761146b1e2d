package org.rdsim.runtime.internal.coarse;

import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RandomStream;

/** Decides whether and when two particles that are within range react. Mirrors and curves weight their rate. */
final class PairReactions {
    /** No pair's weight is taken as more than this, which three mirrors at a corner give. */
    static final int MOST_WEIGHT = 8;

    private final Worker worker;
    private final CoarseState state;
    private final Geometry geometry;
    private final Space space;
    private final RandomStream random;
    private final Position high = new Position();
    private final Position low = new Position();
    private final Position probe = new Position();
    private final Vec way = new Vec();
    private final Vec offset = new Vec();

    /** How much farther, squared, each image is than the partner itself. */
    private final double[] sums = new double[2 * MOST_WEIGHT];

    PairReactions(Worker worker) {
        this.worker = worker;
        state = worker.state;
        geometry = state.plan.geometry;
        space = geometry.space;
        random = worker.random;
    }

    /**
     * The pair reacts once its rate times the time reaches {@code exponent}, which has been drawn for it.
     *
     * @param unweighted λ times the exposure, which is spread over what is left of the step
     */
    void consider(Pairing pairing, Points seekers, int slot, int otherSlot, double exponent, double unweighted) {
        if (!seekers.isAlive(slot) || !pairing.other(seekers).isAlive(otherSlot)) {
            return;
        }
        boolean seekerIsHigh = pairing.high() == pairing.low() ? random.bits() < 0 : seekers == pairing.high();
        int highSlot = seekerIsHigh ? slot : otherSlot;
        int lowSlot = seekerIsHigh ? otherSlot : slot;
        pairing.high().read(highSlot, high);
        pairing.low().read(lowSlot, low);
        double radius = pairing.range().radius;
        boolean open = geometry.plain
                || (low.structure == null
                        && Math.max(pairing.high().clearance[highSlot], pairing.low().clearance[lowSlot]) > radius);
        if (exponent > unweighted && (open || exponent > mostWeight(radius) * unweighted)) {
            return;
        }
        double distance = worker.metric.separation(high, low, way).length();
        double weight = 1;
        double side = 0;
        Contact contact;
        if (high.structure == null && low.structure instanceof Membrane membrane) {
            side = worker.tracer.sideInSight(high, way, low, membrane);
            contact = worker.contacts.pair(pairing.high().species, pairing.low().species, membrane, side);
            // A ball's open share departs from 1 by three quarters as much as that of its surface.
            weight = side == 0 ? 0 : 1 / (0.25 + 0.75 * membrane.openShare(low, side, radius));
            if (pairing.recaptures() && side != 0) {
                // A membrane that takes the particle too has less of it at its face than steps see.
                EngineSpecies bulk = pairing.high().species;
                double strength = Worker.at(worker.contacts.membrane(bulk, membrane, side), low)
                        .law
                        .strength(bulk.diffusion);
                weight /= 1 + strength * pairing.unseenHeight(state.stepLength);
            }
        } else {
            contact = worker.contacts.pair(pairing.high().species, pairing.low().species);
            boolean meets = high.structure == null
                    ? open || worker.tracer.reach(probe.copy(high), way, pairing.high().species.homes)
                    : high.structure == low.structure || Metric.joined(high.structure, low.structure);
            weight = meets && distance < radius ? weight : 0;
        }
        contact = Worker.at(contact, low);
        if (weight > 0 && contact.reacts()) {
            weight *= open ? 1 : images(distance, radius);
            Range range = pairing.range();
            weight *= range.lambda(contact.channels.rate, state.level) / range.lambda(range.rate, state.level);
            worker.offer(
                    exponent / (weight * unweighted) * (state.stepEnd - state.now),
                    pairing.high(),
                    highSlot,
                    pairing.low(),
                    lowSlot,
                    contact,
                    side);
        }
    }

    /** A bound on this pair's weight, which spares most pairs the tracing of the way between them. */
    private double mostWeight(double radius) {
        double most = high.structure == null && low.structure instanceof Membrane home
                ? 1 / home.leastOpenShare(low, radius)
                : 1;
        for (PeriodicImage image : state.plan.surfaces.around(high).images) {
            if (image.structure() instanceof Membrane mirror
                    && mirror != low.structure
                    && (high.structure == null || mirror.isWall())
                    && mirror.clearance(image.offset(high, offset)) < radius) {
                most *= 2;
            }
        }
        return most;
    }

    /** Mirrors fold a range back, so a pair counts once more for each image that is in it too. */
    private int images(double distance, double radius) {
        int images = 1;
        double room = radius * radius - distance * distance;
        for (PeriodicImage image : state.plan.surfaces.around(high).images) {
            if (image.structure() instanceof Membrane mirror
                    && mirror != low.structure
                    && (high.structure == null || (mirror.isWall() && !liesIn(mirror)))) {
                double height = mirror.height(image.offset(high, offset), radius);
                double extra = Double.isNaN(height) ? height : 4 * height * mirror.height(offset.add(way), radius);
                // A wall that a membrane lies in is no further mirror.
                boolean repeats = false;
                for (int i = low.structure != null && high.structure == null ? 0 : 1; i < images; i++) {
                    repeats |= Math.abs(extra - sums[i]) <= 8 * Math.abs(height) * space.tolerance;
                }
                if (extra >= 0 && extra < room && images < MOST_WEIGHT && !repeats) {
                    for (int i = images - 1; i >= 0; i--) {
                        sums[images] = sums[i] + extra;
                        images += sums[images] < room ? 1 : 0;
                    }
                }
            }
        }
        return images;
    }

    /** Whether the pair's home runs along a wall, and not into it. */
    private boolean liesIn(Membrane wall) {
        return high.tangent(wall.normal(high, offset)).length() < 0.99;
    }
}
