package org.rdsim.runtime.internal.observe;

import java.util.List;
import org.rdsim.model.Region;
import org.rdsim.model.Vector3;

/** The volume that a block shares with up to two balls: exact slices, summed over z to about one part in 10¹¹. */
final class BlockVolume {
    private static final int PANELS = 32;
    private static final int DEEPEST = 24;

    private final Region.Block block;
    private final List<Region.Ball> balls;

    private BlockVolume(Region.Block block, List<Region.Ball> balls) {
        this.block = block;
        this.balls = balls;
    }

    static double of(Region.Block block, List<Region.Ball> balls) {
        Vector3 size = block.to().minus(block.from());
        if (size.x() <= 0 || size.y() <= 0 || size.z() <= 0) {
            return 0;
        }
        return balls.isEmpty() ? size.x() * size.y() * size.z() : new BlockVolume(block, balls).integrate(size);
    }

    private double integrate(Vector3 size) {
        double low = block.from().z();
        double high = block.to().z();
        double widest = size.x() * size.y();
        for (Region.Ball ball : balls) {
            double dx = gap(ball.center(), 0);
            double dy = gap(ball.center(), 1);
            double half = Math.sqrt(Math.max(0, ball.radius() * ball.radius() - dx * dx - dy * dy));
            low = Math.max(low, ball.center().z() - half);
            high = Math.min(high, ball.center().z() + half);
            widest = Math.min(widest, Math.PI * ball.radius() * ball.radius());
        }
        double step = (high - low) / PANELS;
        double volume = 0;
        for (int panel = 0; panel < PANELS && step > 0; panel++) {
            double z = low + panel * step;
            volume += simpson(z, step, slice(z), slice(z + step / 2), slice(z + step), 1e-11 * widest * step, 0);
        }
        return volume;
    }

    private double gap(Vector3 point, int axis) {
        return Math.max(
                0,
                Math.max(
                        block.from().get(axis) - point.get(axis),
                        point.get(axis) - block.to().get(axis)));
    }

    /** Adaptive, because a slice's area has kinks wherever a circle meets an edge. */
    private double simpson(double z, double step, double first, double middle, double last, double error, int depth) {
        double left = slice(z + step / 4);
        double right = slice(z + 3 * step / 4);
        double coarse = step / 6 * (first + 4 * middle + last);
        double fine = step / 12 * (first + 4 * left + 2 * middle + 4 * right + last);
        if (depth == DEEPEST || Math.abs(fine - coarse) <= error) {
            return fine + (fine - coarse) / 15;
        }
        return simpson(z, step / 2, first, left, middle, error, depth + 1)
                + simpson(z + step / 2, step / 2, middle, right, last, error, depth + 1);
    }

    private double slice(double z) {
        Vector3 from = block.from();
        Vector3 to = block.to();
        List<Vector3> corners = List.of(
                new Vector3(from.x(), from.y(), z),
                new Vector3(to.x(), from.y(), z),
                new Vector3(to.x(), to.y(), z),
                new Vector3(from.x(), to.y(), z));
        return new Patch(corners, Vector3.along(2, 1), false).sizeIn(balls);
    }
}
