package org.rdsim.compiler.internal.measure;

import java.util.ArrayList;
import java.util.List;
import org.rdsim.model.Vector3;

/** Clipping and areas of convex polygons; a segment is a polygon of two corners. */
final class Shapes {
    private Shapes() {}

    /** The part of a shape within a block. A shape that lies in one of its faces, to {@code tolerance}, is within. */
    static List<Vector3> clip(List<Vector3> shape, Vector3 from, Vector3 to, double tolerance) {
        List<Vector3> part = shape;
        for (int axis = 0; axis < 3; axis++) {
            part = clip(part, axis, -1, from.get(axis), tolerance);
            part = clip(part, axis, 1, to.get(axis), tolerance);
        }
        return part;
    }

    private static List<Vector3> clip(List<Vector3> shape, int axis, int outward, double bound, double tolerance) {
        List<Vector3> kept = new ArrayList<>();
        for (int index = 0; index < shape.size(); index++) {
            Vector3 here = shape.get(index);
            Vector3 next = shape.get((index + 1) % shape.size());
            double beyond = outward * (here.get(axis) - bound);
            double nextBeyond = outward * (next.get(axis) - bound);
            if (beyond <= tolerance) {
                kept.add(here);
            }
            if ((beyond <= tolerance) != (nextBeyond <= tolerance)) {
                double share = Math.max(0, Math.min(1, beyond / (beyond - nextBeyond)));
                kept.add(here.plus(next.minus(here).times(share)));
            }
        }
        return kept;
    }

    /** The area of a polygon within {@code radius} of {@code center}, a point of its plane; the radius may be infinite. */
    static double area(List<Vector3> polygon, Vector3 normal, Vector3 center, double radius) {
        double twice = 0;
        for (int index = 0; index < polygon.size(); index++) {
            Vector3 a = polygon.get(index).minus(center);
            Vector3 b = polygon.get((index + 1) % polygon.size()).minus(center);
            if (Double.isInfinite(radius)) {
                twice += a.cross(b).dot(normal);
                continue;
            }
            Vector3[] chord = chord(a, b, radius);
            twice += chord[0].cross(chord[1]).dot(normal);
            twice += radius * radius * (angle(a, chord[0], normal) + angle(chord[1], b, normal));
        }
        return Math.abs(twice) / 2;
    }

    /** The length of a clipped segment within {@code radius} of {@code center}. */
    static double length(List<Vector3> segment, Vector3 center, double radius) {
        double thereAndBack = 0;
        for (int index = 0; index < segment.size(); index++) {
            Vector3 a = segment.get(index).minus(center);
            Vector3[] chord = chord(a, segment.get((index + 1) % segment.size()).minus(center), radius);
            thereAndBack += chord[1].minus(chord[0]).length();
        }
        return thereAndBack / 2;
    }

    /** The ends of the part of a to b within {@code radius} of the origin; the same point twice if there is none. */
    private static Vector3[] chord(Vector3 a, Vector3 b, double radius) {
        Vector3 run = b.minus(a);
        double squared = run.dot(run);
        if (squared == 0) {
            return new Vector3[] {a, b};
        }
        double nearest = -a.dot(run) / squared;
        double half = Math.sqrt(Math.max(0, nearest * nearest + (radius * radius - a.dot(a)) / squared));
        double enter = Math.max(0, Math.min(1, nearest - half));
        double leave = Math.max(0, Math.min(1, nearest + half));
        return new Vector3[] {enter == 0 ? a : a.plus(run.times(enter)), leave == 1 ? b : a.plus(run.times(leave))};
    }

    private static double angle(Vector3 a, Vector3 b, Vector3 normal) {
        double sine = a.cross(b).dot(normal);
        return sine == 0 ? 0 : StrictMath.atan2(sine, a.dot(b));
    }
}
