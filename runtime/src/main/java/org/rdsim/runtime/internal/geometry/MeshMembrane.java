package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import java.util.Objects;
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

    /** By a smooth part of the mesh, a bound of this many cells is nearly the distance. */
    private static final double CLOSE_BOUND = 0.3;

    private static final ThreadLocal<DistanceField.Reading> READING =
            ThreadLocal.withInitial(DistanceField.Reading::new);
    private static final ThreadLocal<MeshPoint> POINT = ThreadLocal.withInitial(MeshPoint::new);
    private static final ThreadLocal<MeshHit> HIT = ThreadLocal.withInitial(MeshHit::new);

    private final TriangleMesh mesh;
    private final MeshCurvature curvature;
    private final MeshCreases creases;
    private final DistanceField field;
    private final TriangleGrid grid;

    /** Made on first use, since only the coarse engine asks for it. */
    private @Nullable MeshKernel kernel;

    private volatile boolean kernelSought;

    MeshMembrane(int index, MeshShape shape, Space space) {
        super(
                index,
                shape,
                Vec.of(shape.bounds().low().plus(shape.bounds().high()).times(0.5)),
                space);
        mesh = shape.mesh();
        curvature = new MeshCurvature(mesh);
        creases = new MeshCreases(mesh, curvature);
        field = new DistanceField(mesh, curvature);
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
            grid.nearest(place.x, place.y, place.z, Double.POSITIVE_INFINITY, nearest);
            at.facet = nearest.triangle;
        }
        return at.facet;
    }

    private boolean holds(int triangle, Vec place) {
        Vec direction = normal(triangle, new Vec());
        double slack = 100 * space.skin;
        boolean holds = Math.abs(inside(triangle, 0, place, direction)) < slack;
        if (holds && isOffEdges(triangle, place)) {
            return true;
        }
        for (int edge = 0; edge < 3 && holds; edge++) {
            double inside = inside(triangle, edge, place, outward(triangle, edge, direction));
            holds = inside >= 0 || inside > -slack * direction.length();
        }
        return holds;
    }

    /** A quick test that nearly every point of a triangle passes. */
    private boolean isOffEdges(int triangle, Vec place) {
        Vec a = corner(triangle, 0, new Vec()).addScaled(place, -1);
        Vec b = corner(triangle, 1, new Vec()).addScaled(place, -1);
        Vec c = corner(triangle, 2, new Vec()).addScaled(place, -1);
        Vec normal = normal(triangle, new Vec());
        Vec cross = new Vec();
        double least = OFF_EDGE * mesh.area(triangle);
        return cross.setCross(a, b).dot(normal) > least
                && cross.setCross(b, c).dot(normal) > least
                && cross.setCross(c, a).dot(normal) > least;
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
        for (int edge = isOffEdges(triangle, place) ? 3 : 0; edge < 3; edge++) {
            if (inside(triangle, edge, place, outward(triangle, edge, direction))
                    < OFF_EDGE * mesh.area(triangle) / 10) {
                place.scale(1 - OFF_EDGE).addScaled(Vec.of(mesh.center(triangle)), OFF_EDGE);
            }
        }
        point.add(place);
    }

    private MeshPoint nearest(Vec offset, double reach) {
        MeshPoint nearest = POINT.get();
        grid.nearest(offset.x + center.x, offset.y + center.y, offset.z + center.z, reach, nearest);
        return nearest;
    }

    @Override
    public double distance(Vec offset) {
        return nearest(offset, Double.POSITIVE_INFINITY).distance;
    }

    @Override
    public double clearance(Vec offset) {
        return Math.max(0, read(offset).distance);
    }

    private DistanceField.Reading read(Vec offset) {
        DistanceField.Reading reading = READING.get();
        field.read(offset.x + center.x, offset.y + center.y, offset.z + center.z, reading);
        return reading;
    }

    @Override
    public Vec project(Vec offset) {
        MeshPoint nearest = nearest(offset, Double.POSITIVE_INFINITY);
        return offset.set(nearest.x, nearest.y, nearest.z).addScaled(center, -1);
    }

    @Override
    public void measureFrom(Vec offset, Proximity out) {
        DistanceField.Reading reading = read(offset);
        out.side = 0;
        out.distance = Math.max(0, reading.distance);
        if (reading.smoothRadius > 0 && (out.rough || reading.distance > CLOSE_BOUND * field.side)) {
            out.curvatureRadius = reading.smoothRadius;
            return;
        }
        double x = offset.x + center.x;
        double y = offset.y + center.y;
        double z = offset.z + center.z;
        int triangle = reading.triangle;
        if (reading.distance < field.side) {
            MeshPoint near = POINT.get();
            grid.nearest(x, y, z, Double.POSITIVE_INFINITY, near);
            triangle = near.triangle;
            out.distance = near.distance;
        }
        out.curvatureRadius = curvature.at(triangle, x, y, z);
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
        MeshHit met = firstHit(offset, way.addScaled(offset, -1).addScaled(center, -1), 0, 1.001);
        return met.triangle < 0 ? Double.NaN : met.fromFront ? nearest.distance : -nearest.distance;
    }

    /** Traces a way between two parts of it. */
    private MeshHit firstHit(Vec offset, Vec way, double from, double to) {
        MeshHit met = HIT.get();
        grid.firstHit(
                offset.x + center.x + way.x * from,
                offset.y + center.y + way.y * from,
                offset.z + center.z + way.z * from,
                way.x * (to - from),
                way.y * (to - from),
                way.z * (to - from),
                met);
        return met;
    }

    /**
     * The flight stops on its own free path, short of the triangle, so it is on the right side of all the others too.
     */
    @Override
    void tryHit(Vec offset, Vec way, Hit hit) {
        double squared = way.dot(way);
        if (squared == 0) {
            return;
        }
        double length = Math.sqrt(squared);
        double from = 0;
        double to = hit.part + 1000 * space.skin / length;
        DistanceField.Reading reading = read(offset);
        if (reading.distance > length * to) {
            return;
        }
        // What lies in the empty ball needs no tracing, if that is the start of the way or its end.
        double approach = -reading.inBall.dot(way);
        double outside = reading.inBall.dot(reading.inBall) - reading.ballRadius * reading.ballRadius;
        double discriminant = approach * approach - squared * outside;
        if (discriminant > 0 && reading.ballRadius > 0) {
            double root = Math.sqrt(discriminant);
            double leaves = (approach + root) / squared;
            if (outside < 0) {
                from = leaves;
            } else if (leaves > to) {
                to = Math.min(to, (approach - root) / squared + 1000 * space.skin / length);
            }
        }
        if (from < to) {
            tryHit(offset, way, from, to, hit);
        }
    }

    @Override
    public double convexDepth(Vec offset) {
        MeshKernel known = kernel();
        return known == null ? 0 : known.depth(offset.x + center.x, offset.y + center.y, offset.z + center.z);
    }

    private @Nullable MeshKernel kernel() {
        if (!kernelSought) {
            synchronized (this) {
                kernel = kernelSought ? kernel : MeshKernel.of(mesh);
                kernelSought = true;
            }
        }
        return kernel;
    }

    /** The depth is concave along the way, so it is above 0 for as long as the line between its ends is. */
    @Override
    void tryHitFromInside(Vec offset, Vec way, Hit hit) {
        double after = convexDepth(new Vec().set(offset).add(way)) - space.tolerance;
        if (after <= 0 && way.dot(way) > 0) {
            double before = convexDepth(offset) - space.tolerance;
            double from = before > 0 ? before / (before - after) : 0;
            MeshHit met = HIT.get();
            if (from > 0
                    && Objects.requireNonNull(kernel)
                            .findExit(new Vec().set(offset).add(center), way, from, met)) {
                if (hit.takes(met.fraction + 2 * space.skin / way.dot(normal(met.triangle, offset)))) {
                    hit.setMirror(this, 1, offset);
                }
            } else {
                tryHit(offset, way, from, 1 + 1000 * space.skin / way.length(), hit);
            }
        }
    }

    private void tryHit(Vec offset, Vec way, double from, double to, Hit hit) {
        MeshHit met = firstHit(offset, way, from, to);
        if (met.triangle >= 0) {
            double descent = Math.abs(way.dot(normal(met.triangle, offset)));
            if (hit.takes(from + met.fraction * (to - from) - 2 * space.skin / descent)) {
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
