package org.rdsim.runtime.internal.geometry;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import org.rdsim.model.internal.geometry.Bounds;
import org.rdsim.model.internal.geometry.MeshPoint;
import org.rdsim.model.internal.geometry.TriangleMesh;

/**
 * Bounds on the distance to a mesh, from the nearest triangle to the centre of each cell of a grid. They spare a point
 * that is far from it a search, which inside a round shape would visit most of the triangles. Threads share the field;
 * its cells are filled on first use, and always alike.
 */
final class DistanceField {
    private static final int CELLS = 150_000;

    private final TriangleMesh mesh;
    private final Vec low;
    final double side;
    private final double perSide;
    private final int[] counts = new int[3];

    /** The distance as a float in the high half, and one more than the triangle in the low. */
    private final AtomicLongArray cells;

    DistanceField(TriangleMesh mesh) {
        this.mesh = mesh;
        Bounds bounds = mesh.bounds().grown(mesh.bounds().longestExtent() / 16);
        low = Vec.of(bounds.low());
        side = Math.cbrt(bounds.volume() / Math.min(CELLS, 1000 + 20.0 * mesh.count()));
        perSide = 1 / side;
        Arrays.setAll(counts, axis -> (int) Math.ceil(bounds.extent(axis) / side));
        cells = new AtomicLongArray(counts[0] * counts[1] * counts[2]);
    }

    /** Leaves a triangle that is nearly the nearest in {@code out}, with a distance that is at most the true one. */
    void bound(double x, double y, double z, MeshPoint out) {
        int i = index(x - low.x, 0);
        int j = index(y - low.y, 1);
        int k = index(z - low.z, 2);
        double cx = low.x + (i + 0.5) * side;
        double cy = low.y + (j + 0.5) * side;
        double cz = low.z + (k + 0.5) * side;
        int at = i + counts[0] * (j + counts[1] * k);
        long cell = cells.getOpaque(at);
        if (cell == 0) {
            mesh.tree().nearest(cx, cy, cz, Double.POSITIVE_INFINITY, out);
            cell = ((long) Float.floatToRawIntBits(Math.nextDown((float) out.distance)) << 32) | (out.triangle + 1);
            cells.setOpaque(at, cell);
        }
        out.triangle = (int) cell - 1;
        double toCenter = Math.sqrt((x - cx) * (x - cx) + (y - cy) * (y - cy) + (z - cz) * (z - cz));
        out.distance = Float.intBitsToFloat((int) (cell >> 32)) - toCenter;
        if (toCenter > side) {
            Bounds bounds = mesh.bounds();
            double dx =
                    Math.max(0, Math.max(bounds.low().x() - x, x - bounds.high().x()));
            double dy =
                    Math.max(0, Math.max(bounds.low().y() - y, y - bounds.high().y()));
            double dz =
                    Math.max(0, Math.max(bounds.low().z() - z, z - bounds.high().z()));
            out.distance = Math.max(out.distance, Math.sqrt(dx * dx + dy * dy + dz * dz));
        }
    }

    private int index(double offset, int axis) {
        return Math.max(0, Math.min(counts[axis] - 1, (int) (offset * perSide)));
    }
}
