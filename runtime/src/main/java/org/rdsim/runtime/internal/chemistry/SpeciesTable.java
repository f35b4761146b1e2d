package org.rdsim.runtime.internal.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.rdsim.model.Model;
import org.rdsim.model.Reaction;
import org.rdsim.model.Species;
import org.rdsim.model.Surface;
import org.rdsim.model.World;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Structure;

/** A model's species, with who sees whom and how long their Brownian steps are. */
public final class SpeciesTable {
    private static final int MOST_LAYERS = 8;

    public final List<EngineSpecies> all = new ArrayList<>();

    /** For each layer, one of the species in it. */
    public final List<EngineSpecies> layers = new ArrayList<>();

    /** The model's reactions, in its order. */
    public final List<Rule> rules;

    public final StepRule steps;
    public final double shortestStepTime;
    public final double largestRadius;
    public final double largestMembraneRadius;
    /** For each layer, how many {@link Views} it has. */
    public final int[] viewCounts;

    private final Map<String, EngineSpecies> byName = new HashMap<>();
    private final boolean reactiveOnly;

    public SpeciesTable(Model model, Geometry geometry) {
        reactiveOnly = model.world().exclusion() == World.Exclusion.REACTIVE;
        steps = new StepRule(model.run().refine());
        Map<String, BitSet> homes = surfacesByName(model);
        Map<BitSet, List<Structure>> structures = new HashMap<>();
        double largest = 0;
        double largestOnMembrane = 0;
        for (Species declared : model.species()) {
            BitSet home = declared.home() == null ? new BitSet() : Objects.requireNonNull(homes.get(declared.home()));
            if (!structures.containsKey(home)) {
                structures.put(home, structuresOf(home, geometry));
            }
            EngineSpecies species = new EngineSpecies(
                    all.size(), declared, home, Objects.requireNonNull(structures.get(home)), reactiveOnly, steps);
            species.roams = geometry.isOpenAllOver(species.structures);
            all.add(species);
            byName.put(species.name, species);
            largest = Math.max(largest, species.radius);
            largestOnMembrane = Math.max(largestOnMembrane, species.dimension == 2 ? species.radius : 0);
        }
        largestRadius = largest;
        largestMembraneRadius = largestOnMembrane;
        rules = Rule.of(model, this, geometry.layout);
        findPartners(model);
        boolean disks = false;
        for (Structure structure : geometry.structures) {
            disks |= structure.dimension() == 0;
        }
        if (!groupIntoLayers(reactiveOnly, disks)) {
            groupIntoLayers(false, disks);
        }
        viewCounts = Views.assign(all, layers);
        double shortest = Double.POSITIVE_INFINITY;
        for (EngineSpecies species : all) {
            shortest = Math.min(shortest, species.stepTime);
        }
        shortestStepTime = shortest;
    }

    public EngineSpecies named(String name) {
        return Objects.requireNonNull(byName.get(name));
    }

    /** The surfaces that each surface's or family's name stands for. */
    static Map<String, BitSet> surfacesByName(Model model) {
        Map<String, BitSet> named = new HashMap<>();
        for (int index = 0; index < model.surfaces().size(); index++) {
            Surface surface = model.surfaces().get(index);
            named.computeIfAbsent(surface.name(), name -> new BitSet()).set(index);
            named.computeIfAbsent(surface.family(), name -> new BitSet()).set(index);
        }
        return named;
    }

    private static List<Structure> structuresOf(BitSet home, Geometry geometry) {
        List<Structure> structures = new ArrayList<>();
        for (Structure structure : geometry.structures) {
            if (structure.surface >= 0 && home.get(structure.surface)) {
                structures.add(structure);
            }
        }
        return structures;
    }

    private void findPartners(Model model) {
        List<Set<Integer>> partners = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            partners.add(new TreeSet<>());
        }
        for (Reaction reaction : model.reactions()) {
            if (reaction.reactants().size() == 2) {
                int one = named(reaction.reactants().get(0)).index;
                int other = named(reaction.reactants().get(1)).index;
                partners.get(one).add(other);
                partners.get(other).add(one);
            }
        }
        for (EngineSpecies species : all) {
            species.partners = toArray(partners.get(species.index));
        }
    }

    private static int[] toArray(Set<Integer> values) {
        int[] array = new int[values.size()];
        int next = 0;
        for (int value : values) {
            array[next++] = value;
        }
        return array;
    }

    /** Species of one dimension, and if asked of the same partners, share a layer. False if that makes too many. */
    private boolean groupIntoLayers(boolean byPartners, boolean disks) {
        layers.clear();
        Map<String, Integer> groups = new HashMap<>();
        for (EngineSpecies species : all) {
            // A disk that fills or empties must find all on surfaces, whether it sees them or not.
            if ((disks && species.dimension < 3) || !reactiveOnly || species.partners.length > 0) {
                String group = Math.max(1, species.dimension) + " " + species.sheathed
                        + (byPartners ? Arrays.toString(species.partners) : "");
                if (groups.putIfAbsent(group, layers.size()) == null) {
                    layers.add(species);
                }
                species.layer = Objects.requireNonNull(groups.get(group));
            }
        }
        if (layers.size() > MOST_LAYERS) {
            return false;
        }
        for (EngineSpecies species : all) {
            Set<Integer> seen = new TreeSet<>();
            for (int partner : species.partners) {
                seen.add(all.get(partner).layer);
            }
            for (int layer = 0; layer < layers.size() && !reactiveOnly; layer++) {
                if (species.sees(layers.get(layer))) {
                    seen.add(layer);
                }
            }
            species.seenLayers = toArray(seen);
        }
        return true;
    }
}
