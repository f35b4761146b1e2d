package org.rdsim.runtime.internal.geometry;

import org.rdsim.model.internal.geometry.MeshHit;
import org.rdsim.model.internal.geometry.TriangleMesh;

/** Finds the one triangle that a ray from a {@link MeshKernel} meets, by walking over the mesh from a guess. */
final class KernelExit {
    private static final int MOST_STEPS = 8;

    /** A ray that comes within this part of a triangle of its edge is left to a watertight search. */
    private static final double MARGIN = 1e-6;

    /**
     * A triangle's record is read in one piece. It holds three linear functions, which are the height over it and the
     * weights of the corners opposite its first two edges, and then its three neighbours.
     */
    private static final int WIDTH = 16;

    private static final int NEIGHBOURS = 12;

    private final double[] records;

    KernelExit(TriangleMesh mesh, double[] planes) {
        records = new double[WIDTH * mesh.count()];
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            System.arraycopy(planes, 4 * triangle, records, WIDTH * triangle, 4);
            for (int edge = 0; edge < 2; edge++) {
                Vec start = Vec.of(mesh.point(triangle, edge));
                Vec run = Vec.of(mesh.point(triangle, edge + 1)).addScaled(start, -1);
                Vec inward =
                        new Vec().setCross(Vec.of(mesh.normal(triangle)), run).scale(0.5 / mesh.area(triangle));
                int at = WIDTH * triangle + 4 * (1 + edge);
                records[at] = inward.x;
                records[at + 1] = inward.y;
                records[at + 2] = inward.z;
                records[at + 3] = inward.dot(start);
            }
            for (int edge = 0; edge < 3; edge++) {
                records[WIDTH * triangle + NEIGHBOURS + edge] = mesh.neighbour(triangle, edge);
            }
        }
    }

    /** Sets the triangle and the part of the way at which it is met, which may be above 1. False if it gives up. */
    boolean find(int guess, Vec from, Vec way, MeshHit out) {
        int triangle = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            int at = WIDTH * triangle;
            double descent = -(records[at] * way.x + records[at + 1] * way.y + records[at + 2] * way.z);
            double part = value(at, from.x, from.y, from.z) / descent;
            if (!(descent > 0)) {
                return false;
            }
            double x = from.x + part * way.x;
            double y = from.y + part * way.y;
            double z = from.z + part * way.z;
            double first = value(at + 4, x, y, z);
            double second = value(at + 8, x, y, z);
            double third = 1 - first - second;
            if (first > MARGIN && second > MARGIN && third > MARGIN) {
                out.triangle = triangle;
                out.fraction = part;
                return true;
            }
            triangle = (int) records[at + NEIGHBOURS + (first < second && first < third ? 0 : second < third ? 1 : 2)];
        }
        return false;
    }

    private double value(int at, double x, double y, double z) {
        return records[at] * x + records[at + 1] * y + records[at + 2] * z - records[at + 3];
    }
}
