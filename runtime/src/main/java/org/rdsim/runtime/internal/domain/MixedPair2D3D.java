package org.rdsim.runtime.internal.domain;

import java.util.Objects;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.StretchedContact;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.PlanarSurface;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.RoundMembrane;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RadiatingShell;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/**
 * A bulk particle and a membrane's particle: a disc for their centre × a shell for their stretched separation, folded
 * onto one side. It is exact for an immobile partner on an inert plane. Otherwise spheres stand in for spheroids (see
 * {@link StretchedContact}), and a gently curved membrane is mapped to a plane (see {@link CurvedHalfSpace}).
 *
 * <p>A membrane that binds the bulk particle weakly, with the rate k, acts as a mirror under a thin layer of depth ε in
 * which it binds at the rate k/ε. That errs by kε/D and by (ε/σ)².
 */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
final class MixedPair2D3D extends Pair {
    /** In contact distances. */
    private static final double WIDEST = 4;

    /** The layer's depth, in contact distances. */
    private static final double LAYER = 0.01;

    /** The largest kσ/D of a weak membrane. The layer then ends about every other domain early. */
    private static final double WEAK = 0.01;

    /** On a curved membrane the stretch must be as accurate as under this much more refinement. */
    private static final double CURVED = 2.5;

    /** The membrane's normal on the bulk particle's side. */
    private final Vec up = new Vec();

    /** The bulk particle's place on its spheroid, as a unit vector. */
    private final Vec direction = new Vec();

    private final SpheroidPassage passage = new SpheroidPassage();
    private final CurvedHalfSpace curved = new CurvedHalfSpace();
    private RadiatingShell shell;
    private Membrane membrane;
    private Contact withMembrane;
    private double side;

    MixedPair2D3D(DomainContext context) {
        super(context);
    }

    @Override
    boolean tryOpen(Particle particle) {
        Particle other = candidate(particle);
        if (other == null || particle.species.dimension + other.species.dimension != 5) {
            return false;
        }
        Particle bulk = particle.structure == null ? particle : other;
        Particle bound = particle.structure == null ? other : particle;
        if (!bulk.species.mobile
                || !(bound.structure instanceof PlanarSurface || bound.structure instanceof RoundMembrane)) {
            return false;
        }
        membrane = (Membrane) bound.structure;
        couple(bulk, bound);
        double widest = findSide(bulk, bound);
        contact = context.local(state.contacts.pair(bulk.species, bound.species, membrane, side), bulk, bound);
        withMembrane = state.contacts.membrane(bulk.species, membrane, side);
        StretchedContact stretched = contact.stretched();
        double refine = state.speciesTable.steps.refine;
        double radius = stretched.radius();
        if (!stretched.isAccurate(membrane.isFlat() ? refine : CURVED * refine)
                || withMembrane.law.strength(bulk.species.diffusion) * contact.sigma > WEAK
                || widest < (1 + THINNEST) * radius
                || widest < separation.length()) {
            return false;
        }
        start = Math.max(radius, findStart(bound, stretched));
        double least = radius + Math.max(THINNEST * radius, 2 * (start - radius));
        double most = Math.min(widest, Math.max(least, WIDEST * radius));
        double largest = most < least
                ? 0
                : largestSeparation(bound, start, least, most, membrane.isFlat() ? 1 : CurvedHalfSpace.WIDENING);
        RadiatingShell fitted = largest == 0 ? null : contact.shells().fit(Math.min(largest, widest));
        if (fitted == null || start - radius > FARTHEST_START * (fitted.outer() - radius)) {
            return false;
        }
        shell = fitted;
        claim(bound, shell.outer(), membrane);
        passage.set(shell, stretched, contact.diffusion, start, direction.dot(up));
        if (!membrane.isFlat()) {
            // The slowest mode lives about half way out, and outlasts the next by about this time.
            double width = shell.outer() - radius;
            passage.slow(
                    curved.slowing(start),
                    curved.slowing(radius + 0.42 * width),
                    width * width / (20 * contact.diffusion));
        }
        return launch(EventKind.MIXED_PAIR_2D_3D, passage, radius, shell.outer());
    }

