package org.rdsim.runtime.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.internal.geometry.Bounds;
import org.rdsim.model.internal.geometry.Face;

/** A rectangle of a plane or a box, or a wall. Edges 0 to 3 lie towards -v, +u, +v and -u. */
public final class PlanarSurface extends Membrane {
    /** A flatter descent is rounding error: a mirror would not change it, and the skin is deep enough to take it. */
    private static final double GRAZING = 4e-15;

    public final Vec u;
    public final Vec v;
    public final Vec normal;
    public final double lengthU;
    public final double lengthV;

    /** Half a side; infinite where the plane wraps round the world. */
    public final double halfU;

    public final double halfV;

    /** Whether its normal follows x, y or z. */
    public final boolean aligned;

    final @Nullable Seam[] seams = new Seam[4];
    final List<Chart> charts = new ArrayList<>();

    /** By side (front, back) and edge: whether a plane at right angles closes the edge off on that side. */
    final boolean[][] closed = new boolean[2][4];

    private final Vec[] outward;

    PlanarSurface(int index, Face face, Space space, boolean endlessU, boolean endlessV, boolean absorbs) {
        super(index, face.surface(), Vec.of(face.center()), space, face.sides(), absorbs);
        u = Vec.of(face.u().unit());
        normal = Vec.of(face.normal());
        v = new Vec().setCross(normal, u);
        lengthU = face.u().length();
        lengthV = face.v().length();
        halfU = endlessU ? Double.POSITIVE_INFINITY : lengthU / 2;
        halfV = endlessV ? Double.POSITIVE_INFINITY : lengthV / 2;

        aligned = normal.isAligned();
        outward = new Vec[] {new Vec().setScaled(v, -1), u, v, new Vec().setScaled(u, -1)};
        frontOpen &= facesWorld(1);
        backOpen &= facesWorld(-1);
    }

    private boolean facesWorld(int side) {
        return space.isWithinWalls(new Vec().set(center).addScaled(normal, side * 2 * space.tolerance));
    }

