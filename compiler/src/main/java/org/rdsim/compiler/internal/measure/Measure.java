package org.rdsim.compiler.internal.measure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Region;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;
import org.rdsim.model.World;
import org.rdsim.model.internal.layout.Face;
import org.rdsim.model.internal.layout.Layout;

/** Volumes, areas and lengths within a world, and within a region of it. */
public final class Measure {
    /** The midpoint rule over this many slices gives a ball cut by walls to about one part in 10⁷. */
    private static final int SLICES = 2000;

    private final World world;
    private final double tolerance;

    public Measure(World world) {
        this.world = world;
        tolerance = Layout.SAME
                * Math.max(
                        world.size().x(),
                        Math.max(world.size().y(), world.size().z()));
    }

    public double volume(@Nullable Region region) {
        if (region instanceof Region.Ball ball) {
            return ballVolume(ball.center(), Math.max(0, ball.radius()));
        }
        double volume = 1;
        for (int axis = 0; axis < 3; axis++) {
            double size = world.size().get(axis);
            volume *= Math.max(
                    0,
                    region instanceof Region.Block block
                            ? Math.min(size, block.to().get(axis))
                                    - Math.max(0, block.from().get(axis))
                            : size);
        }
        return volume;
    }

    private double ballVolume(Vector3 center, double radius) {
        Vector3 size = world.size();
        boolean whole = true;
        for (int axis = 0; axis < 3; axis++) {
            whole &= center.get(axis) >= radius && center.get(axis) + radius <= size.get(axis);
        }
        if (whole) {
            return 4 * Math.PI / 3 * radius * radius * radius;
        }
        List<Vector3> floor = List.of(
                Vector3.ZERO,
                Vector3.along(0, size.x()),
                new Vector3(size.x(), size.y(), 0),
                Vector3.along(1, size.y()));
        double low = Math.max(0, center.z() - radius);
        double step = Math.max(0, Math.min(size.z(), center.z() + radius) - low) / SLICES;
        double volume = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            double height = low + (slice + 0.5) * step - center.z();
            double circle = Math.sqrt(Math.max(0, radius * radius - height * height));
            volume += step * Shapes.area(floor, Vector3.along(2, 1), new Vector3(center.x(), center.y(), 0), circle);
        }
        return volume;
    }

    /** The area of a plane or a box, or the length of a cylinder, within {@code region} or in all. */
    public double of(Surface surface, @Nullable Region region) {
        Vector3 center = region instanceof Region.Ball ball ? ball.center() : Vector3.ZERO;
        double radius = region instanceof Region.Ball ball ? ball.radius() : Double.POSITIVE_INFINITY;
        double total = 0;
        if (surface instanceof Surface.Cylinder cylinder) {
            for (List<Vector3> piece : pieces(List.of(cylinder.from(), cylinder.to()), region)) {
                total += Shapes.length(piece, center, radius);
            }
            return total;
        }
        for (Face face : new Layout(world, List.of(surface)).faces()) {
            if (face.area() > 0) {
                double height = center.minus(face.corner()).dot(face.normal());
                double circle = Math.sqrt(Math.max(0, radius * radius - height * height));
                for (List<Vector3> piece :
                        pieces(List.of(face.vertex(0), face.vertex(1), face.vertex(2), face.vertex(3)), region)) {
                    total += Shapes.area(
                            piece, face.normal(), center.minus(face.normal().times(height)), circle);
                }
            }
        }
        return total;
    }

    /** A shape cut to the world and to a block, with what passes a periodic wall brought back in. */
    private List<List<Vector3>> pieces(List<Vector3> shape, @Nullable Region region) {
        List<List<Vector3>> images = new ArrayList<>(List.of(shape));
        for (int axis = 0; axis < 3; axis++) {
            double period = world.size().get(axis);
            for (List<Vector3> image : world.isPeriodic(axis) ? List.copyOf(images) : List.<List<Vector3>>of()) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    List<Vector3> moved = new ArrayList<>();
                    boolean sticksOut = false;
                    for (Vector3 corner : image) {
                        sticksOut |= sign * (period / 2 - corner.get(axis)) > period / 2 + tolerance;
                        moved.add(corner.plus(Vector3.along(axis, sign * period)));
                    }
                    if (sticksOut) {
                        images.add(moved);
                    }
                }
            }
        }
        List<List<Vector3>> pieces = new ArrayList<>();
        for (List<Vector3> image : images) {
            List<Vector3> piece = Shapes.clip(image, Vector3.ZERO, world.size(), tolerance);
            pieces.add(
                    region instanceof Region.Block block
                            ? Shapes.clip(piece, block.from(), block.to(), tolerance)
                            : piece);
        }
        return pieces;
    }
}
