package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Flies a point in a straight line, with mirror reflections and over seams. Such a flight keeps volume and can be
 * run backwards, which gives Brownian steps detailed balance. Among flat mirrors at right angles it is the method of
 * images, and so exact for a step of any length.
 */
public final class Tracer {
    private static final int MOST_TURNS = 100_000;
    private static final int MOST_BOUNCES_IN_A_STEP = 50;

    /** A flatter descent is rounding error: a mirror would not change it, and the skin is deep enough to take it. */
    private static final double GRAZING = 4e-15;

    /** The last flight's whole way, as it points after all reflections and seams. */
    public final Vec heading = new Vec();

    private final Geometry geometry;
    private final SurfaceIndex index;
    private final Vec left = new Vec();
    private final Vec offset = new Vec();
    private final Vec normal = new Vec();
    private final Vec radialOffset = new Vec();
    private final Vec radialWay = new Vec();
    private @Nullable Seam seam;
    private double part;

    public Tracer(Geometry geometry, SurfaceIndex index) {
        this.geometry = geometry;
        this.index = index;
    }

    /** Moves a spot by {@code way}, mirrored at sheets, walls and its home's edges. It is not wrapped afterwards. */
    public void fold(Spot spot, Vec way, BitSet homes) {
        if (geometry.plain) {
            spot.add(way);
        } else if (spot.piece != null && spot.piece.isEndless()) {
            spot.add(spot.piece.tangent(heading.set(way)));
        } else if (!fly(spot, way, homes, 0, null, MOST_TURNS)) {
            throw new IllegalStateException("a flight from " + spot + " does not end");
        }
    }

    /** Moves a spot by {@code way}; false, with the spot spoilt, if it meets a sheet, a wall or its home's edge. */
    public boolean reach(Spot spot, Vec way, BitSet homes) {
        if (spot.piece != null && spot.piece.isEndless()) {
            fold(spot, way, homes);
            return true;
        }
        return fly(spot, way, homes, 0, null, 0);
    }

    /** As {@link #fold}, but a sphere that also bounces off rods and bumpers; false, with the spot spoilt, if wedged. */
    public boolean bounce(Spot spot, Vec way, BitSet homes, double radius, Bumpers bumpers) {
        return fly(spot, way, homes, radius, bumpers, MOST_BOUNCES_IN_A_STEP);
    }

    private boolean fly(Spot spot, Vec way, BitSet homes, double radius, @Nullable Bumpers bumpers, int mostBounces) {
        Image[] near = index.around(spot).images;
        left.set(way);
        heading.set(way);
        int bounces = 0;
        for (int turns = 0; turns < MOST_TURNS && bounces <= mostBounces; turns++) {
            findFirstHit(spot, near, homes, radius, bumpers);
            spot.addScaled(left, part);
            Piece piece = spot.piece;
            if (part >= 1) {
                if (piece != null) {
                    piece.snap(spot, offset);
                }
                return true;
            }
            left.scale(1 - part);
            if (seam != null) {
                seam.turn(left);
                seam.turn(heading);
                spot.piece = seam.to();
            } else {
                (piece == null ? normal : piece.tangent(normal)).normalize();
                left.mirror(normal);
                heading.mirror(normal);
                bounces++;
            }
        }
        return false;
    }

    private void findFirstHit(Spot spot, Image[] near, BitSet homes, double radius, @Nullable Bumpers bumpers) {
        part = 1;
        seam = null;
        Piece piece = spot.piece;
        if (piece instanceof Sheet sheet) {
            tryEdges(sheet, spot, homes);
        } else if (piece instanceof Rod rod) {
            tryEnds(rod, spot);
        }
        if (piece == null || bumpers != null) {
            for (Image image : near) {
                if (image.piece() instanceof Sheet sheet) {
                    if (piece == null) {
                        trySheet(sheet, image.offset(spot, offset));
                    }
                } else if (bumpers != null && image.piece() != piece && image.piece() instanceof Rod rod) {
                    tryRod(rod, image.offset(spot, offset), rod.radius + radius);
                }
            }
        }
        if (bumpers != null) {
            takes(bumpers.firstHit(spot, left, part, normal));
        }
    }

    private boolean takes(double candidate) {
        if (candidate < part) {
            part = Math.max(0, candidate);
            seam = null;
            return true;
        }
        return false;
    }

    private void tryEdges(Sheet sheet, Vec point, BitSet homes) {
        sheet.offset(point, offset);
        for (int edge = 0; edge < 4; edge++) {
            double speed = left.dot(sheet.outward(edge));
            if (speed > 0 && takes(sheet.inside(edge, offset) / speed)) {
                normal.set(sheet.outward(edge));
                seam = sheet.crossing(edge, homes);
            }
        }
    }

    private void tryEnds(Rod rod, Vec point) {
        double speed = left.dot(rod.axis);
        if (speed != 0 && takes((Math.copySign(rod.half, speed) - rod.coordinate(point)) / speed)) {
            normal.set(rod.axis);
        }
    }

    private void trySheet(Sheet sheet, Vec from) {
        double height = from.dot(sheet.normal);
        double side = height >= 0 || sheet.isWall() ? 1 : -1;
        double descent = -side * left.dot(sheet.normal);
        double drop = Math.max(0, side * height - geometry.space.skin);
        if (drop < part * descent && descent > GRAZING * left.length()) {
            double candidate = drop / descent;
            if (sheet.covers(from.addScaled(left, candidate), geometry.tolerance) && takes(candidate)) {
                normal.set(sheet.normal);
            }
        }
    }

    private void tryRod(Rod rod, Vec from, double contact) {
        double along = from.dot(rod.axis);
        radialOffset.set(from).flatten(rod.axis);
        radialWay.set(left).flatten(rod.axis);
        double side = Bumpers.entry(radialOffset, radialWay, contact);
        if (side < part && Math.abs(along + side * left.dot(rod.axis)) <= rod.half && takes(side)) {
            normal.set(radialOffset).addScaled(radialWay, side);
        }
        for (int end = 0; end < 2 && rod.half < Double.POSITIVE_INFINITY; end++) {
            radialOffset.set(from).addScaled(rod.axis, Rod.inward(end) * rod.half);
            if (takes(Bumpers.entry(radialOffset, left, contact))) {
                normal.set(radialOffset).addScaled(left, part);
            }
        }
    }
}
