package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.RoundMembrane;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RadiatingInterval;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/**
 * A bulk particle near a sphere, a capsule or a tube: a disc along it × a radiating interval for the height, which is
 * exact over a sphere. The move along it is made at the particle's mean height. It errs as the square of its size over
 * the radius.
 */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
final class RoundSurfaceInteraction extends CompositeDomain {
    /** The particle's height is at most this part of the domain's. */
    private static final double HORIZON = 0.5;

    /** Its radius may be this many times its greatest height. */
    private static final double WIDTH = 1.2;

    private final Position foot = new Position();
    private RoundMembrane membrane;
    private double side;
    private double length;

    RoundSurfaceInteraction(DomainContext context) {
        super(context);
    }

    @Override
    boolean tryOpen(Particle particle) {
        PeriodicImage image = context.clearance.curve;
        if (image == null || !(image.structure() instanceof RoundMembrane round)) {
            return false;
        }
        boolean reacts = image.equals(context.clearance.reactiveCurve);
        double highest = state.speciesTable.steps.highestOverCurve(round.radius);
        // At an inert membrane a mirrored Single is cheaper, unless curvature holds it far below its room.
        if (!reacts && (!round.isSphere() || context.around.room < 2 * context.clearance.curveRoom)) {
            return false;
        }
        start = context.clearance.toCurve;
        if (start > Math.min(HORIZON * highest, 0.6 * context.around.room)) {
            return false;
        }
        membrane = round;
        side = round.height(image.offset(particle, context.way), Double.POSITIVE_INFINITY) >= 0 ? 1 : -1;
        foot.set(particle);
        foot.structure = round;
        round.snap(foot, context.way);
        double room = Math.min(context.around.room, context.clearance.clearRoom(particle, particle.species, image));
        double toEdge = round.smoothRadius(foot);
        if (start > 0.6 * room
                || (!reacts && room < 2 * context.clearance.curveRoom)
                || room < Math.min(highest, LEAST_STEPS * particle.species.stepLength)
                || toEdge < Math.min(highest, room) / 2) {
            return false;
        }
        first = particle;
        contact = context.local(state.contacts.membrane(particle.species, round, side), particle, null);
        RadiatingInterval interval = contact.heights(-side / round.radius, round.bends(foot))
                .fit(Math.min(Math.min(highest, round.deepestLayer()), start + 0.65 * room));
        length = interval.length();
        if (start > FARTHEST_START * length) {
            return false;
        }
        // A move at one height is at most this many times longer at another.
        double widening = round.radius / (round.radius - length);
        double farthest = Math.max(start, length - start);
        double radius =
                Math.min(Math.min(toEdge, WIDTH * highest), Math.sqrt(room * room - farthest * farthest) / widening);
        state.shells.surround(particle, particle, Math.min(room, Math.hypot(radius * widening, farthest)));
        setFreeMotion(round, particle.species.diffusion, 0, radius);
        return launch(EventKind.CURVED_INTERACTION, interval, 0, length);
    }

    @Override
    Position freeOrigin() {
        return foot;
    }

    /** A path that left by the top has mostly stayed low; any other has soon forgotten its start. */
    @Override
    void place(double height, Vec sideways, double age) {
        double mean = height == length ? (2 * start + height) / 3 : (start + 2 * height) / 3;
        membrane.walkAtDepth(foot, side * mean, sideways);
        first.set(foot).addScaled(membrane.normal(foot, sideways), side * Math.max(height, 3 * state.space.skin));
    }
}
