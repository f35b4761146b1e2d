package org.rdsim.runtime.internal.ensemble;

import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;

/** What the caller asks of a study at work, and what it can see of it. No result depends on any of this. */
public final class Control {
    public static final double USUAL_CHECKPOINT_SECONDS = 300;

    private final int threads;
    private final long checkpointNanos;
    private final DoubleAdder runsDone = new DoubleAdder();
    private final DoubleAdder runsFound = new DoubleAdder();
    private final LongAdder work = new LongAdder();
    private volatile boolean stopping;

    public Control(int threads, double checkpointSeconds) {
        this.threads = threads;
        checkpointNanos = (long) (checkpointSeconds * 1e9);
    }

    int threads() {
        return threads;
    }

    boolean checkpointIsDue(long lastNanos) {
        return System.nanoTime() - lastNanos >= checkpointNanos;
    }

    /** Asks the study to save what it has and return. */
    public void stop() {
        stopping = true;
    }

    public boolean stopping() {
        return stopping;
    }

    void advanced(double runs, long moreWork) {
        runsDone.add(runs);
        work.add(moreWork);
    }

    void found(double runs) {
        runsFound.add(runs);
    }

    /** The runs simulated by this call, with their fractions. */
    public double runsDone() {
        return runsDone.sum();
    }

    /** The runs that need no simulating, because an earlier call did them. */
    public double runsFound() {
        return runsFound.sum();
    }

    public long work() {
        return work.sum();
    }
}
