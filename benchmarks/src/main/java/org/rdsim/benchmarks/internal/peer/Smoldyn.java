package org.rdsim.benchmarks.internal.peer;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.model.Species;

/**
 * Smoldyn, in as many dimensions as the scenario has, with lengths in micrometres. It resolves contacts with hard
 * spheres and a step of 0.1 σ, unless the scenario names a coarse step, at which it runs points with its own radii.
 */
public record Smoldyn(Path program) implements Peer {
    private static final double MICRON = 1e-6;
    private static final double STEP_IN_CONTACT_DISTANCES = 0.1;
    private static final double ROUGH_SECONDS_PER_MOVE = 1e-7;

    @Override
    public String name() {
        return Entrant.SMOLDYN;
    }

    @Override
    public String settingName() {
        return "molperbox";
    }

    /** It misses contacts if a box is narrower than the contact distance, so such settings are left out. */
    @Override
    public List<Double> settings(Scenario scenario) {
        if (!scenario.isHomogeneous()) {
            return List.of();
        }
        double mostBoxes = Math.pow(scenario.side() / (2.5 * radii(scenario).getMax()), scenario.dimensions());
        return Stream.of(0.3, 0.03, 0.1, 1.0, 3.0)
                .filter(perBox -> scenario.particles() / perBox <= mostBoxes)
                .toList();
    }

    @Override
    public String input(Scenario scenario, double setting, int seed) {
        boolean coarse = scenario.coarseStep() > 0;
        double step = coarse ? scenario.coarseStep() : resolvingStep(scenario);
        PeerText text = new PeerText(scenario);
        text.line("dim", scenario.dimensions());
        text.line("random_seed", seed);
        for (int axis = 0; axis < scenario.dimensions(); axis++) {
            text.line("boundaries", axis, 0, scenario.side() / MICRON, "p");
        }
        text.line("molperbox", setting);
        text.line("time_start 0");
        text.line("time_stop", Math.min(scenario.span(), 1e9 * step));
        text.line("time_step", step);
        for (Species species : scenario.model().species()) {
            text.line("species", text.name(species));
            text.line("difc", text.name(species), species.diffusion() / (MICRON * MICRON));
            if (species.drift() != 0) {
                text.line("drift", text.name(species), species.drift() / MICRON);
            }
            text.line("mol", scenario.count(species), text.name(species) + " u".repeat(scenario.dimensions()));
        }
        SmoldynReactions reactions = new SmoldynReactions(scenario, text);
        if (coarse) {
            reactions.writeForPoints();
        } else {
            reactions.writeForHardSpheres(step);
        }
        text.line("output_precision 12");
        long stepsBetweenLines = Math.round(REPORT_SECONDS / (ROUGH_SECONDS_PER_MOVE * scenario.particles()));
        text.line("cmd N", Math.max(1, stepsBetweenLines), "molcount stdout");
        text.line("end_file");
        return text.toString();
    }

    /** The time in which the fastest species' rms move along one axis is a tenth of the least contact distance. */
    static double resolvingStep(Scenario scenario) {
        double move = STEP_IN_CONTACT_DISTANCES * 2 * radii(scenario).getMin();
        return move * move / (2 * scenario.largestDiffusion());
    }

    private static DoubleSummaryStatistics radii(Scenario scenario) {
        return scenario.model().species().stream().mapToDouble(Species::radius).summaryStatistics();
    }

    @Override
    public List<String> command(Path input, double setting) {
        return List.of(program.toAbsolutePath().toString(), input.toString(), "-qtw");
    }
}
