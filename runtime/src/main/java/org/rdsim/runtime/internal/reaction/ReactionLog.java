package org.rdsim.runtime.internal.reaction;

import org.rdsim.runtime.internal.geometry.Vec;

/** Receives each reaction that happens. */
@FunctionalInterface
public interface ReactionLog {
    void record(int reaction, Vec place, long[] reactants, long[] products);
}
