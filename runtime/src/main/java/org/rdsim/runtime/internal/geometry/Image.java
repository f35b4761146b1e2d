package org.rdsim.runtime.internal.geometry;

/** One periodic copy of a sheet or a rod. */
public record Image(Piece piece, Vec center) {
    public Vec offset(Vec point, Vec out) {
        return out.setDifference(point, center);
    }
}
