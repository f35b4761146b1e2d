package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Flies a point in a straight line, with mirror reflections and over seams. Such a flight keeps volume and can be
 * run backwards, which gives Brownian steps detailed balance. Among flat mirrors at right angles it is the method of
 * images, and so exact for a step of any length.
 */
public final class Tracer {
    /** A flight that grazes the inside of a sphere turns very often. */
    private static final int MOST_TURNS = 10_000_000;

    /** Collisions are foreseen along tangents, so a flight looks again once it is this part of its radius off one. */
    private static final double SAG = 1e-3;

    private static final PeriodicImage[] NONE = {};
    private static final BitSet NO_HOMES = new BitSet();

    /** The last flight's whole way, as it points after all reflections and seams. */
    public final Vec heading = new Vec();

    /** Set by an owner that knows its flights to be in a membrane that has a convex depth, and nothing else in it. */
    public @Nullable Membrane convexCell;

    private final Geometry geometry;
    private final SurfaceIndex index;
    private final Vec left = new Vec();
    private final Vec offset = new Vec();
    private final Vec radialOffset = new Vec();
    private final Vec radialWay = new Vec();
    private final Position probe = new Position();
    private final Vec sightLine = new Vec();
    private final Vec sightNormal = new Vec();
    private final Hit ownHit = new Hit();

    public Tracer(Geometry geometry, SurfaceIndex index) {
        this.geometry = geometry;
        this.index = index;
    }

    /**
     * Moves a position by {@code way}, mirrored at membranes, walls and its home's edges. It is not wrapped afterwards.
     */
    public void fold(Position position, Vec way, BitSet homes) {
        if (geometry.plain) {
            position.add(way);
        } else if (position.structure != null && position.structure.isEndless()) {
            position.add(position.tangent(heading.set(way)));
        } else if (!fly(position, way, homes, MOST_TURNS)) {
            throw new IllegalStateException("a flight from " + position + " does not end");
        }
    }

    /**
     * Moves a position by {@code way}; false, with the position spoilt, if it meets a membrane, a wall or its home's
     * edge.
     */
    public boolean reach(Position position, Vec way, BitSet homes) {
        if (position.structure != null && position.structure.isEndless()) {
            fold(position, way, homes);
            return true;
        }
        return fly(position, way, homes, 0);
    }

    /** The membrane that stopped a bulk point for which {@link #reach} was false. */
    public @Nullable Membrane obstacle() {
        return ownHit.membrane;
    }

    /**
     * The side of a membrane from which a bulk point is in sight of a point on it; 0 if something is between them. A
     * bulge could hide a point that is close, so on a curved membrane the line of sight may also start a little above
     * it.
     *
     * @param way from the bulk point to the other
     */
    public double sideInSight(Position bulk, Vec way, Position on, Membrane membrane) {
        double side = way.dot(membrane.normal(on, sightNormal)) <= 0 ? 1 : -1;
        if (membrane.isFlat()) {
            // The way stops short of the membrane itself, even from a point that has just been lifted off it.
            sightLine.setScaled(way, 1 - 1e-3).addScaled(sightNormal, side * 2 * geometry.space.skin);
            return reach(probe.copy(bulk), sightLine, NO_HOMES) ? side : 0;
        }
        for (int tries = 0; tries < 4; tries++, side = -side) {
            membrane.lift(probe.copy(on), side, sightLine);
            geometry.space.wrap(probe);
            double rise = tries < 2 ? 0 : side * way.length() / 4;
            if (reach(probe, sightLine.setScaled(sightNormal, rise), NO_HOMES)
                    && reach(probe, sightLine.setScaled(way, -1).addScaled(sightNormal, -rise), NO_HOMES)) {
                return side;
            }
        }
        return 0;
    }

