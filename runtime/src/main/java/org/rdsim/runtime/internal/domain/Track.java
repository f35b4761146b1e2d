package org.rdsim.runtime.internal.domain;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.state.Arena;

/** What a particle would come to along its rod: in each direction, an end or an empty sink that binds it. */
final class Track {
    /** Towards the start and towards the end. */
    final double[] distance = new double[2];

    /** Null where the end comes first. */
    final @Nullable Site[] sink = new Site[2];

    private final Arena arena;

    Track(Arena arena) {
        this.arena = arena;
    }

    /** Looks both ways, past {@code ignored}, and gives the lesser distance. */
    double look(Rod rod, double coordinate, Kind kind, @Nullable Site ignored) {
        for (int way = 0; way < 2; way++) {
            distance[way] = Math.max(0, rod.half + Rod.inward(way) * coordinate);
            sink[way] = null;
        }
        for (int i = 0; i < rod.sinks.size(); i++) {
            Site site = rod.sinks.get(i);
            double offset = rod.way(coordinate, site.coordinate);
            int way = Rod.endAt(offset);
            if (Math.abs(offset) < distance[way]
                    && site != ignored
                    && arena.population.isEmpty(site)
                    && arena.contacts.surface(kind, site).reacts()) {
                distance[way] = Math.abs(offset);
                sink[way] = site;
            }
        }
        return distance[nearerWay()];
    }

    int nearerWay() {
        return distance[0] <= distance[1] ? 0 : 1;
    }
}
