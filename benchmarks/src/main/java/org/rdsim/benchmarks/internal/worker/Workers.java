package org.rdsim.benchmarks.internal.worker;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.benchmarks.internal.timing.ChildProcess;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.timing.Sample;
import org.rdsim.benchmarks.internal.timing.Session;
import org.rdsim.model.ModelJson;

/**
 * Makes rdsim's entrants. Each has a JVM to itself for one series, so that the JIT compiler sees one kind of work, as
 * it does in a user's run.
 */
public final class Workers implements AutoCloseable {
    private static final Gson GSON = new Gson();

    private final Path folder;
    private final double jitSeconds;
    private final Map<String, Worker> byEntrant = new HashMap<>();

    private record Worker(String series, ChildProcess process) {}

    /** A new JVM first runs untimed for {@code jitSeconds}. */
    public Workers(Path folder, double jitSeconds) {
        this.folder = folder;
        this.jitSeconds = jitSeconds;
    }

    public Entrant engine(String name, Scenario scenario, boolean brownianOnly) {
        return entrant(name, scenario, brownianOnly, seconds -> Request.timed(Request.Kind.RUN, seconds));
    }

    /** Its turns are whole runs. */
    public Entrant wholeRun(Scenario scenario) {
        return entrant(Entrant.RDSIM, scenario, false, seconds -> Request.timed(Request.Kind.WHOLE_RUN, seconds));
    }

    /** Its turns are ensembles, timed by the wall clock. */
    public Entrant ensemble(String name, Scenario scenario, int threads) {
        return entrant(
                name, scenario, false, seconds -> new Request(Request.Kind.ENSEMBLE, seconds, "", false, threads));
    }

    private Entrant entrant(String name, Scenario scenario, boolean brownianOnly, Function<Double, Request> turn) {
        return new Entrant(name, "", () -> {
            double heapBytes = load(name, scenario, brownianOnly);
            return new Session() {
                @Override
                public Sample run(double seconds) throws IOException {
                    return ask(name, turn.apply(seconds), seconds, Sample.class);
                }

                @Override
                public double heapBytes() {
                    return heapBytes;
                }

                @Override
                public void close() {
                    // The JVM waits for the next scenario of its series.
                }
            };
        });
    }

    private double load(String name, Scenario scenario, boolean brownianOnly) throws IOException {
        Path file = folder.resolve(scenario.id() + ".json").toAbsolutePath();
        try (Writer json = Files.newBufferedWriter(file)) {
            ModelJson.write(scenario.model(), json);
        }
        Worker worker = byEntrant.get(name);
        boolean cold = worker == null || !worker.series().equals(scenario.series());
        if (cold) {
            dismiss(name);
            byEntrant.put(name, new Worker(scenario.series(), new ChildProcess(javaCommand(WorkerMain.class), folder)));
        }
        Request load = new Request(Request.Kind.LOAD, scenario.span(), file.toString(), brownianOnly, 1);
        double heapBytes = ask(name, load, scenario.particles() * 2e-5, Double.class);
        if (cold) {
            ask(name, Request.timed(Request.Kind.RUN, jitSeconds), jitSeconds, Sample.class);
        }
        return heapBytes;
    }

    private <T> T ask(String name, Request request, double dueSeconds, Class<T> type) throws IOException {
        ChildProcess process = Objects.requireNonNull(byEntrant.get(name)).process();
        List<String> remarks = new ArrayList<>();
        try {
            process.send(GSON.toJson(request));
            while (true) {
                String line = process.nextLine(dueSeconds)
                        .orElseThrow(() -> new IOException("it ended: " + String.join(" ", remarks)));
                if (line.startsWith(WorkerMain.ANSWER)) {
                    return GSON.fromJson(line.substring(WorkerMain.ANSWER.length()), type);
                }
                if (remarks.size() < 3) {
                    remarks.add(line.strip());
                }
            }
        } catch (IOException e) {
            dismiss(name);
            throw e;
        }
    }

    /** This JVM's own program, options and class path. */
    static List<String> javaCommand(Class<?> main) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    private void dismiss(String name) {
        Worker worker = byEntrant.remove(name);
        if (worker != null) {
            worker.process().close();
        }
    }

    @Override
    public void close() {
        List.copyOf(byEntrant.keySet()).forEach(this::dismiss);
    }
}
