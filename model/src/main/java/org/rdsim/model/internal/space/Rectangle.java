package org.rdsim.model.internal.space;

import java.util.ArrayList;
import java.util.List;
import org.rdsim.model.Vector3;
import org.rdsim.model.internal.layout.Face;

/** A rectangle by its centre, the unit vectors along its edges and half their lengths. */
public record Rectangle(Vector3 center, Vector3 u, Vector3 v, double halfU, double halfV) {
    public static Rectangle of(Face face) {
        return new Rectangle(
                face.center(),
                face.u().unit(),
                face.v().unit(),
                face.u().length() / 2,
                face.v().length() / 2);
    }

    public Rectangle moved(Vector3 shift) {
        return new Rectangle(center.plus(shift), u, v, halfU, halfV);
    }

    public List<Vector3> corners() {
        Vector3 diagonal = u.times(halfU).plus(v.times(halfV));
        Vector3 other = u.times(halfU).minus(v.times(halfV));
        return List.of(center.plus(diagonal), center.plus(other), center.minus(diagonal), center.minus(other));
    }

    public double area() {
        return 4 * halfU * halfV;
    }

    /** The signed distance from the rectangle's plane. */
    public double height(Vector3 point) {
        return point.minus(center).dot(u.cross(v));
    }

    public double distanceTo(Vector3 point) {
        Vector3 offset = point.minus(center);
        double pastU = Math.max(0, Math.abs(offset.dot(u)) - halfU);
        double pastV = Math.max(0, Math.abs(offset.dot(v)) - halfV);
        return new Vector3(pastU, pastV, height(point)).length();
    }

    /** Whether the two share a line that is on the rim of neither. */
    public boolean cuts(Rectangle other, double tolerance) {
        List<Vector3> corners = other.corners();
        List<Vector3> chord = new ArrayList<>();
        boolean above = false;
        boolean below = false;
        for (int index = 0; index < 4; index++) {
            Segment edge = new Segment(corners.get(index), corners.get((index + 1) & 3));
            double start = height(edge.from());
            double end = height(edge.to());
            above |= start > tolerance;
            below |= start < -tolerance;
            if ((start < 0) != (end < 0)) {
                chord.add(edge.at(start / (start - end)));
            }
        }
        return above && below && lengthOver(new Segment(chord.get(0), chord.get(1)), -tolerance) > tolerance;
    }

    /** Whether the two lie in one plane and share an area: no direction of an edge parts them. */
    public boolean overlaps(Rectangle other, double tolerance) {
        if (!isLevelWith(other, tolerance) && !other.isLevelWith(this, tolerance)) {
            return false;
        }
        for (Vector3 direction : List.of(u, v, other.u, other.v)) {
            double apart = Math.abs(center.minus(other.center).dot(direction));
            if (apart >= reach(direction) + other.reach(direction) - tolerance) {
                return false;
            }
        }
        return true;
    }

    /** Whether a segment goes from one side to the other through the rectangle or its rim. */
    public boolean isPiercedBy(Segment segment, double tolerance) {
        double start = height(segment.from());
        double end = height(segment.to());
        return Math.min(start, end) < -tolerance
                && Math.max(start, end) > tolerance
                && distanceTo(segment.at(start / (start - end))) <= tolerance;
    }

    /** Whether more than a point of the segment lies in the rectangle or on its rim. */
    public boolean holdsPartOf(Segment segment, double tolerance) {
        return Math.abs(height(segment.from())) <= tolerance
                && Math.abs(height(segment.to())) <= tolerance
                && lengthOver(segment, tolerance) > 10 * tolerance;
    }

    private boolean isLevelWith(Rectangle other, double tolerance) {
        for (Vector3 corner : other.corners()) {
            if (Math.abs(height(corner)) > tolerance) {
                return false;
            }
        }
        return true;
    }

    private double reach(Vector3 direction) {
        return halfU * Math.abs(u.dot(direction)) + halfV * Math.abs(v.dot(direction));
    }

    /** The length of the part of a segment that is over the rectangle grown by {@code margin}. */
    private double lengthOver(Segment segment, double margin) {
        double first = 0;
        double last = 1;
        for (int edge = 0; edge < 2; edge++) {
            Vector3 direction = edge == 0 ? u : v;
            double half = (edge == 0 ? halfU : halfV) + margin;
            double start = segment.from().minus(center).dot(direction);
            double step = segment.run().dot(direction);
            if (step != 0) {
                first = Math.max(first, (-Math.copySign(half, step) - start) / step);
                last = Math.min(last, (Math.copySign(half, step) - start) / step);
            } else if (Math.abs(start) > half) {
                return 0;
            }
        }
        return Math.max(0, last - first) * segment.length();
    }
}
