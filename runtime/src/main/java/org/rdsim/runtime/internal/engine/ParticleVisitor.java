package org.rdsim.runtime.internal.engine;

/** Receives particles one by one. */
@FunctionalInterface
public interface ParticleVisitor {
    /**
     * Takes one particle.
     *
     * @param surface the index in the model of the surface that it is on, or -1 in the bulk
     * @param squaredDisplacement since it appeared, with periodic walls unwrapped
     */
    void particle(long id, int species, int surface, double x, double y, double z, double squaredDisplacement);
}
