package org.rdsim.benchmarks.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.timing.Estimate;
import org.rdsim.benchmarks.internal.timing.Row;
import org.rdsim.benchmarks.internal.timing.Timing;

/** The results as Markdown and a plot. */
public final class ResultPage {
    static final String BEGIN = "<!-- benchmark: begin -->";
    static final String END = "<!-- benchmark: end -->";
    private static final String PLOT = "cost-against-density.svg";

    private ResultPage() {}

    public static String markdown(Results results) {
        return "Measured on " + results.machine() + ".\n\n"
                + "CPU seconds for one simulated second:\n\n"
                + costs(results)
                + failures(results)
                + "\nThe mean number of particles at equilibrium, which shows whether all simulate the same model:\n\n"
                + agreement(results)
                + "\nLarge models and ensembles:\n\n"
                + scaling(results)
                + "\n![Cost against density in three, two and one dimensions, with fitted exponents](" + PLOT + ")\n";
    }

    /** Writes the report as a page of its own, with its plot beside it. */
    public static void write(Results results, Path page) throws IOException {
        Files.writeString(page, markdown(results));
        Files.writeString(page.resolveSibling(PLOT), CostPlot.svg(results));
    }

    /** The text of a page that has a marked section to rewrite. */
    public static String readMarked(Path page) throws IOException {
        String text = Utf8.read(page);
        if (!text.contains(BEGIN) || text.indexOf(END) < text.indexOf(BEGIN)) {
            throw new IOException(page + " has no section from " + BEGIN + " to " + END);
        }
        return text;
    }

    /** Replaces the marked section of a page, and writes the plot beside it. */
    public static void rewrite(Results results, Path page) throws IOException {
        String text = readMarked(page);
        Files.writeString(
                page,
                text.substring(0, text.indexOf(BEGIN)) + BEGIN + "\n\n" + markdown(results) + "\n"
                        + text.substring(text.indexOf(END)));
        Files.writeString(page.resolveSibling(PLOT), CostPlot.svg(results));
    }

    /** A line for each entrant, with what the tables leave out. */
    public static String details(Row row) {
        StringBuilder text = new StringBuilder(row.id()).append('\n');
        for (Timing timing : row.timings()) {
            String outcome = timing.failure() != null
                    ? "failed: " + timing.failure()
                    : String.format(
                            "%-16s over %s s, with %s particles",
                            Figures.of(timing.cost()),
                            Figures.of(timing.total().simulated()),
                            Figures.of(timing.meanParticles()));
            text.append(String.format("  %-13s %-15s %s%n", timing.name(), timing.setting(), outcome));
        }
        return text.toString();
    }

    /** The simulators that were timed on any row. */
    private static List<String> entered(Results results) {
        return Entrant.SIMULATORS.stream()
                .filter(name -> results.rows().stream()
                        .flatMap(row -> row.timings().stream())
                        .anyMatch(timing -> timing.name().equals(name)))
                .toList();
    }

    private static String costs(Results results) {
        List<String> titles = new ArrayList<>(List.of("work"));
        titles.addAll(entered(results));
        titles.addAll(List.of("rdsim's ns an event", "its Brownian share, %"));
        StringBuilder table = new StringBuilder(Figures.header(titles));
        for (Row row : results.rows()) {
            if (row.timings().stream().noneMatch(timing -> Entrant.SIMULATORS.contains(timing.name()))) {
                continue;
            }
            List<String> cells = new ArrayList<>(List.of(row.id()));
            for (String simulator : entered(results)) {
                cells.add(cell(row, simulator, timing -> Figures.of(timing.cost())));
            }
            cells.add(cell(
                    row,
                    Entrant.RDSIM,
                    own -> Figures.of(1e9 * own.secondsPerEvent().value())));
            cells.add(cell(row, Entrant.RDSIM, own -> String.format(Locale.ROOT, "%.3f", 100 * own.brownianShare())));
            table.append(Figures.row(cells));
        }
        return table.toString();
    }

    private static String agreement(Results results) {
        List<String> titles = new ArrayList<>(List.of("work"));
        titles.addAll(entered(results));
        StringBuilder table = new StringBuilder(Figures.header(titles));
        for (String id : List.of(Results.QUICK_DIMERS, "2d-reacting-100", "1d-reacting-10")) {
            results.row(id).ifPresent(row -> {
                List<String> cells = new ArrayList<>(List.of(id));
                entered(results)
                        .forEach(name -> cells.add(cell(row, name, timing -> Figures.of(timing.meanParticles()))));
                table.append(Figures.row(cells));
            });
        }
        return table.toString();
    }

    private static String scaling(Results results) {
        StringBuilder table = new StringBuilder(Figures.header(List.of("quantity", "measured")));
        BiConsumer<String, String> add = (quantity, figure) -> table.append(Figures.row(List.of(quantity, figure)));
        results.row(Results.SIZE).ifPresent(row -> {
            add.accept(
                    "time for an event at a million particles, over that at a thousand",
                    ratio(row, Timing::secondsPerEvent, Results.MILLION, Results.THOUSAND));
            add.accept(
                    "bytes a particle, at a million",
                    cell(row, Results.MILLION, timing -> Figures.of(timing.heapBytes() / 1e6)));
        });
        results.row(Results.ENSEMBLE)
                .ifPresent(row -> add.accept(
                        "an ensemble: times faster on two cores than on one",
                        ratio(row, Timing::cost, Results.ONE_THREAD, Results.TWO_THREADS)));
        return table.toString();
    }

    private static String ratio(Row row, Function<Timing, Estimate> measure, String above, String below) {
        return row.best(above)
                .map(measure)
                .flatMap(top -> row.best(below).map(measure).map(top::over))
                .map(Figures::of)
                .orElse(Figures.ABSENT);
    }

    private static String cell(Row row, String simulator, Function<Timing, String> figure) {
        return row.best(simulator).map(figure).orElse(Figures.ABSENT);
    }

    private static String failures(Results results) {
        List<String> failed = new ArrayList<>();
        for (Row row : results.rows()) {
            row.timings().stream()
                    .map(Timing::name)
                    .distinct()
                    .filter(name -> row.best(name).isEmpty())
                    .forEach(name -> failed.add(name + " on " + row.id()));
        }
        return failed.isEmpty() ? "" : "\nThese runs failed: " + String.join("; ", failed) + ".\n";
    }
}
