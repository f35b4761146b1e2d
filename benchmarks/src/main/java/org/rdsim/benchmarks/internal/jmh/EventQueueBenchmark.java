package org.rdsim.benchmarks.internal.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.rdsim.runtime.internal.state.EventQueue;

/** The scheduler, holding a steady number of events with exponential waits. */
@SuppressWarnings("NullAway.Init")
public class EventQueueBenchmark extends Microbenchmark {
    private EventQueue queue;

    @Param({"10", "1000", "1000000"})
    public int events;

    @Setup
    public void fill() {
        queue = new EventQueue(events);
        queue.include(events - 1);
        for (int slot = 0; slot < events; slot++) {
            queue.set(slot, random.exponential());
        }
    }

    /** The first event fires, and its particle gets another. */
    @Benchmark
    public double fire() {
        double now = queue.firstTime();
        queue.set(queue.firstSlot(), now + random.exponential());
        return now;
    }

    /** A burst moves any event. One also fires, or the earliest would never leave. */
    @Benchmark
    public double burstAndFire() {
        queue.set(random.below(events), queue.firstTime() + random.exponential());
        return fire();
    }
}
