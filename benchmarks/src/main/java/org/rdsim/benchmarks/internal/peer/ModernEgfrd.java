package org.rdsim.benchmarks.internal.peer;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.model.Reaction;
import org.rdsim.model.Species;

/** The modern_egfrd simulator. Its grid is fixed when it is compiled, so it comes as one program for each grid. */
public record ModernEgfrd(Map<Integer, Path> programsByCells) implements Peer {
    @Override
    public String name() {
        return Entrant.MODERN_EGFRD;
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
        double best = 1.45 * Math.cbrt(scenario.particles());
        return programsByCells.keySet().stream()
                .map(Integer::doubleValue)
                .sorted(Comparator.comparingDouble(cells -> Math.abs(Math.log(cells / best))))
                .limit(3)
                .toList();
    }

    @Override
    public String input(Scenario scenario, double setting, int seed) {
        PeerText text = new PeerText(scenario);
        text.line("[Simulator]");
        text.line("Seed =", seed);
        text.line("EndTime =", scenario.span());
        text.line("MaintenanceStep = 0");
        text.line("[World]");
        text.line("Matrix =", (int) setting);
        text.line("Size =", scenario.side());
        for (Species species : scenario.model().species()) {
            text.line("[SpeciesType]");
            text.line("Name =", text.name(species));
            text.line("r =", species.radius());
            text.line("D =", species.diffusion());
        }
        for (Reaction reaction : scenario.reactions()) {
            text.line("[ReactionRule]");
            text.line("Rule =", text.equation(reaction));
            text.line("k =", reaction.rate());
        }
        text.line("[Particles]");
        scenario.model().species().forEach(species -> text.line(text.name(species), "=", scenario.count(species)));
        text.line("[CopyNumbers]");
        text.line("Interval =", EgfrdPeers.reportInterval(scenario));
        return text.toString();
    }

    /** It does not flush its lines, so stdbuf does. */
    @Override
    public List<String> command(Path input, double setting) {
        Path program = Objects.requireNonNull(programsByCells.get((int) setting));
        return List.of("stdbuf", "-oL", program.toAbsolutePath().toString(), input.toString());
    }
}
