package org.rdsim.runtime.internal.state;

import java.util.Arrays;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Vec;

/** Each slot's list ball (see {@link NeighbourLists}), in floats. */
final class ListBalls {
    private final Space space;

    /** For each slot, the centre and the radius. */
    private float[] values;

    ListBalls(Space space, int capacity) {
        this.space = space;
        values = new float[4 * capacity];
    }

    void makeRoomFor(int slots) {
        values = Arrays.copyOf(values, 4 * slots);
    }

    /** Sets a ball so that, although it is rounded, it holds the given one. */
    void set(int slot, Vec point, double radius) {
        int at = 4 * slot;
        values[at] = (float) point.x;
        values[at + 1] = (float) point.y;
        values[at + 2] = (float) point.z;
        values[at + 3] = (float) ((radius + 4e-7 * space.longestSide) * (1 + 2e-6));
    }

    Vec center(int slot, Vec out) {
        return out.set(values[4 * slot], values[4 * slot + 1], values[4 * slot + 2]);
    }

    double radius(int slot) {
        return values[4 * slot + 3];
    }

    double squaredOffset(Vec point, int slot) {
        double dx = space.nearestX(point.x - values[4 * slot]);
        double dy = space.nearestY(point.y - values[4 * slot + 1]);
        double dz = space.nearestZ(point.z - values[4 * slot + 2]);
        return dx * dx + dy * dy + dz * dz;
    }

    /** Of the slots found from an index on, keeps those whose balls reach into a ball. */
    void sift(int from, Vec point, double reach, IntList found) {
        int[] slots = found.values;
        int size = from;
        for (int i = from; i < found.size; i++) {
            int slot = slots[i];
            double within = radius(slot) + reach;
            slots[size] = slot;
            size += (int) (Double.doubleToRawLongBits(squaredOffset(point, slot) - within * within) >>> 63);
        }
        found.size = size;
    }
}
