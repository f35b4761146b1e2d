package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Model;
import org.rdsim.model.Region;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;

/** What {@code in NAME} means: a region, the inside of a box, or the particles of one surface. */
public final class Zone {
    private final BitSet surfaces = new BitSet();
    private final double tolerance;
    private final @Nullable Region region;

    public Zone(Model model, String name, Geometry geometry) {
        tolerance = geometry.tolerance;
        Region found = null;
        for (Region candidate : model.regions()) {
            found = candidate.name().equals(name) ? candidate : found;
        }
        for (int index = 0; index < model.surfaces().size(); index++) {
            Surface surface = model.surfaces().get(index);
            surfaces.set(index, surface.answersTo(name));
            if (surface instanceof Surface.Box box && box.name().equals(name)) {
                found = new Region.Block(name, box.from(), box.to());
            }
        }
        region = found;
    }

    /** The block or ball that holds it all, if it has one. */
    public @Nullable Region bounds() {
        return region;
    }

    /** Whether any point of a piece may belong to it. */
    public boolean admits(Piece piece) {
        return region != null || surfaces.get(piece.surface);
    }

    public boolean contains(Spot spot) {
        Piece piece = spot.piece;
        if (piece != null && surfaces.get(piece.surface)) {
            return true;
        }
        if (region instanceof Region.Ball ball) {
            return new Vector3(spot.x, spot.y, spot.z).minus(ball.center()).length() <= ball.radius() + tolerance;
        }
        // A bulk particle may hug a box's face from outside; one on a surface may lie in a block's face.
        double margin = piece == null ? 0 : tolerance;
        boolean inside = region != null;
        for (int axis = 0; axis < 3 && region instanceof Region.Block block; axis++) {
            inside &= spot.get(axis) >= block.from().get(axis) - margin
                    && spot.get(axis) <= block.to().get(axis) + margin;
        }
        return inside;
    }
}
