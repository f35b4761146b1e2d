package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Surface;

/** A surface of two dimensions, or a wall. A side is 1 for the front, to which normals point, and -1 for the back. */
public abstract sealed class Membrane extends Structure permits PlanarSurface, CurvedMembrane {
    /** Whether this is a wall that takes particles out. */
    public final boolean absorbs;

    boolean frontOpen;
    boolean backOpen;

    Membrane(int index, int surface, Vec center, Space space, Surface.Sides sides, boolean absorbs) {
        super(index, surface, center, space);
        this.absorbs = absorbs;
        frontOpen = sides != Surface.Sides.BACK;
        backOpen = sides != Surface.Sides.FRONT;
    }

    @Override
    public final int dimension() {
        return 2;
    }

    public final boolean isWall() {
        return surface < 0;
    }

    /** Whether bulk particles bind, react and are released on the side with the sign of {@code height}. */
    public final boolean isOpen(double height) {
        return height >= 0 ? frontOpen : backOpen;
    }

    /** As {@link #isOpen}, but false where that side lies against a wall. */
    public boolean isOpenAt(Position at, double side) {
        return isOpen(side);
    }

    /** Whether straight lines along it stay in it. */
    public abstract boolean isFlat();

    /** Sets {@code out} to the unit normal at one of its points. */
    public abstract Vec normal(Position at, Vec out);

    /**
     * The normal of the disc about one of its points, if all of that lies in one plane; {@code scratch} is overwritten.
     */
    public abstract @Nullable Vec discNormal(Position middle, double radius, Vec scratch);

    /**
     * The signed height of a bulk point over it; NaN if that is not below {@code reach}, or the point is beyond a rim.
     */
    public abstract double height(Vec offset, double reach);

    /** Measures it from a point. */
    public abstract void measureFrom(Vec offset, Proximity out);

    /** The part of a half sphere about one of its points, with this radius, that a side leaves in the bulk. */
    public double openShare(Position at, double side, double radius) {
        return 1;
    }

    /** How far one of its points is from an absorbing wall, along it; infinite if it does not get there. */
    public double distanceToWall(Position at, Membrane wall) {
        return Double.POSITIVE_INFINITY;
    }

    /** How far one of its points is from where it is so creased that a way along it is hard to find, or less. */
    public double smoothRadius(Position at) {
        return Double.POSITIVE_INFINITY;
    }

    /** The length that limits a lone particle's move on it, as the radius of curvature does a Pair. */
    public double discScale(Position at) {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * How deep inside it a point is, or less, if it is closed and nearly convex; else 0. Where this is above 0, the way
     * from any other point inside it is free.
     */
    public double convexDepth(Vec offset) {
        return 0;
    }

    /** Its radius if it is a sphere, and otherwise 0. */
    public double sphereRadius() {
        return 0;
    }

    /** A quick bound from below on the share of a half ball that either side leaves in the bulk. */
    public double leastOpenShare(Position at, double radius) {
        return 1;
    }

    /** Whether it alone cuts the world in two. */
    public boolean dividesWorld() {
        return false;
    }

    /** Moves one of its points into the bulk, just far enough that rounding cannot change its side. */
    public final void lift(Position at, double side, Vec scratch) {
        at.structure = this;
        at.addScaled(normal(at, scratch), side * (isFlat() ? 2 : 3) * space.skin);
        at.structure = null;
    }

    /** Offers where a bulk point that moves by {@code way} meets it; {@code offset} is overwritten. */
    abstract void tryHit(Vec offset, Vec way, Hit hit);

    /** As {@link #tryHit}, for a point inside one that has a {@link #convexDepth}. */
    void tryHitFromInside(Vec offset, Vec way, Hit hit) {
        tryHit(offset, way, hit);
    }

    /** Offers the first edge that one of its points comes to; {@code scratch} is overwritten. */
    abstract void tryEdges(Position at, Vec way, BitSet homes, Hit hit, Vec scratch);
}
