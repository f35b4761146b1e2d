package org.rdsim.runtime.internal.geometry;

import org.rdsim.model.internal.geometry.MeshHit;
import org.rdsim.model.internal.geometry.TriangleMesh;

/** Finds the one triangle that a ray from a {@link MeshKernel} meets, by walking over the mesh from a guess. */
final class KernelExit {
    private static final int MOST_STEPS = 8;

    /** A ray that comes within this part of a triangle of its edge is left to a watertight search. */
    private static final double MARGIN = 1e-6;

    private final TriangleMesh mesh;
    private final double[] planes;

    /** For each edge of each triangle, the linear function that is 0 on it and 1 at the corner opposite. */
    private final double[] shares;

    KernelExit(TriangleMesh mesh, double[] planes) {
        this.mesh = mesh;
        this.planes = planes;
        shares = new double[12 * mesh.count()];
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            for (int edge = 0; edge < 3; edge++) {
                Vec start = Vec.of(mesh.point(triangle, edge));
                Vec run = Vec.of(mesh.point(triangle, (edge + 1) % 3)).addScaled(start, -1);
                Vec inward = new Vec().setCross(Vec.of(mesh.normal(triangle)), run).scale(0.5 / mesh.area(triangle));
                int at = 12 * triangle + 4 * edge;
                shares[at] = inward.x;
                shares[at + 1] = inward.y;
                shares[at + 2] = inward.z;
                shares[at + 3] = inward.dot(start);
            }
        }
    }

    /** Sets the triangle and the part of the way at which it is met, which may be above 1. False if it gives up. */
    boolean find(int guess, Vec from, Vec way, MeshHit out) {
        int triangle = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            int at = 4 * triangle;
            double descent = -(planes[at] * way.x + planes[at + 1] * way.y + planes[at + 2] * way.z);
            double part = value(planes, at, from.x, from.y, from.z) / descent;
            if (!(descent > 0)) {
                return false;
            }
            double x = from.x + part * way.x;
            double y = from.y + part * way.y;
            double z = from.z + part * way.z;
            double first = value(shares, 3 * at, x, y, z);
            double second = value(shares, 3 * at + 4, x, y, z);
            double third = value(shares, 3 * at + 8, x, y, z);
            if (first > MARGIN && second > MARGIN && third > MARGIN) {
                out.triangle = triangle;
                out.fraction = part;
                return true;
            }
            triangle = mesh.neighbour(triangle, first < second && first < third ? 0 : second < third ? 1 : 2);
        }
        return false;
    }

    private static double value(double[] functions, int at, double x, double y, double z) {
        return functions[at] * x + functions[at + 1] * y + functions[at + 2] * z - functions[at + 3];
    }
}
