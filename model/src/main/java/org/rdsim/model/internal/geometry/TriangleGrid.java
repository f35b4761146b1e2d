package org.rdsim.model.internal.geometry;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;

/**
 * Lists the triangles in each cell of a grid. That is quicker than the tree for a point close to the mesh, and for a
 * short segment, whose cells it walks (Amanatides and Woo 1987).
 * Threads share the grid; its cells are filled on first use, and always alike.
 */
public final class TriangleGrid {
    private static final int MOST_CELLS = 400_000;
    private static final int CELLS_PER_TRIANGLE = 8;

    /** A segment that crosses more borders of cells, or comes to a cell with more triangles, is left to the tree. */
    private static final int MOST_BORDERS = 24;

    private static final int MOST_TRIANGLES = 48;

    private static final int[] EMPTY = {};
    private static final int[] CROWDED = {};

    private final TriangleMesh mesh;
    private final double lowX;
    private final double lowY;
    private final double lowZ;
    private final double side;
    private final double perSide;
    private final int countX;
    private final int countY;
    private final int countZ;

    /** Covers the rounding in the walk, and in the normal of a sliver. */
    private final double margin;

    /** For each triangle its normal, and the product of that with its points. */
    private final double[] planes;

    private final AtomicReferenceArray<int[]> cells;

