package org.rdsim.model;

import java.util.List;

/**
 * A whole model in SI units. Its parts refer to each other by name.
 *
 * @param initial the particles at time 0; those at points are placed first
 */
public record Model(
        Provenance provenance,
        World world,
        List<Surface> surfaces,
        List<Region> regions,
        List<Species> species,
        List<Reaction> reactions,
        List<Action.Add> initial,
        List<Stage> stages,
        List<StopCondition> stops,
        List<Observer> observers,
        Recording recording,
        RunSettings run) {
    public Model {
        surfaces = List.copyOf(surfaces);
        regions = List.copyOf(regions);
        species = List.copyOf(species);
        reactions = List.copyOf(reactions);
        initial = List.copyOf(initial);
        stages = List.copyOf(stages);
        stops = List.copyOf(stops);
        observers = List.copyOf(observers);
    }
}
