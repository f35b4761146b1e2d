package org.rdsim.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a reaction.
 *
 * @param name unique in the model; it labels the reaction in results and in {@link Action.SetRate}
 * @param reactants none, one or two species
 * @param surface the surface or family that a single reactant meets; null if there is none
 * @param rate intrinsic and in SI units, and may be infinite; with no reactant, events a second in all
 */
public record Reaction(
        String name, List<String> reactants, @Nullable String surface, List<String> products, double rate) {
    public Reaction {
        reactants = List.copyOf(reactants);
        products = List.copyOf(products);
    }
}
