package org.rdsim.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rdsim.runtime.results.Outcome;

/** Says where a study's events went, by kind of domain and by species, so that a user sees what makes it slow. */
final class EventShares {
    private static final int MOST_SPECIES = 5;
    private static final int MOST_KINDS = 4;

    /** A smaller part of all events is not worth a mention. */
    private static final double LEAST = 0.01;

    private EventShares() {}

    static void print(List<Outcome> outcomes, long events, PrintWriter out) {
        Map<String, Map<String, Long>> bySpecies = new TreeMap<>();
        for (Outcome outcome : outcomes) {
            outcome.eventsBySpecies()
                    .forEach((species, kinds) -> kinds.forEach((kind, count) -> bySpecies
                            .computeIfAbsent(species, name -> new TreeMap<>())
                            .merge(kind, count, Long::sum)));
        }
        if (bySpecies.isEmpty()) {
            return;
        }
        Map<String, Long> byKind = new TreeMap<>();
        outcomes.forEach(outcome -> outcome.events().forEach((kind, count) -> byKind.merge(kind, count, Long::sum)));
        Map<String, Long> totals = new TreeMap<>();
        bySpecies.forEach((species, kinds) -> totals.put(
                species, kinds.values().stream().mapToLong(Long::longValue).sum()));
        TextTable table = new TextTable().add("events of all species", percent(events, events), kinds(byKind, events));
        for (Map.Entry<String, Long> species : largest(totals, events, MOST_SPECIES)) {
            table.add(
                    "  of " + species.getKey(),
                    percent(species.getValue(), events),
                    kinds(bySpecies.getOrDefault(species.getKey(), Map.of()), events));
        }
        table.print(out);
    }

    private static String kinds(Map<String, Long> counts, long events) {
        return largest(counts, events, MOST_KINDS).stream()
                .map(kind -> (kind.getKey().equals("multi") ? "Brownian steps" : kind.getKey()) + " "
                        + percent(kind.getValue(), events))
                .collect(Collectors.joining(", "));
    }

    private static List<Map.Entry<String, Long>> largest(Map<String, Long> counts, long events, int most) {
        return counts.entrySet().stream()
                .filter(count -> (double) count.getValue() >= LEAST * (double) events)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(most)
                .toList();
    }

    private static String percent(long count, long events) {
        return String.format(Locale.ROOT, "%.0f%%", 100.0 * (double) count / (double) events);
    }
}
