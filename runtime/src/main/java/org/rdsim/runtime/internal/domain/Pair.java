package org.rdsim.runtime.internal.domain;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.CurvedMembrane;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.ShellSizer;

/** Two close particles, as their centre of diffusion and their separation. This class sizes the two. */
abstract class Pair extends CompositeDomain {
    /**
     * Particles always try to pair up when their gap is under this part of their contact distance, or of two of the
     * smaller one's diameters.
     */
    private static final double CLOSE = 0.2;
    /** They do so out to this many contact distances, by dimension, if the next neighbour is far enough. */
    private static final double[] HORIZON = {0, 6, 2, 8};
    /** The mixed pair approximates, so it is kept to where nothing else serves. */
    private static final double MIXED_HORIZON = 0.75;
    /** Far enough is this many times their gap, and more for a gap of many contact distances. */
    private static final double ALONE = 4;

    /** A neighbour whose shell is under this part of its share of the gap has something else much nearer. */
    private static final double HEMMED_IN = 0.15;

    /** The thinnest shell that has a solver, in contact distances. */
    static final double THINNEST = 0.2501;

    /** From the first particle to the second, when the domain opened. */
    final Vec separation = new Vec();

    final Position firstCenter = new Position();
    final Position secondCenter = new Position();

    /** The first particle's part of the two diffusion constants, and so of any change in their separation. */
    double weight;

    private double firstReach;
    private double firstRoom;
    private double secondRoom;
    private double balance;

    Pair(DomainContext context) {
        super(context);
    }

    /** How far surfaces let a particle of this species go from the centre. */
    abstract double surfaceRoom(Position center, EngineSpecies species);

    /** The nearest neighbour, if it is close and free to be taken into a domain. */
    final @Nullable Particle candidate(Particle particle) {
        Particle other = context.around.nearest;
        if (other == null || (other.species.mobile && (!other.idle || other.mustStep))) {
            return null;
        }
        return isInviting(particle, other, context.around) ? other : null;
    }

    /** Whether a scan shows its nearest neighbour so close, and the rest so far, that a Pair is worth trying. */
    static boolean isInviting(Particle particle, Particle nearest, ShellSizer sizer) {
        double sigma = particle.species.radius + nearest.species.radius;
        double gap = sizer.nearestGap;
        boolean mixed = particle.species.dimension > 1 && particle.species.dimension != nearest.species.dimension;
        double share = gap * nearest.species.claim / (nearest.species.claim + particle.species.claim);
        if (nearest.shelled && nearest.extent < HEMMED_IN * share) {
            return false;
        }
        return gap < (mixed ? MIXED_HORIZON : HORIZON[particle.species.dimension]) * sigma
                && (gap < CLOSE * Math.min(sigma, 4 * Math.min(particle.species.radius, nearest.species.radius))
                        || sizer.secondGap > Math.max(ALONE, 1.5 * gap / sigma) * gap);
    }

    /** Takes two particles, of which the first is mobile, and gives their distance. */
    final double couple(Particle one, Particle other) {
        first = one;
        second = other;
        weight = one.species.diffusion / (one.species.diffusion + other.species.diffusion);
        balance = Math.sqrt(weight * (1 - weight));
        return state.metric.separation(one, other, separation).length();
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
        if (partner.species.mobile) {
            secondRoom = room(secondCenter, partner, first, 1 - weight, distance, least, Math.max(least, largest));
            if (secondRoom < 0) {
                return 0;
            }
            largest = Math.min(largest, (secondRoom + balance * distance) / (1 - weight + balance));
        }
        return Math.max(least, largest);
    }

    private double room(
            Position center,
            Particle particle,
            Particle partner,
            double reach,
            double distance,
            double least,
            double most) {
        double need = reach * least + balance * (least - distance) / 2;
        double cap = Math.min(surfaceRoom(center, particle.species), reach * most + balance * (most - distance));
        double room = cap < need ? cap : context.about.about(center, particle, reach * distance, partner, need, cap);
        return room < need ? -1 : room;
    }

    /** Gives the centre what room the chosen separation leaves, and registers both shells. */
    final void claim(Particle partner, double outer, @Nullable Structure frame) {
        double diffusion = weight * partner.species.diffusion;
        double drift = (1 - weight) * first.species.drift + weight * partner.species.drift;
        double radius = diffusion == 0
                ? 0
                : Math.min(
                        Math.min(firstRoom - firstReach * outer, secondRoom - (1 - weight) * outer),
                        FreeMotion.largest(diffusion, drift));
        setFreeMotion(frame, diffusion, drift, radius);
        state.shells.surround(first, firstCenter, radius + firstReach * outer);
        if (partner.species.mobile) {
            state.shells.surround(partner, secondCenter, radius + (1 - weight) * outer);
        }
    }

    /** On a curved membrane a Pair's vectors lie in the plane that touches it at the centre. */
    @Override
    Position freeOrigin() {
        return first.structure instanceof CurvedMembrane ? firstCenter : first;
    }

    /** Sets both centres, for two particles of one dimension; false if the way there meets something. */
    final boolean findCommonCenter() {
        firstCenter.copy(first);
        context.way.setScaled(separation, weight);
        if (first.structure == null) {
            firstCenter.add(context.way);
        } else if (!liesAlong(first.structure, separation)
                || !state.tracer.reach(firstCenter, context.way, first.species.homes)) {
            return false;
        }
        if (first.structure instanceof CurvedMembrane && weight > 0) {
            separation.setScaled(state.tracer.heading, 1 / weight);
        }
        state.space.wrap(firstCenter);
        secondCenter.copy(firstCenter);
        return true;
    }

    /** Moves two particles of one dimension to a new separation, with their centre moved by {@code centerStep}. */
    final void separate(Vec newSeparation, Vec centerStep) {
        Particle partner = Objects.requireNonNull(second);
        if (firstCenter.structure instanceof CurvedMembrane curved) {
            curved.walk(secondCenter, centerStep, newSeparation);
            if (partner.species.mobile) {
                curved.walk(
                        context.position.copy(secondCenter), context.way.setScaled(newSeparation, 1 - weight), null);
                context.moveTo(partner, context.position);
            }
            curved.walk(secondCenter, newSeparation.scale(-weight), null);
            context.moveTo(first, secondCenter);
            return;
        }
        Vec step = centerStep.addScaled(separation, weight).addScaled(newSeparation, -weight);
        if (partner.species.mobile) {
            state.tracer.fold(
                    context.position.copy(first), context.way.set(step).add(newSeparation), partner.species.homes);
            context.moveTo(partner, context.position);
        }
        state.tracer.fold(first, step, first.species.homes);
    }
}
