package org.rdsim.runtime.internal.brownian;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.state.Particle;

/** A particle in Brownian dynamics, with the reaction that it has drawn for its present place. */
final class Walker {
    Particle particle;
    int indexInPool;
    int steps;

    /** Whether it is in some reaction layer. */
    boolean inLayer;

    @Nullable
    Contact contact;

    @Nullable
    Particle partner;

    int partnerStamp;

    Walker(Particle particle) {
        this.particle = particle;
    }
}
