package org.rdsim.runtime.internal.geometry;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.rdsim.model.internal.geometry.Bounds;
import org.rdsim.model.internal.geometry.MeshPoint;
import org.rdsim.model.internal.geometry.TriangleMesh;

/**
 * Balls that hold no part of a mesh, two for each cell of a grid: one on the side of the cell's centre, and one across
 * the mesh. Where the mesh is smooth they are much larger than the cell and nearly touch it, so they bound the distance
 * closely, and most ways need no tracing. Threads share the field; its cells are filled on first use, and always alike.
 */
final class DistanceField {
    private static final int MOST_CELLS = 150_000;

    /** Lengths in sides of a cell: the mesh's mean radius of curvature, if there are enough cells. */
    private static final double MEAN_RADIUS = 10;

    /** The least radius of curvature at a smooth cell. */
    private static final double SMOOTH_RADIUS = 6;

    /** How far the centres of its balls are from the mesh. */
    private static final double DEPTH = 4;

    /** By how much they may miss the point of the mesh that is nearest to its centre. */
    private static final double MISS = 0.1;

    /** A cell holds one more than its triangle, its radius of curvature if it is smooth, and the balls, as floats. */
    private static final int STRIDE = 10;

    private static final int RADIUS = 1;
    private static final int OWN_BALL = 2;
    private static final int OTHER_BALL = 6;

    /** What the field knows of a point. Its owner reuses it, on one thread. */
    static final class Reading {
        /** A triangle that is nearly the nearest. */
        int triangle;

        /** The mesh's radius of curvature, if it is so smooth here that the distance is short by little; else 0. */
        double smoothRadius;

        /** At most the distance to the mesh. It may be negative. */
        double distance;

        /** The point's offset from the centre of the ball that it is deepest in. */
        final Vec inBall = new Vec();

        double ballRadius;
    }

    final double side;

    private final TriangleMesh mesh;
    private final MeshCurvature curvature;
    private final Vec low;
    private final double perSide;
    private final int[] counts = new int[3];
    private final AtomicIntegerArray cells;

    DistanceField(TriangleMesh mesh, MeshCurvature curvature) {
        this.mesh = mesh;
        this.curvature = curvature;
        Bounds bounds = mesh.bounds().grown(mesh.bounds().longestExtent() / 16);
        low = Vec.of(bounds.low());
        side = Math.max(
                Math.min(curvature.mean, bounds.longestExtent() / 2) / MEAN_RADIUS,
                Math.cbrt(bounds.volume() / Math.min(MOST_CELLS, 500 + 4.0 * mesh.count())));
        perSide = 1 / side;
        Arrays.setAll(counts, axis -> (int) Math.ceil(bounds.extent(axis) / side));
        cells = new AtomicIntegerArray(STRIDE * counts[0] * counts[1] * counts[2]);
    }

    void read(double x, double y, double z, Reading out) {
        double u = x - low.x;
        double v = y - low.y;
        double w = z - low.z;
        int i = index(u, 0);
        int j = index(v, 1);
        int k = index(w, 2);
        int at = STRIDE * (i + counts[0] * (j + counts[1] * k));
        if (cells.getAcquire(at) == 0) {
            fill(at, new Vec().set(i + 0.5, j + 0.5, k + 0.5).scale(side));
        }
        out.triangle = cells.getPlain(at) - 1;
        out.smoothRadius = get(at + RADIUS);
        readBall(at + OWN_BALL, u, v, w, out);
        if (out.distance < 0 && get(at + OTHER_BALL + 3) > 0) {
            double own = out.distance;
            readBall(at + OTHER_BALL, u, v, w, out);
            if (out.distance < own) {
                readBall(at + OWN_BALL, u, v, w, out);
            }
        }
        if (!covers(u, v, w)) {
            out.smoothRadius = 0;
            out.distance = Math.max(out.distance, distanceToBounds(x, y, z));
        }
    }

    private void readBall(int at, double u, double v, double w, Reading out) {
        out.ballRadius = get(at + 3);
        out.distance = out.ballRadius
                - out.inBall.set(u - get(at), v - get(at + 1), w - get(at + 2)).length();
    }

    private boolean covers(double u, double v, double w) {
        return u >= 0 && v >= 0 && w >= 0 && u <= side * counts[0] && v <= side * counts[1] && w <= side * counts[2];
    }

    private double distanceToBounds(double x, double y, double z) {
        Bounds bounds = mesh.bounds();
        double dx = Math.max(0, Math.max(bounds.low().x() - x, x - bounds.high().x()));
        double dy = Math.max(0, Math.max(bounds.low().y() - y, y - bounds.high().y()));
        double dz = Math.max(0, Math.max(bounds.low().z() - z, z - bounds.high().z()));
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    private int index(double offset, int axis) {
        return Math.max(0, Math.min(counts[axis] - 1, (int) (offset * perSide)));
    }

    private float get(int at) {
        return Float.intBitsToFloat(cells.getPlain(at));
    }

    private void set(int at, float value) {
        cells.setPlain(at, Float.floatToRawIntBits(value));
    }

    /** Writes nothing but final values, since another thread may be reading the cell already. */
    private void fill(int at, Vec middle) {
        MeshPoint nearest = new MeshPoint();
        float[] own = ballAt(middle, nearest);
        float[] other = new float[4];
        int triangle = nearest.triangle;
        double distance = nearest.distance;
        double radius = curvature.at(triangle, nearest.x, nearest.y, nearest.z);
        boolean smooth = radius > SMOOTH_RADIUS * side;
        if (smooth && distance < DEPTH * side) {
            Vec foot = new Vec().set(nearest.x, nearest.y, nearest.z).addScaled(low, -1);
            Vec rise = distance < MISS * side
                    ? Vec.of(mesh.normal(triangle))
                    : new Vec().setDifference(middle, foot).normalize();
            float[] front = ballAt(new Vec().set(foot).addScaled(rise, DEPTH * side), nearest);
            float[] back = distance < side ? ballAt(foot.addScaled(rise, -DEPTH * side), nearest) : other;
            double least = (DEPTH - MISS) * side;
            smooth = front[3] > least && (distance >= side || back[3] > least);
            own = smooth ? front : own;
            other = smooth ? back : other;
        }
        set(at + RADIUS, smooth ? (float) radius : 0);
        for (int i = 0; i < 4; i++) {
            set(at + OWN_BALL + i, own[i]);
            set(at + OTHER_BALL + i, other[i]);
        }
        cells.setRelease(at, triangle + 1);
    }

    /** The centre and the radius of the largest empty ball about a point, less a margin for rounding. */
    private float[] ballAt(Vec center, MeshPoint nearest) {
        float[] ball = {(float) center.x, (float) center.y, (float) center.z, 0};
        mesh.tree().nearest(low.x + ball[0], low.y + ball[1], low.z + ball[2], Double.POSITIVE_INFINITY, nearest);
        ball[3] = Math.nextDown((float) (nearest.distance - 1e-6 * side));
        return ball;
    }
}
