package org.rdsim.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rdsim.runtime.Study;
import org.rdsim.runtime.StudyPlan;
import org.rdsim.runtime.results.Outcome;
import org.rdsim.runtime.results.RunWarning;
import org.rdsim.runtime.results.Status;

/** What is printed when a study begins and when it has ended. */
final class RunSummary {
    private static final int MOST_COLUMNS = 6;
    private static final int MOST_POINTS = 24;
    private static final int MOST_WARNINGS = 20;

    private RunSummary() {}

    static String heading(StudyPlan plan, Path folder) {
        return plan.name() + ": " + (plan.isSweep() ? plan.points() + " points, " : "") + plan.runs()
                + (plan.runs() == 1 ? " run" : " runs") + ", seed " + plan.seed() + ", into " + folder;
    }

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
        EventShares.print(outcomes, events, out);
        if (study.plan().isSweep()) {
            printPoints(study, out);
        }
    }

    /** Prints the first few warnings of the runs; {@code run.json} has them all. */
    static void printWarnings(Study study, PrintWriter err) {
        StudyPlan plan = study.plan();
        List<Outcome> outcomes = study.outcomes();
        int count = 0;
        for (int point = 0; point < outcomes.size(); point++) {
            for (RunWarning warning : outcomes.get(point).warnings()) {
                if (count++ < MOST_WARNINGS) {
                    long runs = outcomes.get(point).runsDone();
                    err.println("rdsim: warning: " + (plan.isSweep() ? plan.folderOf(point) + ": " : "")
                            + warning.message()
                            + (warning.runs() > 0 && runs > 1
                                    ? " (in " + warning.runs() + " of " + runs + " runs)"
                                    : ""));
                }
            }
        }
        if (count > MOST_WARNINGS) {
            err.println("rdsim: warning: " + study.folder().resolve("run.json") + " has " + (count - MOST_WARNINGS)
                    + " more");
        }
        err.flush();
    }

    private static void printPoints(Study study, PrintWriter out) {
        StudyPlan plan = study.plan();
        List<Outcome> outcomes = study.outcomes();
        List<String> columns = outcomes.stream()
                .flatMap(outcome -> outcome.last().keySet().stream())
                .distinct()
                .limit(MOST_COLUMNS)
                .toList();
        TextTable table = new TextTable().add(row("", plan.swept(), columns));
        for (int point = 0; point < Math.min(MOST_POINTS, outcomes.size()); point++) {
            Outcome outcome = outcomes.get(point);
            List<String> last = outcome.status() != Status.FINISHED
                    ? List.of(outcome.status().word())
                    : columns.stream()
                            .map(name -> Amounts.number(outcome.last().getOrDefault(name, Double.NaN)))
                            .toList();
            table.add(row(plan.folderOf(point), plan.valuesOf(point), last));
        }
        table.print(out);
        out.println(
                "Every point's last counts and fits are in " + study.folder().resolve("sweep.csv"));
    }

    private static String[] row(String folder, List<String> params, List<String> results) {
        return Stream.of(List.of(folder), params, results).flatMap(List::stream).toArray(String[]::new);
    }
}
