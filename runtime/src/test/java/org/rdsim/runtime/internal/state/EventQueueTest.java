package org.rdsim.runtime.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the queue to a sorted set, below and above the size at which it takes a horizon. */
class EventQueueTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final SplittableRandom random = new SplittableRandom(1);
    private final EventQueue queue = new EventQueue(0);
    private double[] times = {};
    private final TreeSet<Integer> sorted = new TreeSet<>(
            Comparator.<Integer>comparingDouble(slot -> times[slot]).thenComparingInt(slot -> slot));

    /** Waits are whole numbers, so that a small range makes ties and a new origin rounds nothing. */
    @ParameterizedTest
    @CsvSource({"1, 1000", "7, 3", "500, 1000000", "20000, 1000000", "20000, 3"})
    void eventsComeInOrderOfTime(int slots, int longestWait) {
        for (int use = 0; use < 2; use++) {
            fill(slots, longestWait);
            for (int event = 0; event < 50_000; event++) {
                double now = checkFirst();
                set(queue.firstSlot(), now + random.nextInt(longestWait));
                int other = random.nextInt(slots);
                set(other, slots > 1 && other % 2 == 1 && event % 3 == 0 ? NEVER : now + random.nextInt(longestWait));
                if (event % 9001 == 0) {
                    queue.rebase(now);
                    Arrays.setAll(times, slot -> times[slot] - now);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"7", "20000"})
    void emptiesAndFillsAgain(int slots) {
        fill(slots, 1_000_000);
        for (int round = 0; round < 2; round++) {
            for (int left = slots; left > 0; left--) {
                checkFirst();
                set(queue.firstSlot(), NEVER);
            }
            assertEquals(NEVER, queue.firstTime());
            for (int slot = 0; slot < slots; slot++) {
                set(slot, 1e6 * (round + 1) + random.nextInt(1_000_000));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"50", "20000"})
    void listsAllThatIsDueSoon(int slots) {
        fill(slots, 1_000_000);
        checkFirst();
        IntList soon = new IntList();
        double until = queue.listSoonest(soon);
        assertTrue(soon.size > 0);
        assertEquals(
                sorted.stream().filter(slot -> times[slot] < until).sorted().toList(),
                Arrays.stream(soon.values, 0, soon.size).sorted().boxed().toList());
    }

    private void fill(int slots, int longestWait) {
        queue.clear();
        sorted.clear();
        times = new double[slots];
        for (int slot = 0; slot < slots; slot++) {
            queue.include(slot);
            set(slot, random.nextInt(longestWait));
        }
    }

    private void set(int slot, double time) {
        sorted.remove(slot);
        times[slot] = time;
        sorted.add(slot);
        queue.set(slot, time);
    }

    private double checkFirst() {
        double first = queue.firstTime();
        assertEquals(times[sorted.first()], first);
        assertEquals(first, times[queue.firstSlot()]);
        return first;
    }
}
