package org.rdsim.cli;

import java.io.PrintWriter;
import java.util.List;
import org.rdsim.runtime.internal.ensemble.Outcome;
import org.rdsim.runtime.internal.ensemble.Study;

/** What is printed when a study has ended. */
final class RunSummary {
    private RunSummary() {}

    static void print(Study study, PrintWriter out) {
        List<Outcome> outcomes = study.outcomes();
        long events = outcomes.stream()
                .flatMap(outcome -> outcome.events().values().stream())
                .mapToLong(Long::longValue)
                .sum();
        long blocked = outcomes.stream().mapToLong(Outcome::blockedReactions).sum();
        double share =
                outcomes.stream().mapToDouble(Outcome::brownianShare).max().orElse(0);
        out.println(Amounts.rounded((double) events, 3) + " events in "
                + Amounts.duration(
                        outcomes.stream().mapToDouble(Outcome::cpuSeconds).sum()) + " of CPU; Brownian share "
                + (study.plan().isSweep() ? "up to " : "") + Amounts.percent(share)
                + (blocked == 0 ? "" : "; " + blocked + " reactions blocked for lack of room"));
        printResults(study, out);
    }

    private static void printResults(Study study, PrintWriter out) {
        if (study.plan().isSweep()) {
            out.println(
                    "Each point's last counts and fits are in " + study.folder().resolve("sweep.csv"));
            return;
        }
        TextTable table = new TextTable();
        study.outcomes().get(0).last().forEach((name, value) -> table.add(name, Amounts.number(value)));
        table.print(out);
    }
}
