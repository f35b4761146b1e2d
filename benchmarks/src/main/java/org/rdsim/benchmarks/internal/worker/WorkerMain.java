package org.rdsim.benchmarks.internal.worker;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Model;
import org.rdsim.model.ModelJson;

/** The JVM in which rdsim is timed. It answers each request on its input with one line. */
public final class WorkerMain {
    static final String ANSWER = "answer ";

    private @Nullable EngineStopwatch stopwatch;
    private @Nullable EnsembleStopwatch ensemble;

    private WorkerMain() {}

    public static void main(String[] args) throws IOException {
        Gson gson = new Gson();
        WorkerMain worker = new WorkerMain();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            System.out.println(ANSWER + gson.toJson(worker.answer(gson.fromJson(line, Request.class))));
        }
    }

    private Object answer(Request request) throws IOException {
        return switch (request.kind()) {
            case LOAD -> load(request);
            case RUN -> Objects.requireNonNull(stopwatch).run(request.seconds());
            case WHOLE_RUN -> {
                Objects.requireNonNull(stopwatch).restart();
                yield stopwatch.finishRun(request.seconds());
            }
            case ENSEMBLE -> Objects.requireNonNull(ensemble).run(request.seconds(), request.threads());
        };
    }

    private long load(Request request) throws IOException {
        try (Reader json = Files.newBufferedReader(Path.of(request.modelFile()))) {
            Model model = ModelJson.read(json);
            stopwatch = null;
            long before = liveBytes();
            stopwatch = new EngineStopwatch(model, request.brownianOnly(), request.seconds());
            ensemble = new EnsembleStopwatch(model, Path.of(request.modelFile() + ".out"));
            return liveBytes() - before;
        }
    }

    static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
