package org.rdsim.runtime.internal.geometry;

import org.jspecify.annotations.Nullable;

/** A point and the piece of surface that it is on. */
public class Spot extends Vec {
    /** Null in the bulk. */
    public @Nullable Piece piece;

    public final Spot copy(Spot other) {
        set(other);
        piece = other.piece;
        return this;
    }
}