    /** Sets the bulk particle's side, and gives the largest shell that the membrane's curvature allows. */
    private double findSide(Particle bulk, Particle bound) {
        if (membrane instanceof RoundMembrane round) {
            side = round.convexDepth(round.offset(bound, context.way).addScaled(separation, -1)) >= 0 ? 1 : -1;
            curved.set(round, bound, side, bulk.species.radius + bound.species.radius);
            return CurvedHalfSpace.widest(round, state.speciesTable.steps.refine);
        }
        side = separation.dot(membrane.normal(bound, up)) > 0 ? -1 : 1;
        return Double.POSITIVE_INFINITY;
    }

    /** Sets the direction and the centres, and gives the radius of the sphere that stands for the start. */
    private double findStart(Particle bound, StretchedContact stretched) {
        direction.setScaled(separation, -1);
        if (!membrane.isFlat()) {
            curved.flatten(bound, direction);
        }
        double height = Math.abs(direction.dot(membrane.normal(bound, up).scale(side)));
        context.way.setScaled(direction.flatten(up), 1 - weight);
        if (membrane instanceof RoundMembrane round && bound.species.mobile) {
            round.walk(secondCenter.copy(bound), context.way, direction);
            round.normal(secondCenter, up).scale(side);
        } else {
            secondCenter.copy(bound).add(context.way);
        }
        double longAxis = stretched.longAxisThrough(direction.length(), height);
        direction
                .scale(1 / stretched.shortAxis(longAxis))
                .addScaled(up, stretched.stretch() * height / longAxis)
                .normalize();
        state.space.wrap(secondCenter);
        firstCenter.structure = null;
        firstCenter.set(secondCenter).addScaled(up, 2 * state.space.skin);
        return stretched.radiusOf(longAxis);
    }

    @Override
    Position freeOrigin() {
        return secondCenter;
    }

    @Override
    double surfaceRoom(Position center, EngineSpecies species) {
        double toEdge = membrane instanceof PlanarSurface plane
                ? plane.toEdge(plane.offset(secondCenter, context.way), null)
                : Math.min(membrane.smoothRadius(secondCenter), ((RoundMembrane) membrane).deepestLayer());
        PeriodicImage leanedOn = center.structure == null ? context.clearance.imageOf(membrane, center) : null;
        return Math.min(toEdge, context.clearance.clearRoom(center, species, leanedOn));
    }

    @Override
    void place(double radius, Vec centerStep, double age) {
        StretchedContact stretched = contact.stretched();
        double angle = shell.drawAngle(start, radius, passage.sphereTime(age), state.solverScratch);
        Vec toBulk = context.turn(direction, angle, null);
        double longAxis = stretched.longAxisOf(radius);
        double height = longAxis * Math.abs(toBulk.dot(up)) / stretched.stretch();
        toBulk.flatten(up).scale(stretched.shortAxis(longAxis));
        Particle bound = Objects.requireNonNull(second);
        Position position = context.position.copy(secondCenter);
        if (membrane instanceof RoundMembrane round) {
            if (bound.species.mobile) {
                round.walk(position, centerStep.addScaled(toBulk, weight - 1), toBulk);
                context.moveTo(bound, position);
            }
            curved.place(
                    bound,
                    toBulk.addScaled(round.normal(bound, context.way), side * height),
                    state.space.skin,
                    position);
        } else {
            if (bound.species.mobile) {
                position.add(centerStep).addScaled(toBulk, weight - 1);
                context.moveTo(bound, position);
            }
            position.copy(firstCenter).add(centerStep).addScaled(toBulk, weight).addScaled(up, height);
        }
        context.moveTo(first, position);
    }

    private double layerDepth() {
        return LAYER * contact.sigma / state.speciesTable.steps.refine;
    }

    @Override
    double drawPause() {
        return withMembrane.channels.drawWait(state.random) * layerDepth();
    }

    @Override
    void paused() {
        if (membrane.distance(membrane.offset(first, context.way)) < layerDepth()) {
            context.reactor.meet(withMembrane, first, null);
        }
    }
}
