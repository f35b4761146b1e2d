package org.rdsim.runtime.internal.state;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    public int[] values = new int[16];
    public int size;

    public void add(int value) {
        reserve(1);
        values[size++] = value;
    }

    void addAll(int[] more, int from, int count) {
        reserve(count);
        System.arraycopy(more, from, values, size, count);
        size += count;
    }

    /** Empties it, and gives back the memory of a list that was very long. */
    void clearAndShrink() {
        size = 0;
        if (values.length > 1 << 16) {
            values = new int[16];
        }
    }

    /** Makes room for this many more. */
    public void reserve(int more) {
        if (size + more > values.length) {
            values = Arrays.copyOf(values, size + more + size / 2);
        }
    }

    /** Removes a value that is among the first {@code size}, and puts the last of them in its place. */
    static void remove(int[] values, int size, int value) {
        int at = 0;
        while (values[at] != value) {
            at++;
        }
        values[at] = values[size - 1];
    }
}
