package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.internal.geometry.Bounds;
import org.rdsim.model.internal.geometry.MeshHit;
import org.rdsim.model.internal.geometry.MeshPoint;
import org.rdsim.model.internal.geometry.MeshShape;
import org.rdsim.model.internal.geometry.TriangleGrid;
import org.rdsim.model.internal.geometry.TriangleMesh;

/** A membrane of triangles, which are its facets. */
public final class MeshMembrane extends CurvedMembrane {
    /** A way that is this nearly along an edge does not cross it. */
    private static final double GRAZING = 1e-14;

    /** A radius of curvature of this many cells makes the grid's distances good enough for a lone particle. */
    private static final double FINE_GRID = 10;

    /** A way of fewer cells is traced sooner than its clearance is looked up. */
    private static final double LONG_WAY = 6;

    private static final ThreadLocal<MeshPoint> POINT = ThreadLocal.withInitial(MeshPoint::new);
    private static final ThreadLocal<MeshHit> HIT = ThreadLocal.withInitial(MeshHit::new);

    private final TriangleMesh mesh;
    private final MeshCurvature curvature;
    private final MeshCreases creases;
    private final DistanceField field;
    private final TriangleGrid grid;

    MeshMembrane(int index, MeshShape shape, Space space) {
        super(
                index,
                shape,
                Vec.of(shape.bounds().low().plus(shape.bounds().high()).times(0.5)),
                space);
        mesh = shape.mesh();
        curvature = new MeshCurvature(mesh);
        creases = new MeshCreases(mesh, curvature);
        field = new DistanceField(mesh);
        grid = new TriangleGrid(mesh);
    }

    @Override
    public double measure() {
        return mesh.area();
    }

    @Override
    double halfExtent(int axis) {
        return mesh.bounds().extent(axis) / 2;
    }

    @Override
    double leastCurvatureRadius() {
        return curvature.least;
    }

    @Override
    public double curvatureRadius(Position at) {
        Vec place = place(at, new Vec());
        return curvature.at(triangle(at, place), place.x, place.y, place.z);
    }

    @Override
    public double roomByEdges(Vec offset, double part, double most) {
        return creases.edges.distance(offset.x + center.x, offset.y + center.y, offset.z + center.z, part, most);
    }

    @Override
    public double roomByCorners(Position at, double part, double most) {
        Vec place = place(at, new Vec());
        return creases.corners.distance(place.x, place.y, place.z, part, most);
    }

    @Override
    public double smoothRadius(Position at) {
        Vec place = place(at, new Vec());
        int triangle = triangle(at, place);
        double least = Double.POSITIVE_INFINITY;
        Vec outward = new Vec();
        for (int edge = curvature.isSmooth(triangle) ? 3 : 0; edge < 3; edge++) {
            least = Math.min(
                    least,
                    inside(
                            triangle,
                            edge,
                            place,
                            outward(triangle, edge, outward).normalize()));
        }
        return least;
    }

    /** A point's image in the coordinates of the mesh. */
    private Vec place(Vec point, Vec out) {
        return offset(point, out).add(center);
    }

