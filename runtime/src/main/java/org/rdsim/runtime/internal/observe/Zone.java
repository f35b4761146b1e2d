package org.rdsim.runtime.internal.observe;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Model;
import org.rdsim.model.Region;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;

/**
 * Where an observer looks: a block, a ball, some surfaces, or everywhere.
 *
 * @param surfaces the indices of the surfaces looked at; null looks at all, and at the bulk
 * @param tolerance how far outside a surface's particle may be and still count, as it does on the block's own face
 */
record Zone(
        Region.@Nullable Block block,
        Region.@Nullable Ball ball,
        @Nullable BitSet surfaces,
        double tolerance) {
    static Zone named(@Nullable String name, Model model, double tolerance) {
        if (name == null) {
            return new Zone(null, null, null, tolerance);
        }
        for (Region region : model.regions()) {
            if (region.name().equals(name)) {
                return region instanceof Region.Block block
                        ? new Zone(block, null, null, tolerance)
                        : new Zone(null, (Region.Ball) region, null, tolerance);
            }
        }
        BitSet surfaces = new BitSet();
        for (int index = 0; index < model.surfaces().size(); index++) {
            Surface surface = model.surfaces().get(index);
            if (surface instanceof Surface.Box box && box.name().equals(name)) {
                return new Zone(new Region.Block(name, box.from(), box.to()), null, null, tolerance);
            }
            surfaces.set(index, surface.answersTo(name));
        }
        return new Zone(null, null, surfaces, tolerance);
    }

    boolean admits(int surface) {
        return surfaces == null || (surface >= 0 && surfaces.get(surface));
    }

    boolean contains(int surface, double x, double y, double z) {
        double slack = surface < 0 ? 0 : tolerance;
        if (block != null) {
            Vector3 from = block.from();
            Vector3 to = block.to();
            return x >= from.x() - slack
                    && x <= to.x() + slack
                    && y >= from.y() - slack
                    && y <= to.y() + slack
                    && z >= from.z() - slack
                    && z <= to.z() + slack;
        }
        return ball != null ? distance(ball.center(), x, y, z) <= ball.radius() + slack : admits(surface);
    }

    static double distance(Vector3 point, double x, double y, double z) {
        double dx = x - point.x();
        double dy = y - point.y();
        double dz = z - point.z();
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
}
