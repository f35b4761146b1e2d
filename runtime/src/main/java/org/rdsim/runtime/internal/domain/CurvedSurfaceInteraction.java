package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.brownian.MirroredMove;
import org.rdsim.runtime.internal.brownian.Multi;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.RoundMembrane;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/** A bulk particle near a mesh or a tube's rim that takes it. It makes one {@link MirroredMove}, in a set time. */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
final class CurvedSurfaceInteraction extends PooledDomain {
    /** Farther than this many rms moves from the membrane, a Single lasts longer. */
    private static final double HORIZON = 2;

    /**
     * Curvature changes the chance to react from any one height, and the change cancels only over a spread of heights.
     * A particle that has just been released has none, so its first moves are these parts of the longest.
     */
    private static final double[] FIRST_MOVES = {0.15, 0.25, 0.4, 0.55, 0.75};

    /** A particle that was unlikely to last so long is given the last try. */
    private static final int MOST_TRIES = 100_000;

    private final DomainContext context;
    private final SimulationState state;
    private final MirroredMove move;
    private final Vec way = new Vec();
    private Particle particle;
    private double radius;

    CurvedSurfaceInteraction(DomainContext context) {
        this.context = context;
        state = context.state;
        move = new MirroredMove(state.tracer, state.random, this::contactWith);
    }

    @Override
    boolean tryOpen(Particle candidate) {
        SurfaceClearance clearance = context.clearance;
        double room = Math.min(context.around.room, clearance.roomByCurves);
        double step = candidate.species.stepLength;
        double spread = Math.min(clearance.stepByCurves, room / MirroredMove.REACH);
        if (clearance.reactiveCurve == null
                || room < MirroredMove.REACH * Math.min(step, clearance.stepByCurves)
                || clearance.toReactiveCurve > Math.max(HORIZON * spread, Multi.CROWDED * step)) {
            return false;
        }
        // Clear of a sphere a Single is exact, and leads to the heights that have an exact domain.
        if (clearance.reactiveCurve.structure() instanceof RoundMembrane round
                && round.isSphere()
                && clearance.toReactiveCurve > Multi.CROWDED * step) {
            return false;
        }
        particle = candidate;
        if (particle.moves < FIRST_MOVES.length) {
            spread = Math.min(spread, FIRST_MOVES[particle.moves++] * clearance.stepByCurves);
        }

        radius = MirroredMove.REACH * spread;
        move(spread);
        particle.domain = this;
        particle.since = state.now;
        state.shells.surround(particle, particle, radius);
        state.schedule(particle, move.moment * spread * spread / (2 * particle.species.diffusion));
        return true;
    }

    private void move(double spread) {
        move.make(
                particle,
                MirroredMove.draw(state.random, spread, radius, way),
                state.surfaces.around(particle).images,
                spread,
                radius,
                particle.species.diffusion);
    }

    private Contact contactWith(Membrane membrane, double side) {
        return context.local(state.contacts.membrane(particle.species, membrane, side), particle, null);
    }

    @Override
    public void fire(Particle owner) {
        state.tally.count(EventKind.CURVED_INTERACTION, owner.species);
        Contact met = move.contact;
        close();
        if (met != null) {
            context.reactor.meet(met, owner, null);
        }
    }

    @Override
    public void burst(Particle owner) {
        double spread = Math.sqrt(2 * particle.species.diffusion * (state.now - particle.since));
        move.end.copy(particle);
        for (int tries = 0; spread > 0 && tries < MOST_TRIES && (tries == 0 || move.contact != null); tries++) {
            move(spread);
        }
        close();
    }

    private void close() {
        particle.set(move.end);
        state.release(particle);
        spares.add(this);
    }
}
