package org.rdsim.runtime.internal.domain;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Piece;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.Survey;

/** Two close particles, as their centre of diffusion and their separation. This class sizes the two. */
abstract class Pair extends Composite {
    /** Particles always try to pair up when their gap is under this part of their contact distance. */
    private static final double CLOSE = 0.2;
    /** They do so out to this many contact distances, by dimension, if the next neighbour is far enough. */
    private static final double[] HORIZON = {0, 6, 2, 8};
    /** The mixed pair approximates, so it is kept to where nothing else serves. */
    private static final double MIXED_HORIZON = 0.5;
    /** Far enough is this many times their gap, and more for a gap of many contact distances. */
    private static final double ALONE = 4;

    /** The thinnest shell that has a solver, in contact distances. */
    static final double THINNEST = 0.2501;

    /** From the first particle to the second, when the domain opened. */
    final Vec separation = new Vec();

    final Spot firstCenter = new Spot();
    final Spot secondCenter = new Spot();

    /** The first particle's part of the two diffusion constants, and so of any change in their separation. */
    double weight;

    private double firstReach;
    private double firstRoom;
    private double secondRoom;
    private double balance;

    Pair(Workshop shop) {
        super(shop);
    }

    /** How far surfaces let a particle of this kind go from the centre. */
    abstract double surfaceRoom(Spot center, Kind kind);

    /** The nearest neighbour, if it is close and free to be taken into a domain. */
    final @Nullable Particle candidate(Particle particle) {
        Particle other = shop.around.nearest;
        if (other == null || (other.kind.mobile && (!other.idle || other.mustStep))) {
            return null;
        }
        return isInviting(particle, other, shop.around) ? other : null;
    }

    /** Whether a survey shows its nearest neighbour so close, and the rest so far, that a Pair is worth trying. */
    static boolean isInviting(Particle particle, Particle nearest, Survey survey) {
        double sigma = particle.kind.radius + nearest.kind.radius;
        double gap = survey.nearestGap;
        boolean mixed = particle.kind.dimension > 1 && particle.kind.dimension != nearest.kind.dimension;
        return gap < (mixed ? MIXED_HORIZON : HORIZON[particle.kind.dimension]) * sigma
                && (gap < CLOSE * sigma || survey.secondGap > Math.max(ALONE, 1.5 * gap / sigma) * gap);
    }

    /** Takes two particles, of which the first is mobile, and gives their distance. */
    final double couple(Particle one, Particle other) {
        first = one;
        second = other;
        weight = one.kind.diffusion / (one.kind.diffusion + other.kind.diffusion);
        balance = Math.sqrt(weight * (1 - weight));
        return arena.metric.separation(one, other, separation).length();
    }

    /**
     * The largest separation, up to {@code most}, that fits with a centre that would leave at about the same time;
     * 0 if not even {@code least} does.
     *
     * @param reach how far the first particle is from the centre, as a part of the separation
     */
    final double largestSeparation(Particle partner, double distance, double least, double most, double reach) {
        firstReach = reach;
        firstRoom = room(firstCenter, first, partner, reach, distance, least, most);
        if (firstRoom < 0) {
            return 0;
        }
        double largest = (firstRoom + balance * distance) / (reach + balance);
        secondRoom = Double.POSITIVE_INFINITY;
        if (partner.kind.mobile) {
            secondRoom = room(secondCenter, partner, first, 1 - weight, distance, least, Math.max(least, largest));
            if (secondRoom < 0) {
                return 0;
            }
            largest = Math.min(largest, (secondRoom + balance * distance) / (1 - weight + balance));
        }
        return Math.max(least, largest);
    }

    private double room(
            Spot center,
            Particle particle,
            Particle partner,
            double reach,
            double distance,
            double least,
            double most) {
        double need = reach * least + balance * (least - distance) / 2;
        double cap = Math.min(surfaceRoom(center, particle.kind), reach * most + balance * (most - distance));
        double room = cap < need ? cap : shop.about.about(center, particle, reach * distance, partner, need, cap);
        return room < need ? -1 : room;
    }

    /** Gives the centre what room the chosen separation leaves, and registers both shells. */
    final void claim(Particle partner, double outer, @Nullable Piece frame) {
        double diffusion = weight * partner.kind.diffusion;
        double drift = (1 - weight) * first.kind.drift + weight * partner.kind.drift;
        double radius = diffusion == 0
                ? 0
                : Math.min(
                        Math.min(firstRoom - firstReach * outer, secondRoom - (1 - weight) * outer),
                        FreeMotion.largest(diffusion, drift));
        setFreeMotion(frame, diffusion, drift, radius);
        arena.shells.surround(first, firstCenter, radius + firstReach * outer);
        if (partner.kind.mobile) {
            arena.shells.surround(partner, secondCenter, radius + (1 - weight) * outer);
        }
    }

    /** Sets both centres, for two particles of one dimension; false if the way there meets something. */
    final boolean findCommonCenter() {
        firstCenter.copy(first);
        shop.way.setScaled(separation, weight);
        if (first.piece == null) {
            firstCenter.add(shop.way);
        } else if (!liesAlong(first.piece, separation)
                || !arena.tracer.reach(firstCenter, shop.way, first.kind.homes)) {
            return false;
        }
        arena.space.wrap(firstCenter);
        secondCenter.copy(firstCenter);
        return true;
    }

    /** Moves two particles of one dimension to a new separation, with their centre moved by {@code centerStep}. */
    final void separate(Vec newSeparation, Vec centerStep) {
        Particle partner = Objects.requireNonNull(second);
        Vec step = centerStep.addScaled(separation, weight).addScaled(newSeparation, -weight);
        if (partner.kind.mobile) {
            arena.tracer.fold(shop.spot.copy(first), shop.way.set(step).add(newSeparation), partner.kind.homes);
            shop.moveTo(partner, shop.spot);
        }
        arena.tracer.fold(first, step, first.kind.homes);
    }
}
