package org.rdsim.runtime.internal.state;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;

/** One particle. Its position is that of the time {@link #since}. The objects are reused, one a slot. */
public final class Particle extends Position {
    private static final int[] NO_NEIGHBOURS = {};

    /** Its index in the flat arrays of shells and events. */
    public final int slot;

    public EngineSpecies species;
    public @Nullable Domain domain;

    /** Whether it has a shell larger than itself, somewhere in which it now is. */
    public boolean shelled;

    public boolean brownian;
    public boolean alive;

    /** Whether it waits to be given a domain. */
    public boolean idle;

    /** Whether it must take a Brownian step before any other domain may have it. */
    public boolean mustStep;

    /** How many moves by a curved membrane it has made since it appeared, up to a few. */
    public byte moves;

    /** How far its centre may go in its shell, or is expected to go in its Brownian step; else 0. */
    public double extent;

    public double since;
    public double eventAt;
    public double decayAt;

    /** Rises, and wraps, whenever it is moved, so that what was drawn for an earlier position can be told. */
    public int stamp;

    public long id;
    public double originX;
    public double originY;
    public double originZ;

    /** The axis of a shell that is a cylinder (or a disc, or a segment) padded by the particle; null for a ball. */
    public @Nullable Vec shellAxis;

    public double shellRadius;
    public double shellHalf;

    /** The structure that the shell's centre is on. */
    public @Nullable Structure shellStructure;

    /** The slots whose list balls overlap its own, of which there are {@link #neighbourCount}. */
    int[] neighbours = NO_NEIGHBOURS;
    /** -1 while it keeps no list. */
    int neighbourCount;
    /** The entries read since the list was made; -1 before the first list. */
    int reads;

    /** The reads for which its list ball would have just the right size. */
    float fairReads;

    int memberIndex;

    /** Where its list ball is indexed. */
    @Nullable
    SliceTable table;

    int column;

    Particle(int slot, EngineSpecies species) {
        this.slot = slot;
        this.species = species;
    }

    public double squaredDisplacement() {
        return (x - originX) * (x - originX) + (y - originY) * (y - originY) + (z - originZ) * (z - originZ);
    }

    /** Moves where it counts as having appeared. */
    public void shiftOrigin(double dx, double dy, double dz) {
        originX += dx;
        originY += dy;
        originZ += dz;
    }

    @Override
    public String toString() {
        return species.name + " #" + id + " at " + super.toString();
    }
}
