package org.rdsim.runtime.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.rdsim.model.Vector3;
import org.rdsim.model.internal.geometry.SegmentTree;
import org.rdsim.model.internal.geometry.SegmentTree.Segment;
import org.rdsim.model.internal.geometry.TriangleMesh;

/**
 * The sharp edges and corners of a mesh. A mirrored move that holds no edge is exact, and so is a move along the mesh
 * that holds no corner. One that holds either errs at the first order, and where the sizes of such moves differ from
 * side to side they pump particles across. So each has a radius of curvature of its own, which is the smaller the
 * sharper it is, and which limits only the moves that would reach it.
 */
final class MeshCreases {
    /** Up to this angle between two normals, an edge is a part of the curvature round it. */
    private static final double SMOOTH_EDGE = 0.2;

    /** The same for the angle that a vertex lacks of a full turn, or has beyond one. */
    private static final double SMOOTH_CORNER = 0.05;

    final SegmentTree edges;
    final SegmentTree corners;

    MeshCreases(TriangleMesh mesh, MeshCurvature curvature) {
        List<Segment> sharp = new ArrayList<>();
        double[] angles = new double[mesh.vertexCount()];
        boolean[] onRim = new boolean[mesh.vertexCount()];
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            for (int edge = 0; edge < 3; edge++) {
                int from = mesh.corner(triangle, edge);
                int to = mesh.corner(triangle, (edge + 1) % 3);
                Vector3 run = mesh.vertex(to).minus(mesh.vertex(from));
                Vector3 back = mesh.point(triangle, (edge + 2) % 3).minus(mesh.vertex(from));
                angles[from] += Math.atan2(2 * mesh.area(triangle), run.dot(back));
                int neighbour = mesh.neighbour(triangle, edge);
                onRim[from] |= neighbour < 0;
                double bend = neighbour < triangle ? Math.min(Math.PI, curvature.bend(triangle, edge)) : 0;
                if (bend > SMOOTH_EDGE) {
                    double radius = Math.min(curvature.atVertex(from), curvature.atVertex(to));
                    sharp.add(new Segment(mesh.vertex(from), mesh.vertex(to), radius * sharpening(bend)));
                }
            }
        }
        edges = new SegmentTree(sharp);
        sharp.clear();
        for (int vertex = 0; vertex < angles.length; vertex++) {
            // A rim mirrors, which doubles the angle.
            double deficit = Math.abs(2 * Math.PI - (onRim[vertex] ? 2 : 1) * angles[vertex]);
            if (deficit > SMOOTH_CORNER) {
                Vector3 place = mesh.vertex(vertex);
                sharp.add(new Segment(place, place, curvature.atVertex(vertex) * SMOOTH_CORNER / deficit));
            }
        }
        corners = new SegmentTree(sharp);
    }

    /** The part of the radius of curvature round a sharp edge that is its own. The cost goes only as its logarithm. */
    static double sharpening(double bend) {
        return SMOOTH_EDGE * SMOOTH_EDGE / (bend * bend);
    }
}
