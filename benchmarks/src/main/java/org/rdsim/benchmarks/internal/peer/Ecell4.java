package org.rdsim.benchmarks.internal.peer;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.model.Reaction;
import org.rdsim.model.Species;

/** E-Cell4's eGFRD, through a driver that keeps the contract in this module's README. */
public record Ecell4(Path driver) implements Peer {
    @Override
    public String name() {
        return Entrant.ECELL4;
    }

    @Override
    public String settingName() {
        return "cells";
    }

    @Override
    public List<Double> settings(Scenario scenario) {
        if (!EgfrdPeers.canRun(scenario)) {
            return List.of();
        }
        // Fitted to the best grids that --tune finds.
        double best = 2.9 * Math.pow(scenario.particles(), 0.28);
        return Stream.of(1.0, 0.7, 1.4)
                .map(factor -> Math.max(3, Math.rint(factor * best)))
                .distinct()
                .toList();
    }

    @Override
    public String input(Scenario scenario, double setting, int seed) {
        PeerText text = new PeerText(scenario);
        text.line("side", scenario.side());
        text.line("cells", (int) setting);
        text.line("seed", seed);
        text.line("until", scenario.span());
        text.line("every", EgfrdPeers.reportInterval(scenario));
        for (Species species : scenario.model().species()) {
            text.line("species", text.name(species), species.radius(), species.diffusion(), scenario.count(species));
        }
        for (Reaction reaction : scenario.reactions()) {
            text.line(
                    "reaction",
                    reaction.rate(),
                    reaction.reactants().size(),
                    text.names(reaction.reactants(), " "),
                    reaction.products().size(),
                    text.names(reaction.products(), " "));
        }
        return text.toString();
    }

    @Override
    public List<String> command(Path input, double setting) {
        return List.of(driver.toAbsolutePath().toString(), input.toString());
    }
}
