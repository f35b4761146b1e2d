package org.rdsim.model.internal.space;

import java.util.ArrayList;
import java.util.List;
import org.rdsim.model.Vector3;
import org.rdsim.model.internal.layout.Layout;

/** A part of space, and the least and the most that it can hold of the bulk, a rectangle, a segment or a point. */
public sealed interface Zone {
    double volumeIn(Bounds world, boolean atMost);

    double areaOf(Rectangle rectangle, boolean atMost);

    double lengthOf(Segment segment);

    boolean holds(Vector3 point);

    /** Exact in every measure. */
    record Block(Bounds bounds, double tolerance) implements Zone {
        @Override
        public double volumeIn(Bounds world, boolean atMost) {
            Bounds shared = bounds.within(world);
            return Math.min(shared.extent(0), Math.min(shared.extent(1), shared.extent(2))) > tolerance
                    ? shared.volume()
                    : 0;
        }

        @Override
        public double areaOf(Rectangle rectangle, boolean atMost) {
            List<Vector3> polygon = clipped(rectangle.corners());
            double area = 0;
            for (int index = 2; index < polygon.size(); index++) {
                Vector3 side = polygon.get(index - 1).minus(polygon.get(0));
                area += side.cross(polygon.get(index).minus(polygon.get(0))).length() / 2;
            }
            return area;
        }

        @Override
        public double lengthOf(Segment segment) {
            List<Vector3> loop = clipped(List.of(segment.from(), segment.to()));
            double thereAndBack = 0;
            for (int index = 0; index < loop.size(); index++) {
                thereAndBack += loop.get(index)
                        .minus(loop.get((index + 1) % loop.size()))
                        .length();
            }
            return thereAndBack / 2;
        }

        @Override
        public boolean holds(Vector3 point) {
            return bounds.nearest(point).minus(point).length() <= tolerance;
        }

        private List<Vector3> clipped(List<Vector3> polygon) {
            List<Vector3> left = polygon;
            for (int axis = 0; axis < 3; axis++) {
                left = cut(
                        cut(left, axis, bounds.low().get(axis), 1),
                        axis,
                        bounds.high().get(axis),
                        -1);
            }
            return left;
        }

        /** Keeps the side of a wall that {@code sign} points to. What lies in the wall stays; what only touches it goes. */
        private List<Vector3> cut(List<Vector3> polygon, int axis, double wall, int sign) {
            List<Vector3> kept = new ArrayList<>();
            boolean anyIn = false;
            boolean anyOut = false;
            for (int index = 0; index < polygon.size(); index++) {
                Segment edge = new Segment(polygon.get(index), polygon.get((index + 1) % polygon.size()));
                double start = sign * (edge.from().get(axis) - wall);
                double end = sign * (edge.to().get(axis) - wall);
                anyIn |= start > tolerance;
                anyOut |= start < -tolerance;
                if (start >= 0) {
                    kept.add(edge.from());
                }
                if ((start >= 0) != (end >= 0)) {
                    kept.add(edge.at(start / (start - end)));
                }
            }
            return !anyOut ? polygon : anyIn ? kept : List.of();
        }
    }

    /** Its volumes and areas are only bounded, but the bounds are exact where it holds nothing or all. */
    record Ball(Vector3 center, double radius) implements Zone {
        @Override
        public double volumeIn(Bounds world, boolean atMost) {
            double whole = 4 * Math.PI / 3 * radius * radius * radius;
            if (atMost) {
                double boxed = Bounds.of(center).grown(radius).within(world).volume();
                return world.nearest(center).minus(center).length() < radius ? Math.min(whole, boxed) : 0;
            }
            Bounds reach = Bounds.of(center.minus(world.low()), world.high().minus(center));
            if (reach.high().length() <= radius) {
                return world.volume();
            }
            Vector3 clearance = reach.low();
            return Math.min(clearance.x(), Math.min(clearance.y(), clearance.z())) >= radius ? whole : 0;
        }

        @Override
        public double areaOf(Rectangle rectangle, boolean atMost) {
            if (atMost) {
                double height = rectangle.height(center);
                double disc = Math.PI * (radius * radius - height * height);
                return rectangle.distanceTo(center) < radius ? Math.min(disc, rectangle.area()) : 0;
            }
            for (Vector3 corner : rectangle.corners()) {
                if (!holds(corner)) {
                    return 0;
                }
            }
            return rectangle.area();
        }

        @Override
        public double lengthOf(Segment segment) {
            return segment.lengthInside(center, radius);
        }

        @Override
        public boolean holds(Vector3 point) {
            return point.minus(center).length() <= radius * (1 + Layout.SAME);
        }
    }
}
