package org.rdsim.runtime.internal.chemistry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A view is the part of a layer that some species sees, so that its searches need not read the rest. View 0 is the
 * whole layer.
 */
public final class Views {
    /** A view costs a bit for each particle. In a layer that would have more, some stand for several. */
    public static final int MOST = 256;

    private Views() {}

    /** Gives each species its views, and counts those of each layer. */
    static int[] assign(List<EngineSpecies> all, List<EngineSpecies> layers) {
        int[] counts = new int[layers.size()];
        for (EngineSpecies species : all) {
            species.seenViews = new int[species.seenLayers.length];
        }
        for (int layer = 0; layer < counts.length; layer++) {
            counts[layer] = Math.min(MOST, 1 + assign(all, layer));
        }
        return counts;
    }

    private static int assign(List<EngineSpecies> all, int layer) {
        List<EngineSpecies> members =
                all.stream().filter(species -> species.layer == layer).toList();
        Map<List<Integer>, Integer> views = new HashMap<>();
        for (EngineSpecies viewer : all) {
            int seen = Arrays.binarySearch(viewer.seenLayers, layer);
            if (seen < 0 || !viewer.seesOnlyPartnersAmong(members.get(0))) {
                continue;
            }
            List<Integer> partners = Arrays.stream(viewer.partners)
                    .filter(partner -> all.get(partner).layer == layer)
                    .boxed()
                    .toList();
            if (partners.size() < members.size()) {
                viewer.seenViews[seen] = views.computeIfAbsent(partners, key -> 1 + views.size() % (MOST - 1));
            }
        }
        Map<Integer, BitSet> holding = new HashMap<>();
        views.forEach((partners, view) -> partners.forEach(
                partner -> holding.computeIfAbsent(partner, key -> new BitSet()).set(view)));
        holding.forEach((partner, held) -> all.get(partner).views =
                IntStream.concat(IntStream.of(0), held.stream()).toArray());
        return views.size();
    }
}
