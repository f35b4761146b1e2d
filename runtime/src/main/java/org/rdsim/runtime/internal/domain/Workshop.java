package org.rdsim.runtime.internal.domain;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.reaction.Directions;
import org.rdsim.runtime.internal.reaction.Reactor;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.Survey;

/** What the domains of one run share. */
final class Workshop {
    final Arena arena;
    final Reactor reactor;
    final Terrain terrain;

    /** The survey round the particle that is being given a domain. */
    final Survey around;

    /** For surveys about other centres. */
    final Survey about;

    final FreeMotion freeMotion;
    final Directions directions;
    final Spot spot = new Spot();
    final Vec way = new Vec();
    final Vec turned = new Vec();
    final Vec freeStep = new Vec();
    private final Vec across1 = new Vec();
    private final Vec across2 = new Vec();

    Workshop(Arena arena, Reactor reactor) {
        this.arena = arena;
        this.reactor = reactor;
        terrain = new Terrain(arena);
        around = new Survey(arena);
        about = new Survey(arena);
        freeMotion = new FreeMotion(arena.random);
        directions = new Directions(arena.random);
    }

    /** A unit vector at {@code angle} from {@code from}: any such in space, or either in the plane with that normal. */
    Vec turn(Vec from, double angle, @Nullable Vec normal) {
        if (normal == null) {
            directions.between(across1.setNormalTo(from), across2.setCross(from, across1), turned);
        } else {
            turned.setCross(normal, from).scale(directions.sign());
        }
        return turned.scale(Math.sin(angle)).addScaled(from, Math.cos(angle));
    }

    /** Moves a particle to a spot, which may be given as any of its periodic images. */
    void moveTo(Particle particle, Spot target) {
        particle.add(arena.space.between(particle, target, across1));
        particle.piece = target.piece;
    }
}
