package org.rdsim.runtime.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.internal.geometry.Bounds;
import org.rdsim.model.internal.geometry.MeshHit;
import org.rdsim.model.internal.geometry.MeshPoint;
import org.rdsim.model.internal.geometry.TriangleMesh;

/**
 * The kernel of a closed mesh: the points that are in front of every triangle's plane, and so see all of its inside.
 * The depth in it is concave, so interpolating it between the nodes of a grid never gives too much.
 */
final class MeshKernel {
    private static final int NODES = 16_000;
    private static final int BLOCK = 4;

    /** A mesh is nearly convex if none of so many triangles is outside the kernel by this part of its least extent. */
    private static final int SAMPLES = 64;

    private static final double NEARLY_CONVEX = 0.02;

    private final Vec low;
    private final double side;
    private final double perSide;
    private final int countX;
    private final int countY;
    private final int countZ;
    private final double[] depths;

    /** By node, a triangle near it. */
    private final int[] guesses;

    private final KernelExit exit;

    private MeshKernel(TriangleMesh mesh, double[] planes) {
        Bounds bounds = mesh.bounds();
        side = Math.max(Math.cbrt(bounds.volume() / NODES), bounds.longestExtent() / 500);
        perSide = 1 / side;
        low = Vec.of(bounds.low());
        countX = 2 + (int) (bounds.extent(0) * perSide);
        countY = 2 + (int) (bounds.extent(1) * perSide);
        countZ = 2 + (int) (bounds.extent(2) * perSide);
        depths = new double[countX * countY * countZ];
        guesses = new int[depths.length];
        exit = new KernelExit(mesh, planes);
        int[] all = IntStream.range(0, mesh.count()).toArray();
        for (int k = 0; k < countZ; k += BLOCK) {
            for (int j = 0; j < countY; j += BLOCK) {
                for (int i = 0; i < countX; i += BLOCK) {
                    fillBlock(mesh, planes, all, i, j, k);
                }
            }
        }
    }

    /** Null unless the kernel is nearly all of the mesh's inside. */
    static @Nullable MeshKernel of(TriangleMesh mesh) {
        double[] planes = new double[4 * mesh.count()];
        Arrays.setAll(
                planes,
                i -> i % 4 < 3 ? mesh.normal(i / 4, i % 4) : mesh.normal(i / 4).dot(mesh.point(i / 4, 0)));
        int[] all = IntStream.range(0, mesh.count()).toArray();
        Bounds bounds = mesh.bounds();
        double slack = NEARLY_CONVEX * Math.min(bounds.extent(0), Math.min(bounds.extent(1), bounds.extent(2)));
        boolean fills = mesh.isClosed()
                && IntStream.range(0, SAMPLES)
                        .allMatch(i -> least(planes, all, Vec.of(mesh.center(i * mesh.count() / SAMPLES))) > -slack);
        return fills ? new MeshKernel(mesh, planes) : null;
    }

    private static double height(double[] planes, int triangle, Vec point) {
        int at = 4 * triangle;
        return planes[at] * point.x + planes[at + 1] * point.y + planes[at + 2] * point.z - planes[at + 3];
    }

    private static double least(double[] planes, int[] triangles, Vec point) {
        double least = Double.POSITIVE_INFINITY;
        for (int triangle : triangles) {
            double height = height(planes, triangle, point);
            least = height < least ? height : least;
        }
        return least;
    }

    /** Only the planes that are nearly the nearest to a block's middle can be the nearest to one of its nodes. */
    private void fillBlock(TriangleMesh mesh, double[] planes, int[] all, int fromX, int fromY, int fromZ) {
        double half = (BLOCK - 1) / 2.0;
        Vec middle = new Vec()
                .set(fromX + half, fromY + half, fromZ + half)
                .scale(side)
                .add(low);
        double bound = least(planes, all, middle) + 3.5 * half * side;
        int[] near = Arrays.stream(all)
                .filter(one -> height(planes, one, middle) <= bound)
                .toArray();
        Vec node = new Vec();
        MeshPoint found = new MeshPoint();
        for (int k = fromZ; k < Math.min(countZ, fromZ + BLOCK); k++) {
            for (int j = fromY; j < Math.min(countY, fromY + BLOCK); j++) {
                for (int i = fromX; i < Math.min(countX, fromX + BLOCK); i++) {
                    int at = i + countX * (j + countY * k);
                    depths[at] =
                            least(planes, near, node.set(i, j, k).scale(side).add(low));
                    guesses[at] = Math.abs(depths[at]) < 2 * side ? nearest(mesh, node, found) : near[0];
                }
            }
        }
    }

    private static int nearest(TriangleMesh mesh, Vec point, MeshPoint found) {
        mesh.tree().nearest(point.x, point.y, point.z, Double.POSITIVE_INFINITY, found);
        return found.triangle;
    }

    /** As {@link KernelExit#find}, for a way from a point of the kernel that leaves it near a part of its length. */
    boolean findExit(Vec from, Vec way, double part, MeshHit out) {
        int i = (int) ((from.x + part * way.x - low.x) * perSide + 0.5);
        int j = (int) ((from.y + part * way.y - low.y) * perSide + 0.5);
        int k = (int) ((from.z + part * way.z - low.z) * perSide + 0.5);
        return exit.find(guesses[i + countX * (j + countY * k)], from, way, out);
    }

    /** At most the depth of a point in the kernel, which is negative outside it. */
    double depth(double x, double y, double z) {
        double u = (x - low.x) * perSide;
        double v = (y - low.y) * perSide;
        double w = (z - low.z) * perSide;
        double pastX = past(u, countX);
        double pastY = past(v, countY);
        double pastZ = past(w, countZ);
        u -= pastX;
        v -= pastY;
        w -= pastZ;
        int i = (int) u;
        int j = (int) v;
        int k = (int) w;
        int at = i + countX * (j + countY * k);
        double near = inLayer(at, u - i, v - j);
        double far = inLayer(at + countX * countY, u - i, v - j);
        return near + (far - near) * (w - k) - side * (Math.abs(pastX) + Math.abs(pastY) + Math.abs(pastZ));
    }

    /** How far a coordinate is beyond the cells between so many nodes, with no branch to mispredict. */
    private static double past(double u, int nodes) {
        double last = nodes - 1.000001;
        return u - (Math.abs(u) - Math.abs(u - last) + last) / 2;
    }

    private double inLayer(int at, double u, double v) {
        double near = depths[at] + (depths[at + 1] - depths[at]) * u;
        double far = depths[at + countX] + (depths[at + countX + 1] - depths[at + countX]) * u;
        return near + (far - near) * v;
    }
}
