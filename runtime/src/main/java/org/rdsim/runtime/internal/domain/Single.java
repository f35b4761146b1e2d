package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Domain;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/**
 * One particle in a ball, a disc or an interval. It is mirrored at inert walls, sheets and free edges and carried
 * over seams, all of which is exact. The particle holds all the state, so one object serves every Single.
 */
final class Single implements Domain {
    private final Arena arena;
    private final FreeMotion motion;
    private final Vec way = new Vec();

    Single(Workshop shop) {
        arena = shop.arena;
        motion = shop.freeMotion;
    }

    void open(Particle particle, double room) {
        Kind kind = particle.kind;
        double radius = Math.min(room, FreeMotion.largest(kind.diffusion, kind.drift));
        particle.domain = this;
        particle.since = arena.now;
        arena.shells.surround(particle, particle, radius);
        arena.schedule(particle, motion.drawExitTime(particle.piece, kind.diffusion, kind.drift, radius));
    }

    @Override
    public void fire(Particle particle) {
        Kind kind = particle.kind;
        arena.tally.count(eventKind(particle));
        move(particle, motion.drawExit(particle.piece, kind.diffusion, kind.drift, particle.extent, way));
    }

    private static EventKind eventKind(Particle particle) {
        return switch (particle.kind.dimension) {
            case 3 -> EventKind.SINGLE;
            case 2 -> particle.shellAxis == null ? EventKind.PLANAR_TRANSITION : EventKind.PLANAR_SINGLE;
            default -> EventKind.CYLINDRICAL_SINGLE;
        };
    }

    @Override
    public void burst(Particle particle) {
        Kind kind = particle.kind;
        double age = arena.now - particle.since;
        move(particle, motion.drawSurvivor(particle.piece, kind.diffusion, kind.drift, particle.extent, age, way));
    }

    private void move(Particle particle, Vec by) {
        arena.tracer.fold(particle, by, particle.kind.homes);
        arena.release(particle);
    }
}
