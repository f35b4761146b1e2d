package org.rdsim.runtime.internal.state;

import java.util.Arrays;

/**
 * The scheduler: a 4-ary heap of slots by time, in which any slot's time can be changed. Of very many slots, only those
 * due before a horizon enter the heap, so that it stays in the processor's cache.
 */
public final class EventQueue {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int ABSENT = -1;

    /** A heap up to this size needs no horizon. */
    private static final int SMALL_HEAP = 8192;

    private static final int SAMPLES = 512;
    /** The horizon lets in one slot in this many. */
    private static final int ONE_IN = 64;

    /** The places in the heap's top four levels. */
    private static final int TOP = 1 + 4 + 16 + 64;

    /** For each slot, its time and its place in the heap. */
    private double[] due;

    private int[] places;
    private int slotCount;

    private double[] times = {NEVER, NEVER, NEVER, NEVER};
    private int[] slots = new int[4];
    private int size;

    /** No slot outside the heap is due before this. */
    private double horizon = NEVER;

    private int largestSize = SMALL_HEAP;

    public EventQueue(int capacity) {
        due = new double[capacity];
        places = new int[capacity];
    }

    public void clear() {
        emptyHeap();
        slotCount = 0;
        horizon = NEVER;
        largestSize = SMALL_HEAP;
    }

    private void emptyHeap() {
        for (int place = 0; place < size; place++) {
            places[slots[place]] = ABSENT;
            times[place] = NEVER;
        }
        size = 0;
    }

    /** The earliest time; infinite if there is none. */
    public double firstTime() {
        if (times[0] >= horizon && horizon < NEVER) {
            moveHorizon();
        }
        return times[0];
    }

    /** The slot whose time {@link #firstTime} has just given. */
    public int firstSlot() {
        return slots[0];
    }

    /** Enters slots up to this one, with no event. A slot never leaves; it is given an infinite time. */
    public void include(int slot) {
        if (slot >= due.length) {
            due = Arrays.copyOf(due, slot + slot / 4 + 16);
            places = Arrays.copyOf(places, due.length);
        }
        for (; slotCount <= slot; slotCount++) {
            due[slotCount] = NEVER;
            places[slotCount] = ABSENT;
        }
    }

    public void set(int slot, double time) {
        due[slot] = time;
        int place = places[slot];
        if (place == ABSENT) {
            offer(slot, time);
        } else if (place > 0 && time < times[(place - 1) >> 2]) {
            put(rise(place, time), slot, time);
        } else {
            put(sink(place, time), slot, time);
        }
    }

    private void offer(int slot, double time) {
        if (time < horizon) {
            if (size < largestSize) {
                admit(slot, time);
            } else {
                horizon = Double.NEGATIVE_INFINITY;
            }
        }
    }

    private void admit(int slot, double time) {
        if (size + 5 > times.length) {
            times = Arrays.copyOf(times, size + size / 4 + 16);
            slots = Arrays.copyOf(slots, times.length);
            Arrays.fill(times, size, times.length, NEVER);
        }
        put(rise(size++, time), slot, time);
    }

    private void moveHorizon() {
        double[] sample = new double[SAMPLES];
        Arrays.setAll(sample, i -> due[(int) ((long) i * slotCount / SAMPLES)]);
        Arrays.sort(sample);
        horizon = Math.nextUp(sample[SAMPLES / ONE_IN]);
        emptyHeap();
        for (int slot = 0; slot < slotCount; slot++) {
            if (due[slot] < horizon) {
                admit(slot, due[slot]);
            }
        }
        largestSize = Math.max(SMALL_HEAP, 2 * size);
    }

    private int rise(int from, double time) {
        int place = from;
        while (place > 0 && time < times[(place - 1) >> 2]) {
            int parent = (place - 1) >> 2;
            put(place, slots[parent], times[parent]);
            place = parent;
        }
        return place;
    }

    private int sink(int from, double time) {
        int place = from;
        // Times are never negative, so their bits order as they do; that picks the least child without a branch.
        for (int first = 4 * place + 1; first < size; first = 4 * place + 1) {
            int left = first + (int) ((bits(first + 1) - bits(first)) >>> 63);
            int right = first + 2 + (int) ((bits(first + 3) - bits(first + 2)) >>> 63);
            int child = left + ((right - left) & (int) ((bits(right) - bits(left)) >> 63));
            if (times[child] >= time) {
                break;
            }
            put(place, slots[child], times[child]);
            place = child;
        }
        return place;
    }

    private long bits(int place) {
        return Double.doubleToRawLongBits(times[place]);
    }

    private void put(int place, int slot, double time) {
        times[place] = time;
        slots[place] = slot;
        places[slot] = place;
    }

    /** Any value that is read from the slot's entry, for the {@link Prefetcher}. */
    int touch(int slot) {
        return places[slot];
    }

    /** Lists the next few dozen slots, in no order, and returns the time before which they are all that is due. */
    double listSoonest(IntList out) {
        double until = horizon;
        for (int place = TOP; place < Math.min(size, 4 * TOP + 1); place++) {
            until = times[place] < until ? times[place] : until;
        }
        out.size = 0;
        for (int place = 0; place < Math.min(size, TOP); place++) {
            if (times[place] < until) {
                out.add(slots[place]);
            }
        }
        return until;
    }

    /** Counts all times from a later origin, which is before them all. */
    void rebase(double origin) {
        for (int place = 0; place < size; place++) {
            times[place] -= origin;
        }
        for (int slot = 0; slot < slotCount; slot++) {
            due[slot] -= origin;
        }
        horizon -= origin;
    }
}