    private boolean fly(Position position, Vec way, BitSet homes, int mostBounces) {
        PeriodicImage[] near = position.structure == null ? index.around(position).images : NONE;
        left.set(way);
        heading.set(way);
        int bounces = 0;
        for (int turns = 0; turns < MOST_TURNS && bounces <= mostBounces; turns++) {
            findMembraneOrEnd(position, near, homes, ownHit);
            if (position.structure == null) {
                position.addScaled(left, ownHit.part);
            } else {
                position.structure.advance(position, left, ownHit.part, heading);
            }
            if (ownHit.part >= 1) {
                if (position.structure != null) {
                    position.structure.snap(position, offset);
                }
                return true;
            }
            ownHit.pass(position);
            ownHit.turn(left.scale(1 - ownHit.part));
            ownHit.turn(heading);
            bounces += ownHit.isSeam() ? 0 : 1;
        }
        return false;
    }

    /** Finds what a sphere in the bulk or on a membrane meets first on a straight way, filaments included. */
    public void findHit(Position position, Vec way, BitSet homes, double radius, Hit hit) {
        PeriodicImage[] near = index.around(position).images;
        left.set(way);
        findMembraneOrEnd(position, near, homes, hit);
        if (position.structure instanceof RoundMembrane round) {
            round.limitSag(position, way, SAG * radius, hit);
        }
        for (PeriodicImage image : near) {
            if (image.structure() instanceof Filament filament) {
                tryFilament(filament, image.offset(position, offset), filament.radius + radius, hit);
            }
        }
    }

    /** Moves a bulk point by {@code way}, which is spoilt, mirrored at some membranes. */
    public void foldAmong(Position position, Vec way, PeriodicImage[] near) {
        for (findMirror(position, way, near, ownHit); ownHit.part < 1; findMirror(position, way, near, ownHit)) {
            position.addScaled(way, ownHit.part);
            ownHit.pass(position);
            ownHit.turn(way.scale(1 - ownHit.part));
        }
        position.add(way);
    }

    /** Finds the first of some membranes that a bulk point meets on a straight way. */
    public void findMirror(Position position, Vec way, PeriodicImage[] near, Hit hit) {
        if (convexCell != null) {
            hit.clear();
            convexCell.tryHitFromInside(offset.setDifference(position, convexCell.center), way, hit);
        } else {
            left.set(way);
            findMembraneOrEnd(position, near, NO_HOMES, hit);
        }
    }

    private void findMembraneOrEnd(Position position, PeriodicImage[] near, BitSet homes, Hit hit) {
        hit.clear();
        if (position.structure instanceof Membrane membrane) {
            membrane.tryEdges(position, left, homes, hit, offset);
        } else if (position.structure instanceof Filament filament) {
            tryEnds(filament, position, hit);
        } else {
            for (PeriodicImage image : near) {
                if (image.structure() instanceof Membrane membrane) {
                    membrane.tryHit(image.offset(position, offset), left, hit);
                }
            }
        }
    }

    private void tryEnds(Filament filament, Vec point, Hit hit) {
        double speed = left.dot(filament.axis);
        if (speed != 0 && hit.takes((Math.copySign(filament.half, speed) - filament.coordinate(point)) / speed)) {
            hit.setMirror(filament.axis);
        }
    }

    private void tryFilament(Filament filament, Vec from, double contact, Hit hit) {
        double along = from.dot(filament.axis);
        radialOffset.set(from).flatten(filament.axis);
        radialWay.set(left).flatten(filament.axis);
        double side = Approach.toBall(radialOffset, radialWay, contact);
        if (side < hit.part && Math.abs(along + side * left.dot(filament.axis)) <= filament.half && hit.takes(side)) {
            hit.setMirror(radialOffset.addScaled(radialWay, side));
        }
        for (int end = 0; end < 2 && filament.half < Double.POSITIVE_INFINITY; end++) {
            radialOffset.set(from).addScaled(filament.axis, Filament.inward(end) * filament.half);
            if (hit.takes(Approach.toBall(radialOffset, left, contact))) {
                hit.setMirror(radialOffset.addScaled(left, hit.part));
            }
        }
    }
}
