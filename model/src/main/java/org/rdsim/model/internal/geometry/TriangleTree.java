package org.rdsim.model.internal.geometry;

import java.util.function.IntPredicate;
import org.rdsim.model.Surface;

/**
 * Finds the triangles of one mesh by place. No public query allocates, and threads may share the tree. It knows nothing
 * of periodic walls.
 */
public final class TriangleTree {
    private final TriangleMesh mesh;
    final BoundsTree tree;

    TriangleTree(TriangleMesh mesh) {
        this.mesh = mesh;
        double[] blocks = new double[6 * mesh.count()];
        // The margin covers the rounding by which a hit may lie off its triangle.
        double margin =
                1e-13 * (mesh.bounds().low().length() + mesh.bounds().high().length());
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            for (int axis = 0; axis < 3; axis++) {
                double a = mesh.coordinate(mesh.corner(triangle, 0), axis);
                double b = mesh.coordinate(mesh.corner(triangle, 1), axis);
                double c = mesh.coordinate(mesh.corner(triangle, 2), axis);
                blocks[6 * triangle + axis] = Math.min(a, Math.min(b, c)) - margin;
                blocks[6 * triangle + 3 + axis] = Math.max(a, Math.max(b, c)) + margin;
            }
        }
        tree = new BoundsTree(blocks);
    }

    /**
     * Finds the nearest point of the mesh, if it is within {@code reach}, which may be infinite. Otherwise it returns
     * false, with the result's triangle -1 and its distance {@code reach}.
     */
    public boolean nearest(double x, double y, double z, double reach, MeshPoint result) {
        result.triangle = -1;
        result.bound = reach * reach;
        improve(x, y, z, result);
        result.distance = result.triangle < 0 ? reach : Math.sqrt(result.bound);
        return result.triangle >= 0;
    }

    /** Offers every triangle that could beat the result's bound. */
    void improve(double x, double y, double z, MeshPoint result) {
        if (mesh.count() > 0 && tree.distanceSquared(0, x, y, z) <= result.bound) {
            nearestIn(0, x, y, z, result);
        }
    }

    private void nearestIn(int node, double x, double y, double z, MeshPoint result) {
        int first = tree.first[node];
        if (tree.count[node] > 0) {
            for (int index = first; index < first + tree.count[node]; index++) {
                result.offer(mesh, tree.items[index], x, y, z);
            }
            return;
        }
        double left = tree.distanceSquared(first, x, y, z);
        double right = tree.distanceSquared(first + 1, x, y, z);
        boolean leftFirst = left <= right;
        if ((leftFirst ? left : right) <= result.bound) {
            nearestIn(leftFirst ? first : first + 1, x, y, z, result);
            if ((leftFirst ? right : left) <= result.bound) {
                nearestIn(leftFirst ? first + 1 : first, x, y, z, result);
            }
        }
    }

    /**
     * Finds the first triangle on the segment from a point by the step {@code (dx, dy, dz)}, both ends included.
     *
     * @param from the side from which a hit counts: with {@code FRONT}, only where the step runs against the normal
     * @param skip a triangle to pass over, such as the one that the segment starts on, or -1
     */
    public boolean firstHit(
            double x,
            double y,
            double z,
            double dx,
            double dy,
            double dz,
            Surface.Sides from,
            int skip,
            MeshHit result) {
        result.aim(x, y, z, dx, dy, dz, from, skip);
        if (mesh.count() > 0 && (dx != 0 || dy != 0 || dz != 0) && result.entry(tree.boxes, 0) <= 2) {
            hitIn(0, result);
        }
        return result.triangle >= 0;
    }

    private void hitIn(int node, MeshHit result) {
        int first = tree.first[node];
        if (tree.count[node] > 0) {
            for (int index = first; index < first + tree.count[node]; index++) {
                result.offer(mesh, tree.items[index]);
            }
            return;
        }
        double left = result.entry(tree.boxes, first);
        double right = result.entry(tree.boxes, first + 1);
        boolean leftFirst = left <= right;
        if ((leftFirst ? left : right) <= 2) {
            hitIn(leftFirst ? first : first + 1, result);
            if ((leftFirst ? right : left) <= result.fraction + 1e-14) {
                hitIn(leftFirst ? first + 1 : first, result);
            }
        }
    }

    /**
     * Visits each triangle within {@code reach} of a point, in no set order, for as long as the visitor returns true.
     * During a visit, {@code nearest} holds that triangle's nearest point and its distance.
     *
     * @return false if the visitor ended the search
     */
    public boolean visitWithin(double x, double y, double z, double reach, MeshPoint nearest, IntPredicate visitor) {
        return mesh.count() == 0 || visitIn(0, x, y, z, reach * reach, nearest, visitor);
    }

    private boolean visitIn(
            int node, double x, double y, double z, double bound, MeshPoint nearest, IntPredicate visitor) {
        if (tree.distanceSquared(node, x, y, z) > bound) {
            return true;
        }
        int first = tree.first[node];
        if (tree.count[node] == 0) {
            return visitIn(first, x, y, z, bound, nearest, visitor)
                    && visitIn(first + 1, x, y, z, bound, nearest, visitor);
        }
        for (int index = first; index < first + tree.count[node]; index++) {
            nearest.bound = bound;
            if (nearest.offer(mesh, tree.items[index], x, y, z)) {
                nearest.distance = Math.sqrt(nearest.bound);
                if (!visitor.test(tree.items[index])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a closed mesh encloses a point. One that is on it, to within rounding, may fall either way. */
    public boolean encloses(double x, double y, double z) {
        return mesh.isClosed() && isUnderOddCount(0, x, y, z, -1);
    }

    /** Whether one connected part of a closed mesh, taken alone, encloses a point. */
    boolean partEncloses(int part, double x, double y, double z) {
        return isUnderOddCount(0, x, y, z, part);
    }

    private boolean isUnderOddCount(int node, double x, double y, double z, int part) {
        double[] boxes = tree.boxes;
        int at = 6 * node;
        if (x < boxes[at] || x > boxes[at + 3] || y < boxes[at + 1] || y > boxes[at + 4] || z > boxes[at + 5]) {
            return false;
        }
        int first = tree.first[node];
        if (tree.count[node] == 0) {
            return isUnderOddCount(first, x, y, z, part) ^ isUnderOddCount(first + 1, x, y, z, part);
        }
        boolean odd = false;
        for (int index = first; index < first + tree.count[node]; index++) {
            int triangle = tree.items[index];
            odd ^= (part < 0 || mesh.partOf(triangle) == part) && isOver(triangle, x, y, z);
        }
        return odd;
    }

    /** Whether the line straight up from a point passes through a triangle. */
    boolean isOver(int triangle, double x, double y, double z) {
        double[] vertices = mesh.vertices;
        int a = 3 * mesh.corners[3 * triangle];
        int b = 3 * mesh.corners[3 * triangle + 1];
        int c = 3 * mesh.corners[3 * triangle + 2];
        double ax = vertices[a] - x;
        double ay = vertices[a + 1] - y;
        double bx = vertices[b] - x;
        double by = vertices[b + 1] - y;
        double cx = vertices[c] - x;
        double cy = vertices[c + 1] - y;
        double u = MeshHit.cross(bx, by, cx, cy);
        double v = MeshHit.cross(cx, cy, ax, ay);
        double w = MeshHit.cross(ax, ay, bx, by);
        double side = side(u, cx - bx, cy - by);
        return side != 0
                && side == side(v, ax - cx, ay - cy)
                && side == side(w, bx - ax, by - ay)
                && side * (u * (vertices[a + 2] - z) + v * (vertices[b + 2] - z) + w * (vertices[c + 2] - z)) > 0;
    }

    /** A point on an edge's line counts as moved by (ε, ε²), so that exactly one of the triangles there takes it. */
    private static double side(double cross, double runX, double runY) {
        return Math.signum(cross != 0 ? cross : runY != 0 ? -runY : runX);
    }
}
