package org.rdsim.runtime.internal.engine;

/** Receives reaction events as they happen. */
@FunctionalInterface
public interface ReactionListener {
    /** Takes one event of the reaction with this index in the model, and its particles' ids in written order. */
    void reacted(double time, int reaction, double x, double y, double z, long[] reactants, long[] products);
}
