package org.rdsim.runtime.internal.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rdsim.model.internal.geometry.Bounds;
import org.rdsim.model.internal.geometry.TriangleMesh;

/**
 * How tightly a mesh bends, place by place. A patch of area A whose edges have lengths ℓ and bend by angles θ has the
 * radius 2A / Σ|θ|ℓ, which is R for a sphere. A rim bends by π. Each triangle takes the radius of the smallest patch
 * round it that is at least half as wide as its radius, and no radius grows quickly with the distance from a small one.
 */
final class MeshCurvature {
    /** Fewer triangles say little of a shape. */
    private static final int LEAST_PATCH = 8;

    /** How fast a radius may grow with the distance, so that steps are short before they get to a narrow place. */
    private static final double SLOPE = 3;

    private static final int MOST_SWEEPS = 40;

    final double least;

    /** The radius of the whole mesh, taken as one patch. */
    final double mean;

    private final TriangleMesh mesh;
    private final float[] ofTriangle;
    private final float[] ofVertex;

    MeshCurvature(TriangleMesh mesh) {
        this.mesh = mesh;
        ofTriangle = new float[mesh.count()];
        ofVertex = new float[mesh.vertexCount()];
        double[] bends = new double[mesh.count()];
        Arrays.setAll(bends, this::bend);
        mean = 2 * mesh.area() / Arrays.stream(bends).sum();
        assign(IntStream.range(0, mesh.count()).toArray(), 0, mesh.count(), bends, Double.POSITIVE_INFINITY);
        Arrays.fill(ofVertex, Float.POSITIVE_INFINITY);
        int sweeps = 0;
        while (spread(sweeps % 2 == 0) && sweeps < MOST_SWEEPS) {
            sweeps++;
        }
        least = IntStream.range(0, ofVertex.length)
                .mapToDouble(vertex -> ofVertex[vertex])
                .min()
                .orElseThrow();
    }

    /** A triangle's share of Σ|θ|ℓ. */
    private double bend(int triangle) {
        double sum = 0;
        for (int edge = 0; edge < 3; edge++) {
            sum += bend(triangle, edge) * length(triangle, edge) / 2;
        }
        return sum;
    }

    /** The angle θ of an edge; twice that on a rim, where no other triangle takes half of it. */
    double bend(int triangle, int edge) {
        int neighbour = mesh.neighbour(triangle, edge);
        return neighbour < 0
                ? 2 * Math.PI
                : Math.acos(Math.max(-1, Math.min(1, mesh.normal(triangle).dot(mesh.normal(neighbour)))));
    }

    double atVertex(int vertex) {
        return ofVertex[vertex];
    }

    private double length(int triangle, int edge) {
        return mesh.point(triangle, edge)
                .minus(mesh.point(triangle, (edge + 1) % 3))
                .length();
    }

    /** Gives a run of the triangles their radii, by halving the block that holds their centres. */
    private void assign(int[] triangles, int from, int to, double[] bends, double inherited) {
        double area = 0;
        double bend = 0;
        Bounds bounds = Bounds.of(mesh.center(triangles[from]));
        for (int i = from; i < to; i++) {
            area += mesh.area(triangles[i]);
            bend += bends[triangles[i]];
            bounds = bounds.joined(Bounds.of(mesh.center(triangles[i])));
        }
        double radius = 2 * area / bend;
        boolean counts =
                to - from == triangles.length || (to - from >= LEAST_PATCH && bounds.longestExtent() > radius / 2);
        radius = counts ? Math.max(radius, 1e-4 * mesh.bounds().longestExtent()) : inherited;
        int axis = bounds.extent(0) == bounds.longestExtent() ? 0 : bounds.extent(1) == bounds.longestExtent() ? 1 : 2;
        double middle = (bounds.low().get(axis) + bounds.high().get(axis)) / 2;
        int split = from;
        for (int i = from; i < to && to - from > LEAST_PATCH; i++) {
            int triangle = triangles[i];
            if (mesh.center(triangle).get(axis) < middle) {
                triangles[i] = triangles[split];
                triangles[split++] = triangle;
            }
        }
        if (split > from && split < to) {
            assign(triangles, from, split, bends, radius);
            assign(triangles, split, to, bends, radius);
        } else {
            for (int i = from; i < to; i++) {
                ofTriangle[triangles[i]] = (float) radius;
            }
        }
    }

    /** Lowers each vertex to what its triangles and its neighbours allow. False if none changed by much. */
    private boolean spread(boolean forwards) {
        boolean changed = false;
        for (int i = 0; i < mesh.count(); i++) {
            int triangle = forwards ? i : mesh.count() - 1 - i;
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.corner(triangle, corner);
                double allowed = at(
                        triangle, mesh.coordinate(vertex, 0), mesh.coordinate(vertex, 1), mesh.coordinate(vertex, 2));
                changed |= allowed < 0.9 * ofVertex[vertex];
                ofVertex[vertex] = (float) Math.min(ofVertex[vertex], allowed);
            }
        }
        return changed;
    }

    /** The radius for a point on or near a triangle. */
    double at(int triangle, double x, double y, double z) {
        double radius = ofTriangle[triangle];
        for (int corner = 0; corner < 3; corner++) {
            int vertex = mesh.corner(triangle, corner);
            if (ofVertex[vertex] < radius) {
                double dx = x - mesh.coordinate(vertex, 0);
                double dy = y - mesh.coordinate(vertex, 1);
                double dz = z - mesh.coordinate(vertex, 2);
                radius = Math.min(radius, ofVertex[vertex] + SLOPE * Math.sqrt(dx * dx + dy * dy + dz * dz));
            }
        }
        return radius;
    }

    /** Whether the triangles here are so small beside the radius that their corners are nearly flat. */
    boolean isSmooth(int triangle) {
        double longest = Math.max(length(triangle, 0), Math.max(length(triangle, 1), length(triangle, 2)));
        for (int corner = 0; corner < 3; corner++) {
            if (longest > 0.2 * ofVertex[mesh.corner(triangle, corner)]) {
                return false;
            }
        }
        return mesh.isClosed();
    }
}
