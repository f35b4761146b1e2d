package org.rdsim.benchmarks.internal.worker;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.rdsim.benchmarks.internal.timing.Sample;
import org.rdsim.model.Action;
import org.rdsim.model.Model;
import org.rdsim.runtime.internal.engine.Engine;
import org.rdsim.runtime.internal.engine.EngineFactory;
import org.rdsim.runtime.internal.engine.EngineStatistics;

/** Times an engine by its thread's CPU clock, which leaves out the JIT compiler's threads. */
final class EngineStopwatch {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long SEED = 1;
    private static final int WORK_BETWEEN_READINGS = 5000;
    private static final int SETTLING_EVENTS_PER_PARTICLE = 3;

    private final Engine engine;
    private final double span;
    private long runs;

    /** Starts the model, and takes it past the making of its first domains. */
    EngineStopwatch(Model model, boolean brownianOnly, double span) {
        this.span = span;
        engine = new EngineFactory(model, brownianOnly, false).create();
        restart();
        long particles = model.initial().stream().mapToLong(Action.Add::count).sum();
        engine.advance(span, SETTLING_EVENTS_PER_PARTICLE * particles);
    }

    void restart() {
        engine.start(SEED, runs++);
    }

    /** Spends these CPU seconds, beginning a new run whenever the span is over. */
    Sample run(double seconds) {
        Sample total = Sample.NONE;
        while (total.seconds() < seconds) {
            if (engine.time() >= span) {
                restart();
            }
            total = total.plus(finishRun(seconds - total.seconds()));
        }
        return total;
    }

    /** Goes on to the end of the span, or until these CPU seconds are spent. */
    Sample finishRun(double seconds) {
        Sample before = reading();
        boolean ended = false;
        while (!ended && cpuSeconds() - before.seconds() < seconds) {
            ended = engine.advance(span, engine.work() + WORK_BETWEEN_READINGS);
        }
        return reading().minus(before);
    }

    private Sample reading() {
        EngineStatistics totals = engine.statistics();
        return new Sample(
                cpuSeconds(),
                engine.time(),
                (double) engine.work(),
                totals.particleSeconds(),
                totals.brownianSeconds());
    }

    private static double cpuSeconds() {
        return THREADS.getCurrentThreadCpuTime() * 1e-9;
    }
}
