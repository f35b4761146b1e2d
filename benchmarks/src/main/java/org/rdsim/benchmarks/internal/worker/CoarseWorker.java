package org.rdsim.benchmarks.internal.worker;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.rdsim.benchmarks.internal.timing.ChildProcess;
import org.rdsim.benchmarks.internal.timing.Sample;
import org.rdsim.benchmarks.internal.timing.Stretch;
import org.rdsim.model.Model;
import org.rdsim.model.ModelJson;
import org.rdsim.model.RunSettings;
import org.rdsim.runtime.internal.engine.Engine;
import org.rdsim.runtime.internal.engine.EngineFactory;

/** The JVM in which the coarse engine is timed once, over one stretch of one model. */
public final class CoarseWorker {
    private static final Gson GSON = new Gson();
    private static final double PATIENCE_SECONDS = 600;

    /**
     * What to time.
     *
     * @param threads 0 for one thread by its CPU clock, or else that many by the wall clock
     * @param jitSeconds stretches that begin sooner than this after the start do not count, and half as long is timed
     */
    public record Order(Stretch stretch, int threads, double jitSeconds, long seed) {}

    /** The cost, and the bytes that the run held at its end. */
    public record Answer(Sample sample, double heapBytes) {}

    private CoarseWorker() {}

    /** Starts a worker, which reads the model from a file in the folder. */
    public static Answer time(Model model, Order order, Path folder) throws IOException {
        try (Writer json = Files.newBufferedWriter(folder.resolve("coarse.json"))) {
            ModelJson.write(model, json);
        }
        List<String> command = new ArrayList<>(Workers.javaCommand(CoarseWorker.class));
        command.addAll(List.of("coarse.json", GSON.toJson(order)));
        List<String> remarks = new ArrayList<>();
        try (ChildProcess worker = new ChildProcess(command, folder)) {
            while (true) {
                String line = worker.nextLine(PATIENCE_SECONDS)
                        .orElseThrow(() -> new IOException("rdsim ended: " + String.join(" ", remarks)));
                if (line.startsWith(WorkerMain.ANSWER)) {
                    return GSON.fromJson(line.substring(WorkerMain.ANSWER.length()), Answer.class);
                }
                remarks.add(remarks.size() < 3 ? line : "");
            }
        }
    }

    public static void main(String[] args) throws IOException {
        try (Reader json = Files.newBufferedReader(Path.of(args[0]))) {
            Answer answer = measure(ModelJson.read(json), GSON.fromJson(args[1], Order.class));
            System.out.println(WorkerMain.ANSWER + GSON.toJson(answer));
        }
    }

    private static Answer measure(Model model, Order order) {
        LongSupplier clock =
                order.threads() > 0 ? System::nanoTime : ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
        long bytes = WorkerMain.liveBytes();
        Engine engine = new EngineFactory(model, RunSettings.Method.COARSE, false).create();
        engine.useThreads(Math.max(1, order.threads()));
        double warm = (double) clock.getAsLong() + 1e9 * order.jitSeconds();
        Sample total = Sample.NONE;
        for (int run = 0; total.seconds() <= order.jitSeconds() / 2; run++) {
            engine.start(order.seed(), run);
            engine.advance(order.stretch().from(), Long.MAX_VALUE);
            double exposure = engine.statistics().particleSeconds();
            long began = clock.getAsLong();
            engine.advance(order.stretch().to(), Long.MAX_VALUE);
            double seconds = 1e-9 * (double) (clock.getAsLong() - began);
            if ((double) began >= warm) {
                exposure = engine.statistics().particleSeconds() - exposure;
                total = total.plus(new Sample(seconds, order.stretch().length(), 0, exposure, 0));
            }
        }
        try {
            return new Answer(total, (double) (WorkerMain.liveBytes() - bytes));
        } finally {
            Reference.reachabilityFence(engine);
        }
    }
}
