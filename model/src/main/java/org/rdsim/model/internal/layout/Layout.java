package org.rdsim.model.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;
import org.rdsim.model.World;

/** How a world's surfaces fit together: faces, seams, rings and the planes that cylinders end on. */
public final class Layout {
    /** Places that agree to this part of the world's size are the same. */
    public static final double SAME = 1e-9;

    /** Edge {@code edge} of face {@code face} is also edge {@code otherEdge} of {@code otherFace}. */
    public record Seam(int face, int edge, int otherFace, int otherEdge) {}

    private final World world;
    private final double tolerance;
    private final List<Face> faces = new ArrayList<>();
    private final List<Seam> seams = new ArrayList<>();

    public Layout(World world, List<Surface> surfaces) {
        this.world = world;
        Vector3 size = world.size();
        tolerance = SAME * Math.max(size.x(), Math.max(size.y(), size.z()));
        for (int index = 0; index < surfaces.size(); index++) {
            if (surfaces.get(index) instanceof Surface.Plane plane) {
                faces.add(new Face(index, plane.corner(), plane.u(), plane.v(), plane.sides()));
            } else if (surfaces.get(index) instanceof Surface.Box box) {
                addFaces(index, box);
            }
        }
        List<String> families = surfaces.stream().map(Surface::family).toList();
        for (int first = 0; first < faces.size(); first++) {
            for (int second = first + 1; second < faces.size(); second++) {
                int one = faces.get(first).surface();
                int other = faces.get(second).surface();
                boolean planes = surfaces.get(one) instanceof Surface.Plane;
                if (one == other || (planes && families.get(one).equals(families.get(other)))) {
                    addSeams(first, second);
                }
            }
        }
    }

    private void addFaces(int index, Surface.Box box) {
        Vector3 size = box.to().minus(box.from());
        for (int axis = 0; axis < 3; axis++) {
            Vector3 u = Vector3.along((axis + 1) % 3, size.get((axis + 1) % 3));
            Vector3 v = Vector3.along((axis + 2) % 3, size.get((axis + 2) % 3));
            faces.add(new Face(index, box.from(), u, v, box.sides()));
            faces.add(new Face(index, box.from().plus(Vector3.along(axis, size.get(axis))), v, u, box.sides()));
        }
    }

    private void addSeams(int first, int second) {
        for (int edge = 0; edge < 4; edge++) {
            Vector3 start = faces.get(first).vertex(edge);
            Vector3 run = faces.get(first).vertex(edge + 1).minus(start);
            for (int otherEdge = 0; otherEdge < 4; otherEdge++) {
                Vector3 otherStart = faces.get(second).vertex(otherEdge);
                Vector3 otherRun = faces.get(second).vertex(otherEdge + 1).minus(otherStart);
                boolean alike = run.minus(otherRun).length() <= tolerance
                        || run.plus(otherRun).length() <= tolerance;
                Vector3 apart = start.plus(run.times(0.5)).minus(otherStart.plus(otherRun.times(0.5)));
                if (alike && nearestImage(apart).length() <= tolerance) {
                    seams.add(new Seam(first, edge, second, otherEdge));
                }
            }
        }
    }

    /** The distance within which two places are the same, in metres. */
    public double tolerance() {
        return tolerance;
    }

    /** The rectangles of all planes and boxes, in the model's order. */
    public List<Face> faces() {
        return Collections.unmodifiableList(faces);
    }

    /** Each joint once. A face that wraps round a periodic axis has no seam there. */
    public List<Seam> seams() {
        return Collections.unmodifiableList(seams);
    }

    /** The shortest vector that differs from {@code offset} by whole periods of the world. */
    public Vector3 nearestImage(Vector3 offset) {
        Vector3 nearest = offset;
        for (int axis = 0; axis < 3; axis++) {
            if (world.isPeriodic(axis)) {
                double period = world.size().get(axis);
                nearest = nearest.minus(Vector3.along(axis, period * Math.rint(offset.get(axis) / period)));
            }
        }
        return nearest;
    }

    /** The periodic axis that {@code run} follows for one whole period, or -1. */
    public int wrappedAxis(Vector3 run) {
        for (int axis = 0; axis < 3; axis++) {
            Vector3 period = Vector3.along(axis, Math.copySign(world.size().get(axis), run.get(axis)));
            if (world.isPeriodic(axis) && run.minus(period).length() <= tolerance) {
                return axis;
            }
        }
        return -1;
    }

    public boolean isRing(Surface.Cylinder cylinder) {
        return wrappedAxis(cylinder.to().minus(cylinder.from())) >= 0;
    }

    /** Whether {@code point} lies on {@code face}. */
    public boolean holds(Face face, Vector3 point) {
        Vector3 offset = nearestImage(point.minus(face.center()));
        return Math.abs(offset.dot(face.normal())) <= tolerance
                && Math.abs(offset.dot(face.u().unit())) <= face.u().length() / 2 + tolerance
                && Math.abs(offset.dot(face.v().unit())) <= face.v().length() / 2 + tolerance;
    }

    /** The index of the face that the cylinder's start or end meets at right angles, or -1. */
    public int footing(Surface.Cylinder cylinder, boolean atEnd) {
        Vector3 axis = cylinder.to().minus(cylinder.from()).unit();
        for (int index = 0; index < faces.size() && !isRing(cylinder); index++) {
            Face face = faces.get(index);
            if (holds(face, atEnd ? cylinder.to() : cylinder.from())
                    && axis.cross(face.normal()).length() <= 10 * SAME) {
                return index;
            }
        }
        return -1;
    }
}
