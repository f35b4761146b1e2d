package org.rdsim.benchmarks.internal.peer;

import java.util.List;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.model.Reaction;
import org.rdsim.model.Species;

/** Puts intrinsic rates and hard spheres into Smoldyn's terms. */
record SmoldynReactions(Scenario scenario, PeerText text) {
    private static final double MICRON = 1e-6;

    /** Macroscopic rates in the bulk, from which Smoldyn chooses its own radii. Its A + A constant is half of ours. */
    void writeForPoints() {
        int index = 0;
        for (Reaction reaction : scenario.reactions()) {
            double rate = reaction.rate();
            if (reaction.reactants().size() == 2) {
                boolean alike =
                        reaction.reactants().get(0).equals(reaction.reactants().get(1));
                rate *= escapeProbability(reaction) / Math.pow(MICRON, 3) / (alike ? 2 : 1);
            } else {
                for (Reaction binding : scenario.reactions()) {
                    if (binding.reactants().size() == 2 && isSamePair(binding.reactants(), reaction.products())) {
                        rate *= escapeProbability(binding);
                    }
                }
            }
            text.line("reaction", "r" + index++, text.equation(reaction), rate);
        }
    }

    private static boolean isSamePair(List<String> a, List<String> b) {
        return a.size() == b.size() && a.containsAll(b) && b.containsAll(a);
    }

    /** The chance kD / (k + kD) that partners in contact part for good. */
    private double escapeProbability(Reaction binding) {
        double limit = 4 * Math.PI * contact(binding.reactants()) * mutualDiffusion(binding.reactants());
        return limit / (binding.rate() + limit);
    }

    /** An overlapping pair reacts with a probability that gives the intrinsic rate, and otherwise bounces. */
    void writeForHardSpheres(double step) {
        int index = 0;
        for (Reaction reaction : scenario.reactions()) {
            String name = "r" + index++;
            if (reaction.reactants().size() == 2) {
                text.line("reaction", name, text.equation(reaction));
                text.line("binding_radius", name, contact(reaction.reactants()) / MICRON);
                text.line("reaction_probability", name, probability(reaction, step));
            } else {
                text.line("reaction", name, text.equation(reaction), reaction.rate());
            }
            if (reaction.products().size() == 2) {
                text.line("product_placement", name, "unbindrad", contact(reaction.products()) / MICRON * (1 + 1e-9));
            }
        }
        List<Species> species = scenario.model().species();
        for (int i = 0; i < species.size(); i++) {
            for (int j = i; j < species.size(); j++) {
                writeBounce(
                        "b" + i + "_" + j,
                        List.of(species.get(i).name(), species.get(j).name()));
            }
        }
    }

    private void writeBounce(String name, List<String> pair) {
        text.line("reaction", name, text.names(pair, " + "), "->", text.names(pair, " + "));
        text.line("binding_radius", name, contact(pair) / MICRON);
        text.line("product_placement", name, "bounce");
    }

    /** In a step, a layer of depth √(D Δt / π) crosses the contact surface; the rate asks for k Δt of that volume. */
    private double probability(Reaction reaction, double step) {
        double contact = contact(reaction.reactants());
        double surface =
                switch (scenario.dimensions()) {
                    case 3 -> 4 * Math.PI * contact * contact;
                    case 2 -> 2 * Math.PI * contact;
                    default -> 1;
                };
        double depth = Math.sqrt(mutualDiffusion(reaction.reactants()) * step / Math.PI);
        return Math.min(1, reaction.rate() * step / (surface * depth));
    }

    private double contact(List<String> pair) {
        return pair.stream().map(scenario::species).mapToDouble(Species::radius).sum();
    }

    private double mutualDiffusion(List<String> pair) {
        return pair.stream()
                .map(scenario::species)
                .mapToDouble(Species::diffusion)
                .sum();
    }
}