    private Vec corner(int triangle, int corner, Vec out) {
        int vertex = mesh.corner(triangle, corner);
        return out.set(mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
    }

    private Vec normal(int triangle, Vec out) {
        return out.set(mesh.normal(triangle, 0), mesh.normal(triangle, 1), mesh.normal(triangle, 2));
    }

    /** The direction in a triangle that leaves over an edge, as long as that edge. */
    private Vec outward(int triangle, int edge, Vec out) {
        corner(triangle, edge == 2 ? 0 : edge + 1, out).addScaled(corner(triangle, edge, new Vec()), -1);
        return out.setCross(out, normal(triangle, new Vec()));
    }

    /** How far inside an edge a place is, times the length of {@code outward}. */
    private double inside(int triangle, int edge, Vec place, Vec outward) {
        return corner(triangle, edge, new Vec()).addScaled(place, -1).dot(outward);
    }

    /** The position's triangle: the one that it names if it lies in that, or else the nearest, which it then names. */
    private int triangle(Position at, Vec place) {
        int triangle = at.facet;
        if (triangle < 0 || triangle >= mesh.count() || !holds(triangle, place)) {
            MeshPoint nearest = POINT.get();
            mesh.tree().nearest(place.x, place.y, place.z, Double.POSITIVE_INFINITY, nearest);
            at.facet = nearest.triangle;
        }
        return at.facet;
    }

    private boolean holds(int triangle, Vec place) {
        Vec direction = normal(triangle, new Vec());
        double slack = 100 * space.skin;
        boolean holds = Math.abs(inside(triangle, 0, place, direction)) < slack;
        for (int edge = 0; edge < 3 && holds; edge++) {
            double inside = inside(triangle, edge, place, outward(triangle, edge, direction));
            holds = inside >= 0 || inside > -slack * direction.length();
        }
        return holds;
    }

    @Override
    public Vec normal(Position at, Vec out) {
        return normal(triangle(at, place(at, out)), out);
    }

    @Override
    public void snap(Position point, Vec place) {
        int triangle = triangle(point, place(point, place));
        point.addScaled(place, -1);
        if (!holds(triangle, place)) {
            project(place.addScaled(center, -1)).add(center);
        }
        Vec direction = normal(triangle, new Vec());
        place.addScaled(direction, inside(triangle, 0, place, direction));
        for (int edge = 0; edge < 3; edge++) {
            if (inside(triangle, edge, place, outward(triangle, edge, direction))
                    < OFF_EDGE * mesh.area(triangle) / 10) {
                place.scale(1 - OFF_EDGE).addScaled(Vec.of(mesh.center(triangle)), OFF_EDGE);
            }
        }
        point.add(place);
    }

    private MeshPoint nearest(Vec offset, double reach) {
        MeshPoint nearest = POINT.get();
        mesh.tree().nearest(offset.x + center.x, offset.y + center.y, offset.z + center.z, reach, nearest);
        return nearest;
    }

    @Override
    public double distance(Vec offset) {
        return nearest(offset, Double.POSITIVE_INFINITY).distance;
    }

    @Override
    public double clearance(Vec offset) {
        MeshPoint bound = POINT.get();
        field.bound(offset.x + center.x, offset.y + center.y, offset.z + center.z, bound);
        return Math.max(0, bound.distance);
    }

    @Override
    public Vec project(Vec offset) {
        MeshPoint nearest = nearest(offset, Double.POSITIVE_INFINITY);
        return offset.set(nearest.x, nearest.y, nearest.z).addScaled(center, -1);
    }

    @Override
    public void measureFrom(Vec offset, Proximity out) {
        MeshPoint near = POINT.get();
        double x = offset.x + center.x;
        double y = offset.y + center.y;
        double z = offset.z + center.z;
        field.bound(x, y, z, near);
        if (near.distance < field.side
                && !(out.rough && curvature.at(near.triangle, x, y, z) > FINE_GRID * field.side)) {
            mesh.tree().nearestFrom(near.triangle, x, y, z, near);
        }
        out.distance = Math.max(0, near.distance);
        out.curvatureRadius = curvature.at(near.triangle, x, y, z);
        out.side = 0;
    }

    @Override
    public double height(Vec offset, double reach) {
        if (clearance(offset) >= reach) {
            return Double.NaN;
        }
        MeshPoint nearest = nearest(offset, reach);
        if (nearest.triangle < 0) {
            return Double.NaN;
        }
        Vec rise = new Vec().set(offset).add(center).addScaled(new Vec().set(nearest.x, nearest.y, nearest.z), -1);
        Vec normal = normal(nearest.triangle, new Vec());
        double height = rise.dot(normal);
        if (rise.flatten(normal).length() <= 1e-3 * nearest.distance + space.skin / 10) {
            return height;
        }
        // Beside an edge the normal of either triangle may mislead, so the way to a point just within one decides.
        Vec way = Vec.of(mesh.center(nearest.triangle))
                .scale(1e-3)
                .addScaled(rise.set(nearest.x, nearest.y, nearest.z), 1 - 1e-3);
        MeshHit met = firstHit(offset, way.addScaled(offset, -1).addScaled(center, -1), 1.001);
        return met.triangle < 0 ? Double.NaN : met.fromFront ? nearest.distance : -nearest.distance;
    }

    private MeshHit firstHit(Vec offset, Vec way, double stretch) {
        MeshHit met = HIT.get();
        grid.firstHit(
                offset.x + center.x,
                offset.y + center.y,
                offset.z + center.z,
                way.x * stretch,
                way.y * stretch,
                way.z * stretch,
                met);
        return met;
    }

    /**
     * The flight stops on its own free path, short of the triangle, so it is on the right side of all the others too.
     */
    @Override
    void tryHit(Vec offset, Vec way, Hit hit) {
        double length = way.length();
        double stretch = hit.part + 1000 * space.skin / length;
        if (length == 0 || (length > LONG_WAY * field.side && clearance(offset) > length * stretch)) {
            return;
        }
        MeshHit met = firstHit(offset, way, stretch);
        if (met.triangle >= 0) {
            double descent = Math.abs(way.dot(normal(met.triangle, offset)));
            if (hit.takes(met.fraction * stretch - 2 * space.skin / descent)) {
                hit.setMirror(this, met.fromFront ? 1 : -1, offset);
            }
        }
    }

    @Override
    void tryEdges(Position at, Vec way, BitSet homes, Hit hit, Vec place) {
        int triangle = triangle(at, place(at, place));
        Vec outward = new Vec();
        int first = -1;
        for (int edge = 0; edge < 3; edge++) {
            double speed = way.dot(outward(triangle, edge, outward));
            if (speed > 0
                    && speed * speed > GRAZING * GRAZING * way.dot(way) * outward.dot(outward)
                    && hit.takes(inside(triangle, edge, place, outward) / speed)) {
                first = edge;
            }
        }
        if (first >= 0) {
            outward(triangle, first, outward).normalize();
            int next = mesh.neighbour(triangle, first);
            if (next < 0) {
                hit.setMirror(outward);
            } else {
                hit.setSeam(
                        outward,
                        outward(next, mesh.neighbourEdge(triangle, first), place)
                                .normalize()
                                .scale(-1),
                        this,
                        next);
            }
        }
    }

    @Override
    public UniformSampler sampler(@Nullable Bounds block) {
        return new TriangleSampler(mesh, block != null && liesInside() ? block : mesh.bounds());
    }
}
