package org.rdsim.benchmarks.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdsim.benchmarks.internal.peer.Ecell4;
import org.rdsim.benchmarks.internal.peer.ModernEgfrd;
import org.rdsim.benchmarks.internal.peer.Peer;
import org.rdsim.benchmarks.internal.peer.Smoldyn;
import org.rdsim.benchmarks.internal.report.ResultPage;
import org.rdsim.benchmarks.internal.report.Results;
import org.rdsim.benchmarks.internal.timing.Contest;
import org.rdsim.benchmarks.internal.timing.Row;
import org.rdsim.benchmarks.internal.worker.Workers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The whole-run benchmark. */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        showDefaultValues = true,
        description = "Times rdsim, its Brownian engine and any peers, turn about. For JMH: benchmarks/run jmh -h")
public final class BenchmarkCommand implements Callable<Integer> {
    /** The part of the remaining time that is handed out as turns; starting up takes the rest. */
    private static final double TIMED_SHARE = 0.85;

    private static final double SHORTEST_SECONDS_PER_ENTRANT = 0.25;

    @Option(names = "--budget", paramLabel = "SECONDS", description = "Wall time for all the chosen rows.")
    private double budget = 700;

    @Option(names = "--rows", paramLabel = "REGEX", description = "The rows to measure, such as '3d-.*-100|mapk'.")
    private Pattern rows = Pattern.compile(".*");

    @Option(names = "--list", description = "List the chosen rows and stop.")
    private boolean list;

    @Option(names = "--turns", paramLabel = "N", description = "Timed turns of each simulator in each row.")
    private int turns = 4;

    @Option(names = "--jit", paramLabel = "SECONDS", description = "Untimed running in each new JVM.")
    private double jitSeconds = 1.5;

    @Option(names = "--modern-egfrd", paramLabel = "CELLS=PROGRAM", description = "A RunGfrd for each grid size.")
    private @Nullable Map<Integer, Path> modernEgfrd;

    @Option(names = "--ecell4", paramLabel = "PROGRAM", description = "A driver of E-Cell4's eGFRD.")
    private @Nullable Path ecell4;

    @Option(names = "--smoldyn", paramLabel = "PROGRAM", description = "The smoldyn program.")
    private @Nullable Path smoldyn;

    @Option(names = "--tune", description = "Time each peer at several settings, and count its best.")
    private boolean tune;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results and the peers' inputs go.")
    private Path out = Path.of("benchmark.out");

    @Option(names = "--keep", description = "Keep the rows in DIR that are not measured again.")
    private boolean keep;

    @Option(names = "--page", paramLabel = "FILE", description = "Rewrite the marked section of this page.")
    private @Nullable Path page;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private final CommandLine commandLine;

    BenchmarkCommand() {
        commandLine = reportingErrors(new CommandLine(this));
    }

    static CommandLine reportingErrors(CommandLine plain) {
        return plain.setExecutionExceptionHandler((error, command, parsed) -> {
            if (!(error instanceof IOException)) {
                throw error;
            }
            String cause = error instanceof NoSuchFileException ? "no such file: " : "";
            command.getErr().println("error: " + cause + error.getMessage());
            return 1;
        });
    }

    public static void main(String[] args) {
        System.exit(new BenchmarkCommand().commandLine().execute(args));
    }

    CommandLine commandLine() {
        return commandLine;
    }

    @Override
    public Integer call() throws IOException {
        require(
                budget > 0 && turns > 0 && jitSeconds >= 0,
                "--budget and --turns must be above 0, and --jit not below");
        if (page != null) {
            ResultPage.readMarked(page);
        }
        PrintWriter console = commandLine.getOut();
        Path inputs = out.resolve("inputs");
        try (Workers workers = new Workers(inputs, jitSeconds)) {
            List<Contest> all = new Programme(workers, peers(), tune, turns, inputs).contests();
            List<Contest> chosen = all.stream()
                    .filter(contest -> rows.matcher(contest.id()).matches())
                    .toList();
            require(keep || !chosen.isEmpty(), "No row matches '" + rows + "'; --list shows them");
            if (list) {
                chosen.forEach(contest -> console.println(contest.id()));
                return 0;
            }
            Files.createDirectories(inputs);
            Results results = measure(all, chosen);
            ResultPage.write(results, out.resolve("results.md"));
            if (page != null) {
                ResultPage.rewrite(results, page);
            }
            console.println(ResultPage.markdown(results));
            return 0;
        }
    }

    /** Shares what is left of the budget among the contests that are left, and saves the results after each. */
    private Results measure(List<Contest> all, List<Contest> chosen) throws IOException {
        Path file = out.resolve("results.json");
        Map<String, Row> measured = new HashMap<>();
        Results results = keep ? Results.read(file) : new Results(Machine.describe(), List.of());
        results.rows().forEach(row -> measured.put(row.id(), row));
        double weightLeft = chosen.stream().mapToDouble(Contest::weight).sum();
        for (Contest contest : chosen) {
            double secondsLeft = budget - ManagementFactory.getRuntimeMXBean().getUptime() / 1000.0;
            double perWeight = Math.max(SHORTEST_SECONDS_PER_ENTRANT, TIMED_SHARE * secondsLeft / weightLeft);
            weightLeft -= contest.weight();
            Row row = contest.hold(perWeight * contest.weight());
            commandLine.getErr().append(ResultPage.details(row)).flush();
            measured.put(row.id(), row);
            results = new Results(
                    Machine.describe(),
                    all.stream()
                            .flatMap(each -> Stream.ofNullable(measured.get(each.id())))
                            .toList());
            results.write(file);
        }
        return results;
    }

    private List<Peer> peers() {
        List<Peer> peers = new ArrayList<>();
        if (modernEgfrd != null) {
            modernEgfrd.values().forEach(this::requireProgram);
            peers.add(new ModernEgfrd(modernEgfrd));
        }
        if (ecell4 != null) {
            requireProgram(ecell4);
            peers.add(new Ecell4(ecell4));
        }
        if (smoldyn != null) {
            requireProgram(smoldyn);
            peers.add(new Smoldyn(smoldyn));
        }
        return peers;
    }

    private void requireProgram(Path program) {
        require(Files.isRegularFile(program) && Files.isExecutable(program), program + " is not a program");
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(commandLine, message);
        }
    }
}
