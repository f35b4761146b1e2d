package org.rdsim.runtime.internal.domain;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.PlanarSurface;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.CleftInterval;
import org.rdsim.runtime.internal.greens.Exit;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/**
 * A bulk particle between two parallel planes or walls, of which one or both take it: a disc × an interval that
 * radiates at both ends. It lasts until the particle leaves sideways, however often it visits the faces.
 */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
final class CleftInteraction extends CompositeDomain {
    /** The cleft's width is at most this part of the particle's room. */
    private static final double WIDEST = 0.8;

    /** The solvers are kept for no more kinds of cleft than this. */
    private static final int MOST_KINDS = 1000;

    record Kind(double width, Contact near, Contact far) {}

    /** From the nearer face towards the other. */
    private final Vec up = new Vec();

    private final Map<Kind, CleftInterval> solvers;
    private Contact farContact;
    private double width;

    CleftInteraction(DomainContext context, Map<Kind, CleftInterval> solvers) {
        super(context);
        this.solvers = solvers;
    }

    @Override
    boolean tryOpen(Particle particle) {
        PeriodicImage reactive = context.clearance.reactivePlane;
        double reach = WIDEST * context.around.room;
        if (reactive == null
                || context.clearance.toSecondPlane > reach
                || !(reactive.structure() instanceof PlanarSurface plane)) {
            return false;
        }
        PeriodicImage below = face(particle, up.setScaled(plane.normal, -1), reach);
        PeriodicImage above = face(particle, plane.normal, reach);
        if (below == null || above == null) {
            return false;
        }
        width = context.way.setDifference(above.center(), below.center()).dot(plane.normal);
        double height = below.offset(particle, context.way).dot(plane.normal);
        boolean low = 2 * height < width;
        up.setScaled(plane.normal, low ? 1 : -1);
        start = Math.max(0, low ? height : width - height);
        double room = Math.min(context.around.room, context.clearance.roomBetween(below, above, particle));
        if (width > WIDEST * room || room < LEAST_STEPS * particle.species.stepLength) {
            return false;
        }
        first = particle;
        contact = contactWith(low ? below : above, 1);
        farContact = contactWith(low ? above : below, -1);
        if (!contact.reacts() && !farContact.reacts()) {
            return false;
        }
        double radius = Math.sqrt(room * room - (width - start) * (width - start));
        context.position.copy(particle).addScaled(up, width / 2 - start);
        state.space.wrap(context.position);
        state.shells.enclose(particle, context.position, plane.normal, radius, width / 2);
        setFreeMotion(plane, particle.species.diffusion, 0, radius);
        return launch(EventKind.CLEFT_INTERACTION, solver(), 0, width);
    }

    /**
     * The nearest plane straight ahead of a particle that faces it squarely. One that lies in a wall hides the wall.
     */
    private @Nullable PeriodicImage face(Particle particle, Vec ahead, double reach) {
        PeriodicImage nearest = null;
        double least = reach;
        for (PeriodicImage image : state.surfaces.around(particle).images) {
            if (image.structure() instanceof PlanarSurface plane && plane.isAcross(ahead)) {
                Vec offset = image.offset(particle, context.way);
                boolean faces = plane.isWall() ? plane.normal.dot(ahead) < 0 : offset.dot(ahead) < 0;
                double distance = -offset.dot(ahead) + (plane.isWall() ? state.space.tolerance : 0);
                if (faces && distance < least && plane.covers(offset, 0)) {
                    least = distance;
                    nearest = image;
                }
            }
        }
        return nearest;
    }

    /** The contact with a face, from which the particle lies this many times {@link #up}. */
    private Contact contactWith(PeriodicImage image, double sign) {
        PlanarSurface plane = (PlanarSurface) image.structure();
        return context.local(state.contacts.membrane(first.species, plane, sign * up.dot(plane.normal)), first, null);
    }

    private CleftInterval solver() {
        if (solvers.size() > MOST_KINDS) {
            solvers.clear();
        }
        return solvers.computeIfAbsent(
                new Kind(width, contact, farContact),
                kind -> new CleftInterval(
                        kind.width(), kind.near().diffusion, kind.near().channels.rate, kind.far().channels.rate));
    }

    @Override
    @Nullable
    Contact contactAt(Exit exit) {
        Contact met = exit == Exit.INNER ? contact : farContact;
        return met.reacts() ? met : null;
    }

    @Override
    void place(double height, Vec sideways, double age) {
        state.tracer.fold(first, sideways, first.species.homes);
        first.addScaled(up, Math.max(state.space.skin, Math.min(height, width - state.space.skin)) - start);
    }
}
