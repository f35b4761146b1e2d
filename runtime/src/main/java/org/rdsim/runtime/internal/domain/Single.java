package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.CurvedMembrane;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Domain;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/**
 * One particle in a ball, a disc or an interval. It is mirrored at inert walls, planes and free edges and carried over
 * seams, all of which is exact. By a curved membrane it is mirrored too, and on one it follows a geodesic; both err as
 * the square of its radius over the radius of curvature. The particle holds all the state, so one object serves many.
 */
final class Single implements Domain {
    private final SimulationState state;
    private final FreeMotion motion;

    /** False for a ball that no membrane or wall cuts. */
    private final boolean folds;

    private final Vec way = new Vec();

    Single(DomainContext context, boolean folds) {
        this.folds = folds;
        state = context.state;
        motion = context.freeMotion;
    }

    void open(Particle particle, double room) {
        EngineSpecies species = particle.species;
        double radius = Math.min(room, FreeMotion.largest(species.diffusion, species.drift));
        particle.domain = this;
        particle.since = state.now;
        state.shells.surround(particle, particle, radius);
        state.schedule(particle, motion.drawExitTime(particle.structure, diffusion(particle), species.drift, radius));
    }

    @Override
    public void fire(Particle particle) {
        EngineSpecies species = particle.species;
        state.tally.count(eventKind(particle), particle.species);
        move(
                particle,
                motion.drawExit(particle.structure, particle, species.diffusion, species.drift, particle.extent, way));
    }

    private static double diffusion(Particle particle) {
        return particle.structure instanceof CurvedMembrane home
                ? particle.species.diffusion / home.slowing(particle.extent)
                : particle.species.diffusion;
    }

    private static EventKind eventKind(Particle particle) {
        return switch (particle.species.dimension) {
            case 3 -> EventKind.SINGLE;
            case 2 ->
                particle.structure instanceof CurvedMembrane
                        ? EventKind.CURVED_SINGLE
                        : particle.shellAxis == null ? EventKind.PLANAR_TRANSITION : EventKind.PLANAR_SINGLE;
            default -> EventKind.CYLINDRICAL_SINGLE;
        };
    }

    @Override
    public void burst(Particle particle) {
        EngineSpecies species = particle.species;
        double age = state.now - particle.since;
        move(
                particle,
                motion.drawSurvivor(
                        particle.structure, particle, diffusion(particle), species.drift, particle.extent, age, way));
    }

    private void move(Particle particle, Vec by) {
        if (folds) {
            state.tracer.fold(particle, by, particle.species.homes);
        } else {
            particle.add(by);
        }
        state.release(particle);
    }
}
