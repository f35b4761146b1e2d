package org.rdsim.model.internal.geometry;

import java.util.List;
import org.rdsim.model.Vector3;

/** Finds how far a point is from some segments, each of which counts as no nearer than a length of its own. */
public final class SegmentTree {
    /** Its ends may be one point. */
    public record Segment(Vector3 from, Vector3 to, double length) {}

    /** For each segment its start, its run and its length. */
    private static final int STRIDE = 7;

    private final double[] segments;
    private final BoundsTree tree;

    public SegmentTree(List<Segment> all) {
        segments = new double[STRIDE * all.size()];
        double[] blocks = new double[6 * all.size()];
        for (int i = 0; i < all.size(); i++) {
            Segment segment = all.get(i);
            for (int axis = 0; axis < 3; axis++) {
                double from = segment.from().get(axis);
                double to = segment.to().get(axis);
                segments[STRIDE * i + axis] = from;
                segments[STRIDE * i + 3 + axis] = to - from;
                blocks[6 * i + axis] = Math.min(from, to);
                blocks[6 * i + 3 + axis] = Math.max(from, to);
            }
            segments[STRIDE * i + 6] = segment.length();
        }
        tree = new BoundsTree(blocks);
    }

    /** The least, over the segments, of the larger of the distance and {@code scale} times the length; or {@code most}. */
    public double distance(double x, double y, double z, double scale, double most) {
        if (segments.length == 0 || tree.distanceSquared(0, x, y, z) >= most * most) {
            return most;
        }
        return Math.min(most, Math.sqrt(leastIn(0, x, y, z, scale, most * most)));
    }

    private double leastIn(int node, double x, double y, double z, double scale, double bound) {
        int first = tree.first[node];
        double least = bound;
        if (tree.count[node] > 0) {
            for (int index = first; index < first + tree.count[node]; index++) {
                int at = STRIDE * tree.items[index];
                double floor = scale * segments[at + 6];
                if (floor * floor < least) {
                    least = Math.min(least, Math.max(floor * floor, distanceSquared(at, x, y, z)));
                }
            }
            return least;
        }
        double left = tree.distanceSquared(first, x, y, z);
        double right = tree.distanceSquared(first + 1, x, y, z);
        boolean leftFirst = left <= right;
        if ((leftFirst ? left : right) < least) {
            least = leastIn(leftFirst ? first : first + 1, x, y, z, scale, least);
            if ((leftFirst ? right : left) < least) {
                least = leastIn(leftFirst ? first + 1 : first, x, y, z, scale, least);
            }
        }
        return least;
    }

    private double distanceSquared(int at, double x, double y, double z) {
        double ox = x - segments[at];
        double oy = y - segments[at + 1];
        double oz = z - segments[at + 2];
        double ex = segments[at + 3];
        double ey = segments[at + 4];
        double ez = segments[at + 5];
        double along = ox * ex + oy * ey + oz * ez;
        double share = along <= 0 ? 0 : Math.min(1, along / (ex * ex + ey * ey + ez * ez));
        ox -= share * ex;
        oy -= share * ey;
        oz -= share * ez;
        return ox * ox + oy * oy + oz * oz;
    }
}
