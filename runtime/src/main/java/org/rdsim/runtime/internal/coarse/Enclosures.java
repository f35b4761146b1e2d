package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rdsim.model.internal.geometry.ResolvedRegion;
import org.rdsim.model.internal.geometry.Shape;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;

/**
 * The closed membranes with little inside them. A particle in one never leaves it by a move, and meets nothing else.
 */
final class Enclosures {
    static final int UNKNOWN = 0;
    static final int NONE = 1;

    private static final int MOST = 32;
    private static final int MOST_INSIDE = 10;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Enclosure(ResolvedRegion inside, PeriodicImage[] membranes, double area) {}

    private final List<Enclosure> all = new ArrayList<>();

    Enclosures(Geometry geometry) {
        List<Structure> membranes = geometry.structures.stream()
                .filter(one -> one.dimension() == 2 && one.surface >= 0)
                .toList();
        List<Shape> shapes = geometry.layout.shapes();
        boolean wraps = !membranes.stream().allMatch(Structure::liesInside)
                || shapes.stream().anyMatch(shape -> !shape.periods().isEmpty());
        for (Shape shape : wraps || shapes.size() > MOST ? List.<Shape>of() : shapes) {
            PeriodicImage[] within = membranes.stream()
                    .filter(one -> shapes.get(one.surface).bounds().touches(shape.bounds()))
                    .map(one -> new PeriodicImage(one, one.center))
                    .toArray(PeriodicImage[]::new);
            if (shape.interior().isPresent() && within.length <= MOST_INSIDE) {
                all.add(new Enclosure(ResolvedRegion.of(shape, geometry.layout), within, shape.measure()));
            }
        }
        all.sort(Comparator.comparingDouble(Enclosure::area));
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

    /** One more than the last number. */
    int end() {
        return NONE + 1 + all.size();
    }

    PeriodicImage[] membranesIn(int enclosure) {
        return all.get(enclosure - NONE - 1).membranes;
    }
}
