package org.rdsim.runtime.internal.ensemble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Model;
import org.rdsim.model.internal.text.Words;
import org.rdsim.runtime.internal.checkpoint.EnsembleCheckpoint;
import org.rdsim.runtime.internal.checkpoint.RunTotals;
import org.rdsim.runtime.internal.observe.Bins;
import org.rdsim.runtime.internal.observe.Densities;
import org.rdsim.runtime.results.Failure;
import org.rdsim.runtime.results.Fit;
import org.rdsim.runtime.results.Outcome;
import org.rdsim.runtime.results.ReactionCount;
import org.rdsim.runtime.results.RunWarning;
import org.rdsim.runtime.results.Status;

/** Sums up what a model's runs have come to. */
final class Outcomes {
    /** A reaction is warned of once this share of its attempts is blocked. */
    private static final double OFTEN = 0.01;

    private Outcomes() {}

    /** That of a model that has not begun. */
    static Outcome none(@Nullable Failure failure) {
        return blank(failure == null ? Status.INTERRUPTED : Status.FAILED, failure);
    }

    static Outcome nothingToDo() {
        return blank(Status.FINISHED, null);
    }

    private static Outcome blank(Status status, @Nullable Failure failure) {
        return new Outcome(
                status, failure, 0, 0, 0, Map.of(), Map.of(), Map.of(), Map.of(), 0, 0, Map.of(), List.of(), 0, 0);
    }

    static Outcome found(ModelFolder modelFolder, EnsembleCheckpoint ledger) {
        return ledger.complete()
                ? of(modelFolder, ledger, Status.FINISHED, densities(modelFolder, ledger.totals(), true))
                : of(modelFolder, ledger, ledger.failure() == null ? Status.INTERRUPTED : Status.FAILED);
    }

    static Outcome of(ModelFolder modelFolder, EnsembleCheckpoint ledger, Status status) {
        return of(modelFolder, ledger, status, List.of());
    }

    static Outcome of(ModelFolder modelFolder, EnsembleCheckpoint ledger, Status status, List<Densities> densities) {
        Map<String, Double> last = new LinkedHashMap<>();
        for (int column = 0; column < ledger.last().size(); column++) {
            last.put(
                    modelFolder.observations.columns().get(column),
                    ledger.last().get(column));
        }
        Map<String, Optional<Fit>> fits = new LinkedHashMap<>();
        for (Densities one : densities) {
            if (one.bins().fitExponential()) {
                fits.put(one.bins().name(), one.fit());
            }
        }
        RunTotals totals = ledger.totals();
        Map<String, ReactionCount> reactions = new LinkedHashMap<>();
        for (int index = 0; index < modelFolder.model.reactions().size(); index++) {
            reactions.put(modelFolder.model.reactions().get(index).name(), totals.reaction(index));
        }
        return new Outcome(
                status,
                ledger.failure(),
                ledger.until(),
                ledger.next(),
                ledger.timeReached(),
                last,
                fits,
                totals.events(),
                eventsBySpecies(modelFolder.model, totals),
                totals.brownianShare(),
                totals.blockedReactions(),
                reactions,
                warnings(totals, reactions),
                totals.cpuSeconds(),
                (double) ledger.wallNanos() / 1e9);
    }

    private static Map<String, Map<String, Long>> eventsBySpecies(Model model, RunTotals totals) {
        Map<String, Map<String, Long>> all = new LinkedHashMap<>();
        totals.speciesEvents()
                .forEach((event, count) -> all.computeIfAbsent(
                                model.species().get(event.species()).name(), name -> new LinkedHashMap<>())
                        .put(event.kind(), count));
        return all;
    }

    static List<Densities> densities(ModelFolder modelFolder, RunTotals totals, boolean fittedOnly) {
        List<Bins> binned = modelFolder.observations.binned();
        return IntStream.range(0, binned.size())
                .filter(index -> !fittedOnly || binned.get(index).fitExponential())
                .mapToObj(index ->
                        new Densities(binned.get(index), totals.binSums().get(index)))
                .toList();
    }

    /** Those that the runs raised, and then one for each reaction that was often blocked. */
    private static List<RunWarning> warnings(RunTotals totals, Map<String, ReactionCount> reactions) {
        List<RunWarning> all = new ArrayList<>();
        totals.warnings().forEach((warning, runs) -> all.add(new RunWarning(warning.id(), warning.message(), runs)));
        reactions.forEach((name, count) -> {
            long attempts = count.fired() + count.blocked();
            if ((double) count.blocked() > OFTEN * (double) attempts) {
                String message = String.format(
                        Locale.ROOT,
                        "reaction `%s` was blocked in %.1f%% of its attempts (%,d of %,d), because its products had no"
                                + " room; it is that much slower than its rate says",
                        Words.printable(name),
                        100.0 * (double) count.blocked() / (double) attempts,
                        count.blocked(),
                        attempts);
                all.add(new RunWarning("often-blocked", message, 0));
            }
        });
        return all;
    }
}
