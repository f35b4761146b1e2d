package org.rdsim.benchmarks.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdsim.benchmarks.internal.peer.SmoldynExample;
import org.rdsim.benchmarks.internal.report.CoarseTable;
import org.rdsim.benchmarks.internal.scenario.CoarseScenarios;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.timing.Sample;
import org.rdsim.benchmarks.internal.timing.Stretch;
import org.rdsim.benchmarks.internal.timing.Timing;
import org.rdsim.benchmarks.internal.worker.CoarseWorker;
import org.rdsim.model.Model;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The benchmark of the coarse engine. */
@Command(
        name = "benchmarks/run coarse",
        sortOptions = false,
        showDefaultValues = true,
        description = "Times the coarse engine against Smoldyn, on a mesh, on two cores and at ten million particles.")
public final class CoarseCommand implements Callable<Integer> {
    private static final List<String> AGAINST_SMOLDYN = List.of("min", "enzyme", "bar1", "lotka-volterra");
    private static final List<String> AGAINST_ITSELF = List.of("mesh", "cores", "size");
    private static final Stretch OF_MIN = new Stretch(10, 20);

    @Option(
            names = "--rows",
            paramLabel = "REGEX",
            description = "Of min, enzyme, bar1, lotka-volterra, mesh, cores and size.")
    private Pattern rows = Pattern.compile(".*");

    @Option(names = "--turns", paramLabel = "N", description = "Timed turns of each side in each row.")
    private int turns = 3;

    @Option(names = "--jit", paramLabel = "SECONDS", description = "Untimed running in each new JVM.")
    private double jitSeconds = 4;

    @Option(
            names = "--smoldyn",
            paramLabel = "PROGRAM",
            description = "The smoldyn program; the first four rows need it.")
    private @Nullable Path smoldyn;

    @Option(names = "--examples", paramLabel = "DIR", description = "The folder examples of Smoldyn's source.")
    private @Nullable Path examples;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the inputs go.")
    private Path out = Path.of("benchmark.out");

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private final CommandLine commandLine = BenchmarkCommand.reportingErrors(new CommandLine(this));

    private interface Turn {
        CoarseWorker.Answer take(int seed) throws IOException;
    }

    private record Side(String name, String setting, Turn turn) {}

    public static void main(String[] args) {
        System.exit(new CoarseCommand().commandLine().execute(args));
    }

    CommandLine commandLine() {
        return commandLine;
    }

    @Override
    public Integer call() throws IOException {
        require(turns > 0 && jitSeconds >= 0, "--turns must be above 0, and --jit not below");
        require((smoldyn == null) == (examples == null), "--smoldyn and --examples go together");
        require(
                smoldyn == null || (Files.isRegularFile(smoldyn) && Files.isExecutable(smoldyn)),
                smoldyn + " is not a program");
        List<String> chosen = Stream.concat(
                        AGAINST_SMOLDYN.stream().filter(id -> smoldyn != null), AGAINST_ITSELF.stream())
                .filter(rows.asMatchPredicate())
                .toList();
        require(!chosen.isEmpty(), "No row matches '" + rows + "'" + (smoldyn == null ? " without --smoldyn" : ""));
        Files.createDirectories(inputs());
        PrintWriter console = commandLine.getOut();
        console.append(Machine.describe() + "\n\n" + CoarseTable.header()).flush();
        for (String id : chosen) {
            List<Timing> timings = turnAbout(sides(id));
            console.append(CoarseTable.row(id, timings.get(0), timings.get(1), id.equals("size")))
                    .flush();
        }
        return 0;
    }

    private Path inputs() {
        return out.resolve("inputs");
    }

    private List<Side> sides(String id) throws IOException {
        return switch (id) {
            case "min" ->
                againstSmoldyn(CoarseScenarios.min(), OF_MIN, "S99_more/Min/Min1.txt", "molperbox", 1, 2, 4, 8);
            case "enzyme" ->
                againstSmoldyn(
                        CoarseScenarios.enzyme(10_000),
                        new Stretch(0.5, 2.5),
                        "S94_archive/Andrews_Arkin_2010/benchmark.txt",
                        "molperbox",
                        0.3,
                        1,
                        3,
                        10);
            case "bar1" ->
                againstSmoldyn(
                        CoarseScenarios.bar1(),
                        new Stretch(4, 6),
                        "S94_archive/Andrews_Arkin_2010/Bar29.txt",
                        "boxsize",
                        1,
                        2,
                        4);
            case "lotka-volterra" ->
                againstSmoldyn(
                        CoarseScenarios.lotkaVolterra(),
                        new Stretch(1, 11),
                        "S8_reactions/lotvolt/lotvolt.txt",
                        "molperbox",
                        0.3,
                        1,
                        3,
                        10);
            case "mesh" ->
                List.of(
                        rdsim("capsule", CoarseScenarios.min(), OF_MIN, 0),
                        rdsim("mesh", CoarseScenarios.minOnMesh(inputs()), OF_MIN, 0));
            case "cores" ->
                Stream.of(2, 1)
                        .map(threads -> rdsim(
                                threads == 1 ? "one thread" : "two threads",
                                CoarseScenarios.enzyme(100_000),
                                new Stretch(0.05, 0.55),
                                threads))
                        .toList();
            default ->
                Stream.of(10_000, 10_000_000)
                        .map(count -> rdsim(Entrant.RDSIM, CoarseScenarios.enzyme(count), new Stretch(0.02, 0.12), 0))
                        .toList();
        };
    }

    private Side rdsim(String name, Model model, Stretch stretch, int threads) {
        return new Side(
                name,
                "",
                seed -> CoarseWorker.time(model, new CoarseWorker.Order(stretch, threads, jitSeconds, seed), inputs()));
    }

    /** Smoldyn runs once at each size of its boxes, and takes its turns at the best. */
    private List<Side> againstSmoldyn(Model model, Stretch stretch, String file, String statement, double... sizes)
            throws IOException {
        SmoldynExample example = new SmoldynExample(
                Objects.requireNonNull(smoldyn),
                Objects.requireNonNull(examples).resolve(file));
        String best = "";
        double least = Double.POSITIVE_INFINITY;
        for (double size : sizes) {
            String setting = (statement + " " + size).replaceFirst("\\.0$", "");
            double seconds = example.time(setting, stretch, 1, inputs()).seconds();
            commandLine.getErr().println(file + ", " + setting + ": " + (float) seconds + " s");
            best = seconds < least ? setting : best;
            least = Math.min(least, seconds);
        }
        String chosen = best;
        return List.of(
                rdsim(Entrant.RDSIM, model, stretch, 0),
                new Side(
                        Entrant.SMOLDYN,
                        chosen,
                        seed -> new CoarseWorker.Answer(example.time(chosen, stretch, seed, inputs()), 0)));
    }

    private List<Timing> turnAbout(List<Side> sides) throws IOException {
        List<List<Sample>> samples = Stream.<List<Sample>>generate(ArrayList::new)
                .limit(sides.size())
                .toList();
        double[] heapBytes = new double[sides.size()];
        for (int turn = 1; turn <= turns; turn++) {
            for (int i = 0; i < sides.size(); i++) {
                CoarseWorker.Answer answer = sides.get(i).turn().take(turn);
                samples.get(i).add(answer.sample());
                heapBytes[i] = answer.heapBytes();
            }
        }
        return IntStream.range(0, sides.size())
                .mapToObj(i ->
                        new Timing(sides.get(i).name(), sides.get(i).setting(), samples.get(i), heapBytes[i], null))
                .toList();
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(commandLine, message);
        }
    }
}