    @Override
    boolean isEndless() {
        return halfU == Double.POSITIVE_INFINITY && halfV == Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isFlat() {
        return true;
    }

    @Override
    public Vec normal(Position at, Vec out) {
        return out.set(normal);
    }

    @Override
    public double height(Vec offset, double reach) {
        double height = offset.dot(normal);
        return Math.abs(height) < reach && covers(offset, isWall() ? 0 : space.tolerance) ? height : Double.NaN;
    }

    @Override
    public void measureFrom(Vec offset, Proximity out) {
        out.distance = distance(offset);
        out.curvatureRadius = Double.POSITIVE_INFINITY;
        out.side = offset.dot(normal) >= 0 ? 1 : -1;
    }

    @Override
    public double distanceToWall(Position at, Membrane wall) {
        PlanarSurface flat = (PlanarSurface) wall;
        double height = flat.offset(at, new Vec()).dot(flat.normal);
        Vec towards = tangent(at, new Vec().set(flat.normal));
        double slope = towards.length();
        Vec arrival = offset(at, new Vec()).addScaled(towards, -height / (slope * slope));
        return covers(arrival, space.tolerance / slope) ? Math.abs(height) / slope : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean dividesWorld() {
        Vec size = space.size;
        return aligned
                && normal.dot(space.period) == 0
                && measure() * Math.abs(normal.dot(size)) >= size.x * size.y * size.z * (1 - 1e-9);
    }

    @Override
    void tryHit(Vec offset, Vec way, Hit hit) {
        double height = offset.dot(normal);
        double side = height >= 0 || isWall() ? 1 : -1;
        double descent = -side * way.dot(normal);
        double drop = Math.max(0, side * height - space.skin);
        if (drop < hit.part * descent && descent > GRAZING * way.length()) {
            double candidate = drop / descent;
            if (covers(offset.addScaled(way, candidate), space.tolerance) && hit.takes(candidate)) {
                hit.setMirror(this, side, normal);
            }
        }
    }

    @Override
    void tryEdges(Position at, Vec way, BitSet homes, Hit hit, Vec scratch) {
        offset(at, scratch);
        for (int edge = 0; edge < 4; edge++) {
            double speed = way.dot(outward(edge));
            if (speed > 0 && hit.takes(inside(edge, scratch) / speed)) {
                Seam seam = crossing(edge, homes);
                if (seam == null) {
                    hit.setMirror(outward(edge));
                } else {
                    hit.setSeam(seam.outward(), seam.inward(), seam.to(), 0);
                }
            }
        }
    }

    @Override
    public double measure() {
        return lengthU * lengthV;
    }

    @Override
    public double distance(Vec offset) {
        double pastU = Math.max(0, Math.abs(offset.dot(u)) - halfU);
        double pastV = Math.max(0, Math.abs(offset.dot(v)) - halfV);
        double height = offset.dot(normal);
        return Math.sqrt(pastU * pastU + pastV * pastV + height * height);
    }

    @Override
    public Vec project(Vec offset) {
        double alongV = clamp(offset.dot(v), halfV);
        return offset.setScaled(u, clamp(offset.dot(u), halfU)).addScaled(v, alongV);
    }

    @Override
    public Vec tangent(Position at, Vec vector) {
        return vector.flatten(normal);
    }

    @Override
    public Vec along(Position at, double first, double second, Vec out) {
        return out.setScaled(u, first).addScaled(v, second);
    }

    @Override
    public UniformSampler sampler(@Nullable Bounds block) {
        return Parallelotope.on(
                this, block, new Vec[] {u, v}, new double[] {halfU, halfV}, new double[] {lengthU, lengthV});
    }

    @Override
    double halfExtent(int axis) {
        return span(halfU, u.get(axis)) + span(halfV, v.get(axis));
    }

    /** Whether a unit vector follows its normal, one way or the other. */
    public boolean isAcross(Vec direction) {
        return Math.abs(normal.dot(direction)) > 1 - 1e-15;
    }

    /** Whether the point lies straight above or below the rectangle, grown by {@code margin}. */
    public boolean covers(Vec offset, double margin) {
        return Math.abs(offset.dot(u)) <= halfU + margin && Math.abs(offset.dot(v)) <= halfV + margin;
    }

    Vec outward(int edge) {
        return outward[edge & 3];
    }

    /** How far an edge is from the centre. */
    double half(int edge) {
        return (edge & 1) == 0 ? halfV : halfU;
    }

    /** How far inside an edge's line the point is. */
    double inside(int edge, Vec offset) {
        return half(edge) - offset.dot(outward(edge));
    }

    /** The distance from a point in the bulk to the nearest edge that it could get round. */
    public double toOpenRim(Vec offset) {
        double height = offset.dot(normal);
        boolean[] closedHere = closed[height >= 0 ? 0 : 1];
        double nearest = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < 4; edge++) {
            if (!closedHere[edge] && half(edge) < Double.POSITIVE_INFINITY) {
                double across = inside(edge, offset);
                double past = Math.max(0, Math.abs(offset.dot(outward(edge + 1))) - half(edge + 1));
                nearest = Math.min(nearest, across * across + past * past);
            }
        }
        return Math.sqrt(nearest + height * height);
    }

    /** The distance to the nearest edge that does not lead on to one of the surfaces {@code homes}. */
    public double toEdge(Vec offset, @Nullable BitSet homes) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < 4; edge++) {
            if (crossing(edge, homes) == null) {
                nearest = Math.min(nearest, inside(edge, offset));
            }
        }
        return nearest;
    }

    @Override
    public @Nullable Vec discNormal(Position middle, double radius, Vec scratch) {
        for (int edge = 0; edge < 4 && !charts.isEmpty(); edge++) {
            if (seams[edge] != null && inside(edge, offset(middle, scratch)) < radius) {
                return null;
            }
        }
        return normal;
    }

    /** The radius of the largest disc that lies flat once seams are unfolded: it holds no end of a seam. */
    public double flatRadius(Vec offset) {
        double radius = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < 4; edge++) {
            Seam seam = seams[edge];
            if (seam != null) {
                double across = inside(edge, offset);
                double toEnd = half(edge + 1) - Math.abs(offset.dot(outward(edge + 1)));
                radius = Math.min(radius, Math.min(Math.sqrt(across * across + toEnd * toEnd), across + seam.depth()));
            }
        }
        return radius;
    }

    @Nullable
    Seam crossing(int edge, @Nullable BitSet homes) {
        Seam seam = seams[edge];
        return seam != null && homes != null && homes.get(seam.to().surface) ? seam : null;
    }
}
