package org.rdsim.runtime.internal.state;

import java.util.Arrays;

/** The scheduler: a 4-ary heap of slots by time, in which any slot's time can be changed. */
public final class EventQueue {
    private double[] times;
    private int[] slots;
    private int[] places;
    private int size;

    public EventQueue(int capacity) {
        times = new double[capacity + 4];
        slots = new int[capacity + 4];
        places = new int[capacity + 4];
        Arrays.fill(times, Double.POSITIVE_INFINITY);
    }

    public void clear() {
        Arrays.fill(times, 0, size, Double.POSITIVE_INFINITY);
        size = 0;
    }

    /** The earliest time; infinite if there is none. */
    public double firstTime() {
        return times[0];
    }

    public int firstSlot() {
        return slots[0];
    }

    /** Enters slots up to this one, with no event. A slot never leaves; it is given an infinite time. */
    public void include(int slot) {
        if (slot + 5 > times.length) {
            int old = times.length;
            int capacity = slot + slot / 4 + 16;
            times = Arrays.copyOf(times, capacity);
            slots = Arrays.copyOf(slots, capacity);
            places = Arrays.copyOf(places, capacity);
            Arrays.fill(times, old, capacity, Double.POSITIVE_INFINITY);
        }
        for (; size <= slot; size++) {
            put(size, size, Double.POSITIVE_INFINITY);
        }
    }

    public void set(int slot, double time) {
        int place = places[slot];
        if (place > 0 && time < times[(place - 1) >> 2]) {
            do {
                int parent = (place - 1) >> 2;
                put(place, slots[parent], times[parent]);
                place = parent;
            } while (place > 0 && time < times[(place - 1) >> 2]);
        } else {
            place = sink(place, time);
        }
        put(place, slot, time);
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

    /** Counts all times from a later origin, which is before them all. */
    void rebase(double origin) {
        for (int place = 0; place < size; place++) {
            times[place] -= origin;
        }
    }
}
