package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Vector3;
import org.rdsim.model.internal.geometry.ResolvedRegion;
import org.rdsim.model.internal.geometry.Shape;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * The closed membranes with little inside them. A particle in one never leaves it by a move, and meets nothing else.
 */
final class Enclosures {
    static final int UNKNOWN = 0;
    static final int NONE = 1;

    private static final int MOST = 32;
    private static final int MOST_INSIDE = 10;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Enclosure(ResolvedRegion inside, PeriodicImage[] membranes, Shape shape) {}

    private final List<Enclosure> all = new ArrayList<>();
    private final Geometry geometry;

    Enclosures(Geometry geometry) {
        this.geometry = geometry;
        List<Structure> membranes = geometry.structures.stream()
                .filter(one -> one.dimension() == 2 && one.surface >= 0)
                .toList();
        List<Shape> shapes = geometry.layout.shapes();
        boolean wraps = !membranes.stream().allMatch(Structure::liesInside)
                || shapes.stream().anyMatch(shape -> !shape.periods().isEmpty());
        for (Shape shape : wraps || shapes.size() > MOST ? List.<Shape>of() : shapes) {
            PeriodicImage[] within = membranes.stream()
                    .filter(one -> shapes.get(one.surface).bounds().touches(shape.bounds()))
                    .filter(one -> ((Membrane) one).sphereRadius()
                            <= Vec.of(middle(shape)).addScaled(one.center, -1).length() + radius(shape))
                    .map(one -> new PeriodicImage(one, one.center))
                    .toArray(PeriodicImage[]::new);
            if (shape.interior().isPresent() && within.length <= MOST_INSIDE) {
                all.add(new Enclosure(ResolvedRegion.of(shape, geometry.layout), within, shape));
            }
        }
        all.sort(Comparator.comparingDouble(one -> one.shape.measure()));
    }

    /** The number of the smallest one that holds a bulk point, or {@link #NONE}. */
    int of(Position point) {
        for (int i = 0; i < all.size(); i++) {
            if (point.isIn(all.get(i).inside)) {
                return NONE + 1 + i;
            }
        }
        return NONE;
    }

    private static Vector3 middle(Shape shape) {
        return shape.bounds().low().plus(shape.bounds().high()).times(0.5);
    }

    /** That of a ball about the {@link #middle} that holds the shape. */
    private static double radius(Shape shape) {
        return shape.bounds().high().minus(shape.bounds().low()).length() / 2;
    }

    /** Null unless an enclosure is one convex membrane. */
    @Nullable
    ConvexCell convexCell(int enclosure) {
        Membrane wall = null;
        DoubleStream.Builder balls = DoubleStream.builder();
        for (PeriodicImage image : membranesIn(enclosure)) {
            Membrane membrane = (Membrane) image.structure();
            Shape shape = geometry.layout.shapes().get(membrane.surface);
            if (membrane.surface == all.get(enclosure - NONE - 1).shape.index()) {
                wall = membrane;
            } else {
                Vector3 middle = middle(shape);
                double radius = membrane.sphereRadius() > 0 ? membrane.sphereRadius() : radius(shape);
                balls.add(middle.x()).add(middle.y()).add(middle.z()).add(radius + geometry.space.tolerance);
            }
        }
        return wall != null && wall.convexDepth(new Vec()) > 0
                ? new ConvexCell(wall, balls.build().toArray())
                : null;
    }

    /** One more than the last number. */
    int end() {
        return NONE + 1 + all.size();
    }

    PeriodicImage[] membranesIn(int enclosure) {
        return all.get(enclosure - NONE - 1).membranes;
    }
}
