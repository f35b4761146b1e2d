package org.rdsim.model;

import java.util.List;

/** The simulated box, from 0 to {@code size} on each axis, with one kind of wall an axis. */
public record World(Vector3 size, List<Boundary> boundary, Exclusion exclusion) {
    public World {
        boundary = List.copyOf(boundary);
    }

    /** What a wall does to a particle's centre. */
    public enum Boundary {
        PERIODIC,
        REFLECTING,
        ABSORBING
    }

    /** Which particles are hard spheres to each other. */
    public enum Exclusion {
        ALL,
        /** Only those whose two species are the reactants of some reaction. */
        REACTIVE
    }

    public boolean isPeriodic(int axis) {
        return boundary.get(axis) == Boundary.PERIODIC;
    }

    public double volume() {
        return size.x() * size.y() * size.z();
    }
}
