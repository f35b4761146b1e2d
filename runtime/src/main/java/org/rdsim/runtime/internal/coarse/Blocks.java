package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.greens.RandomStream;

/**
 * Shares work on a species' slots among threads. Each block of slots has a random stream of its own, and its events are
 * taken in the blocks' order, so the number of threads changes nothing.
 */
final class Blocks {
    private static final int SLOTS = 2048;

    /** Fewer blocks are not worth sharing. */
    private static final int LEAST_SHARED = 4;

    /** A thread waits this long for another before it sleeps, since waking it takes as long as several blocks. */
    private static final long PATIENCE_NANOSECONDS = 300_000;

    @FunctionalInterface
    interface Task {
        void run(Worker worker, int from, int to);
    }

    int threads = 1;

    private final CoarseState state;
    private final Worker own;
    private final List<Helper> helpers = new ArrayList<>();
    private volatile @Nullable Job current;

    Blocks(Worker own) {
        this.own = own;
        state = own.state;
    }

    /** Leaves the events with the run's own worker. */
    void run(int slots, Task task) {
        run(slots, task, () -> {});
    }

    /** The same, while the run's own thread first does something that does not touch the task. */
    void run(int slots, Task task, Runnable meanwhile) {
        int count = (slots + SLOTS - 1) / SLOTS;
        if (count < LEAST_SHARED) {
            meanwhile.run();
            task.run(own, 0, slots);
            return;
        }
        Job job = new Job(task, slots, count, state.random.bits());
        current = job;
        for (int i = 0; i < Math.min(threads, count); i++) {
            if (helpers.size() == i) {
                helpers.add(new Helper(i % 2 == 0));
            }
            if (i > 0 && !helpers.get(i).awake.getAndSet(true)) {
                Pool.THREADS.execute(helpers.get(i));
            }
        }
        meanwhile.run();
        job.share(helpers.get(0));
        for (long began = System.nanoTime(); job.unfinished.get() > 0; ) {
            if (System.nanoTime() - began < PATIENCE_NANOSECONDS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(PATIENCE_NANOSECONDS);
            }
        }
        Throwable failure = job.failure;
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        job.found.forEach(own.found::addAll);
    }

    private final class Job {
        final List<List<Event>> found;
        final AtomicInteger unfinished;
        volatile @Nullable Throwable failure;

        private final Task task;
        private final int slots;
        private final long seed;
        private final AtomicInteger unclaimed;
        private final AtomicInteger front = new AtomicInteger();
        private final AtomicInteger back;

        Job(Task task, int slots, int count, long seed) {
            this.task = task;
            this.slots = slots;
            this.seed = seed;
            found = new ArrayList<>(Collections.nCopies(count, List.of()));
            unfinished = new AtomicInteger(count);
            unclaimed = new AtomicInteger(count);
            back = new AtomicInteger(count);
        }

        /** Threads work from both ends, so that a block tends to stay in one core's cache. */
        void share(Helper helper) {
            while (unclaimed.getAndDecrement() > 0) {
                int block = helper.fromFront ? front.getAndIncrement() : back.decrementAndGet();
                try {
                    Worker worker = helper.worker();
                    worker.contacts.use(state.chemistry);
                    worker.random.reseed(seed, block);
                    task.run(worker, block * SLOTS, Math.min(slots, (block + 1) * SLOTS));
                    found.set(block, List.copyOf(worker.found));
                    worker.found.clear();
                } catch (RuntimeException | Error thrown) {
                    failure = thrown;
                }
                unfinished.decrementAndGet();
            }
        }
    }

    private final class Helper implements Runnable {
        final boolean fromFront;
        final AtomicBoolean awake = new AtomicBoolean();

        private @Nullable Worker worker;

        Helper(boolean fromFront) {
            this.fromFront = fromFront;
        }

        /** Its own thread makes it, so that it shares no cache line with another's. */
        Worker worker() {
            if (worker == null) {
                worker = new Worker(state, new RandomStream(0, 0));
            }
            return worker;
        }

        @Override
        public void run() {
            Job last = null;
            for (long idleSince = System.nanoTime(); System.nanoTime() - idleSince < PATIENCE_NANOSECONDS; ) {
                Job job = current;
                if (job != null && job != last) {
                    job.share(this);
                    last = job;
                    idleSince = System.nanoTime();
                }
                Thread.onSpinWait();
            }
            awake.set(false);
        }
    }

    /** Kept apart so that a run on one thread starts none. */
    private static final class Pool {
        static final Executor THREADS = Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "rdsim-helper");
            thread.setDaemon(true);
            return thread;
        });
    }
}
