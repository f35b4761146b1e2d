package org.rdsim.benchmarks.internal.peer;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.model.Reaction;
import org.rdsim.model.Species;

/** A peer's input file in the making. Species get plain names, which every peer accepts. */
final class PeerText {
    private final Scenario scenario;
    private final StringBuilder text = new StringBuilder();

    PeerText(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Adds a line of these words, parted by spaces. */
    void line(Object... words) {
        text.append(Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ")))
                .append('\n');
    }

    String name(Species species) {
        return "S" + scenario.model().species().indexOf(species);
    }

    String names(List<String> species, String separator) {
        return species.stream().map(scenario::species).map(this::name).collect(Collectors.joining(separator));
    }

    String equation(Reaction reaction) {
        return names(reaction.reactants(), " + ") + " -> " + names(reaction.products(), " + ");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