    public TriangleGrid(TriangleMesh mesh) {
        this.mesh = mesh;
        Bounds bounds = mesh.bounds().grown(mesh.bounds().longestExtent() / 8);
        lowX = bounds.low().x();
        lowY = bounds.low().y();
        lowZ = bounds.low().z();
        side = Math.cbrt(bounds.volume() / Math.min(MOST_CELLS, 1000 + (double) CELLS_PER_TRIANGLE * mesh.count()));
        perSide = 1 / side;
        countX = (int) Math.ceil(bounds.extent(0) * perSide);
        countY = (int) Math.ceil(bounds.extent(1) * perSide);
        countZ = (int) Math.ceil(bounds.extent(2) * perSide);
        margin = 1e-6 * bounds.longestExtent() + 1e-13 * bounds.high().length();
        cells = new AtomicReferenceArray<>(countX * countY * countZ);
        planes = new double[4 * mesh.count()];
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            System.arraycopy(mesh.normals, 3 * triangle, planes, 4 * triangle, 3);
            planes[4 * triangle + 3] = mesh.normal(triangle).dot(mesh.point(triangle, 0));
        }
    }

    /** As {@link TriangleTree#nearest}. */
    public void nearest(double x, double y, double z, double reach, MeshPoint result) {
        double u = (x - lowX) * perSide;
        double v = (y - lowY) * perSide;
        double w = (z - lowZ) * perSide;
        double covered = 0;
        result.triangle = -1;
        result.bound = reach * reach;
        if (spans(u, 0, countX) && spans(v, 0, countY) && spans(w, 0, countZ)) {
            int[] triangles = trianglesIn((int) u + countX * ((int) v + countY * (int) w));
            for (int triangle : triangles) {
                result.offer(mesh, triangle, x, y, z);
            }
            double off = Math.max(offMiddle(u), Math.max(offMiddle(v), offMiddle(w)));
            covered = triangles == CROWDED ? 0 : (0.5 - off) * side + margin;
        }
        if (result.bound >= covered * covered) {
            mesh.tree().improve(x, y, z, result);
        }
        result.distance = result.triangle < 0 ? reach : Math.sqrt(result.bound);
    }

    private static double offMiddle(double at) {
        return Math.abs(at - (int) at - 0.5);
    }

    /** As {@link TriangleTree#firstHit}, from both sides and with no triangle passed over. */
    public void firstHit(double x, double y, double z, double dx, double dy, double dz, MeshHit result) {
        if (!walk(x, y, z, dx, dy, dz, result)) {
            mesh.tree().firstHit(x, y, z, dx, dy, dz, Surface.Sides.BOTH, -1, result);
        }
    }

    /** False if the segment is left to the tree. */
    private boolean walk(double x, double y, double z, double dx, double dy, double dz, MeshHit result) {
        double u = (x - lowX) * perSide;
        double v = (y - lowY) * perSide;
        double w = (z - lowZ) * perSide;
        double du = dx * perSide;
        double dv = dy * perSide;
        double dw = dz * perSide;
        if (!(spans(u, du, countX) && spans(v, dv, countY) && spans(w, dw, countZ))
                || Math.abs(du) + Math.abs(dv) + Math.abs(dw) > MOST_BORDERS) {
            return false;
        }
        // The parts of the segment between two borders along each axis, and those before the next border.
        double everyX = 1 / Math.abs(du);
        double everyY = 1 / Math.abs(dv);
        double everyZ = 1 / Math.abs(dw);
        double nextX = toBorder(u, du) * everyX;
        double nextY = toBorder(v, dv) * everyY;
        double nextZ = toBorder(w, dw) * everyZ;
        int strideX = du < 0 ? -1 : 1;
        int strideY = dv < 0 ? -countX : countX;
        int strideZ = dw < 0 ? -countX * countY : countX * countY;
        int cell = (int) u + countX * ((int) v + countY * (int) w);
        boolean aimed = false;
        result.triangle = -1;
        result.fraction = 1;
        while (true) {
            int[] triangles = trianglesIn(cell);
            if (triangles == CROWDED) {
                return false;
            }
            for (int triangle : triangles) {
                int at = 4 * triangle;
                double start = planes[at] * x + planes[at + 1] * y + planes[at + 2] * z - planes[at + 3];
                double end = start + planes[at] * dx + planes[at + 1] * dy + planes[at + 2] * dz;
                if (Math.abs(start + end) <= Math.abs(start - end) + 2 * margin) {
                    if (!aimed) {
                        result.aim(x, y, z, dx, dy, dz, Surface.Sides.BOTH, -1);
                        aimed = true;
                    }
                    result.offer(mesh, triangle);
                }
            }
            if (nextX >= result.fraction && nextY >= result.fraction && nextZ >= result.fraction) {
                return true;
            }
            if (nextX <= nextY && nextX <= nextZ) {
                cell += strideX;
                nextX += everyX;
            } else if (nextY <= nextZ) {
                cell += strideY;
                nextY += everyY;
            } else {
                cell += strideZ;
                nextZ += everyZ;
            }
        }
    }

    /** Whether both ends are within the grid along an axis, by more than rounding. */
    private static boolean spans(double from, double run, int count) {
        return from > 0 && from < count && from + run > 1e-6 && from + run < count - 1e-6;
    }

    /** Above 0 for a run of 0, so that its product with infinity is infinite. */
    private static double toBorder(double from, double run) {
        double within = from - (int) from;
        return run < 0 ? within + Double.MIN_NORMAL : 1 - within;
    }

    private int[] trianglesIn(int cell) {
        int[] triangles = cells.getAcquire(cell);
        if (triangles == null) {
            triangles = gather(cell % countX, cell / countX % countY, cell / countX / countY);
            cells.setRelease(cell, triangles);
        }
        return triangles;
    }

    /** All that reach into a cell, and a few that only come close. */
    private int[] gather(int i, int j, int k) {
        double x = lowX + (i + 0.5) * side;
        double y = lowY + (j + 0.5) * side;
        double z = lowZ + (k + 0.5) * side;
        double half = side / 2 + 2 * margin;
        Bounds block = Bounds.of(new Vector3(x, y, z)).grown(half);
        int[] found = new int[MOST_TRIANGLES + 1];
        int[] size = {0};
        boolean all = mesh.tree().visitWithin(x, y, z, Math.sqrt(3) * half, new MeshPoint(), triangle -> {
            int at = 4 * triangle;
            double height = planes[at] * x + planes[at + 1] * y + planes[at + 2] * z - planes[at + 3];
            double reach = half * (Math.abs(planes[at]) + Math.abs(planes[at + 1]) + Math.abs(planes[at + 2]));
            if (Math.abs(height) <= reach && mesh.boundsOf(triangle).touches(block)) {
                found[size[0]++] = triangle;
            }
            return size[0] <= MOST_TRIANGLES;
        });
        return !all ? CROWDED : size[0] == 0 ? EMPTY : Arrays.copyOf(found, size[0]);
    }
}
