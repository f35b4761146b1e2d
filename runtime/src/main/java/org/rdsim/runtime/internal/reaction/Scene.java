package org.rdsim.runtime.internal.reaction;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Piece;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Particle;

/** Where one reaction happens, and how its reactants lie. */
final class Scene {
    /** The centre of diffusion, on the piece of the participant with the fewest dimensions. */
    final Spot center = new Spot();

    /** From the first reactant towards the second; zero if there is only one. */
    final Vec heading = new Vec();

    /** From the host towards a reactant that lives in more dimensions; zero if there is none. */
    final Vec away = new Vec();

    /** The height of the centre of diffusion above the host, for a bulk particle and a sheet's. */
    double height;

    private final Arena arena;
    private final Vec scratch = new Vec();

    Scene(Arena arena) {
        this.arena = arena;
    }

    void set(Particle first, @Nullable Particle second, @Nullable Piece surface) {
        center.copy(first);
        heading.set(0, 0, 0);
        away.set(0, 0, 0);
        height = 0;
        if (surface != null) {
            center.piece = surface;
            surface.snap(center, scratch);
            away.setDifference(first, center);
            if (surface == first.piece && surface instanceof Rod rod) {
                double coordinate = rod.coordinate(center);
                center.addScaled(rod.axis, Math.copySign(rod.half, coordinate) - coordinate);
            }
        } else if (second != null) {
            setPair(first, second);
        }
        arena.space.wrap(center);
    }

    private void setPair(Particle first, Particle second) {
        Particle low = second.kind.dimension < first.kind.dimension ? second : first;
        Particle high = low == first ? second : first;
        center.copy(low);
        arena.metric.separation(low, high, heading);
        double part = share(low.kind, high.kind);
        Piece host = low.piece;
        if (low.kind.dimension < high.kind.dimension && host != null) {
            away.set(heading);
            height = host instanceof Sheet sheet ? part * Math.abs(away.dot(sheet.normal)) : 0;
            host.snap(center.addScaled(heading, part), scratch);
        } else if (host == null) {
            center.addScaled(heading, part);
        } else if (part > 0) {
            arena.tracer.fold(center, scratch.setScaled(heading, part), high.kind.homes);
            heading.set(arena.tracer.heading);
        }
        heading.normalize().scale(low == first ? 1 : -1);
    }

    /** How far along the way from one particle to another their centre of diffusion lies. */
    static double share(Kind from, Kind to) {
        return from.mobile || to.mobile ? from.diffusion / (from.diffusion + to.diffusion) : 0.5;
    }
}
