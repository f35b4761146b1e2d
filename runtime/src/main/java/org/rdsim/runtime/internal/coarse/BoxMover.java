package org.rdsim.runtime.internal.coarse;

import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.greens.RandomStream;

/** Moves bulk particles that meet nothing but the world's walls, which wrap or mirror each axis on its own. */
final class BoxMover {
    private static final int BATCH = 256;

    private final Space space;
    private final RandomStream random;

    /** The slots of a batch whose moves end beyond a wall. */
    private final int[] pending = new int[BATCH];

    BoxMover(Space space, RandomStream random) {
        this.space = space;
        this.random = random;
    }

    /** Brings a run of slots to a time. */
    void move(Points points, int from, int to, double until) {
        for (int start = from; start < to; start += BATCH) {
            int end = Math.min(to, start + BATCH);
            int count = points.stride == 0 ? leap(points, start, end, until) : step(points, start, end, until);
            for (int i = 0; i < count; i++) {
                int at = 3 * pending[i];
                points.moveTo(
                        pending[i],
                        mirrored(points.place[at], space.size.x, space.period.x),
                        mirrored(points.place[at + 1], space.size.y, space.period.y),
                        mirrored(points.place[at + 2], space.size.z, space.period.z));
            }
            for (int slot = start; slot < end && points.clearance.length > 0; slot++) {
                points.clearance[slot] = clearance(points.place, 3 * slot);
            }
        }
    }

    /** A move that stands for any number of steps needs the whole normal law. */
    private int leap(Points points, int from, int to, double until) {
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            if (points.since[slot] < until) {
                double spread = Math.sqrt(2 * points.species.diffusion * (until - points.since[slot]));
                points.since[slot] = until;
                for (int axis = 0; axis < 3; axis++) {
                    points.place[3 * slot + axis] += spread * random.gaussian();
                }
                pending[count++] = slot;
            }
        }
        return count;
    }

    /** A slot is kept by counting, and not by a branch that could not be predicted. */
    private int step(Points points, int from, int to, double until) {
        double[] place = points.place;
        double[] since = points.since;
        double sizeX = space.size.x;
        double sizeY = space.size.y;
        double sizeZ = space.size.z;
        double margin = 2 * space.skin * space.longestSide;
        double last = until;
        double spread = 0;
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            double start = since[slot];
            if (start >= until) {
                continue;
            }
            if (start != last) {
                last = start;
                spread = Math.sqrt(2 * points.species.diffusion * (until - start));
            }
            since[slot] = until;
            long bits = random.bits();
            double x = place[3 * slot] + spread * NormalTable.value(bits, 0);
            double y = place[3 * slot + 1] + spread * NormalTable.value(bits, 1);
            double z = place[3 * slot + 2] + spread * NormalTable.value(bits, 2);
            place[3 * slot] = x;
            place[3 * slot + 1] = y;
            place[3 * slot + 2] = z;
            pending[count] = slot;
            count += isNegative(x * (sizeX - x) - margin)
                    | isNegative(y * (sizeY - y) - margin)
                    | isNegative(z * (sizeZ - z) - margin);
        }
        return count;
    }

    /** 1 or 0. */
    static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    /** Bulk particles keep a skin from the walls. */
    private double mirrored(double coordinate, double size, double period) {
        if (period > 0) {
            return coordinate;
        }
        double folded = Math.abs(coordinate - 2 * size * Math.rint(coordinate / (2 * size)));
        return Math.max(2 * space.skin, Math.min(size - 2 * space.skin, folded));
    }

    private float clearance(double[] place, int at) {
        double least = space.longestSide;
        for (int axis = 0; axis < 3; axis++) {
            if (space.period.get(axis) == 0) {
                double half = space.size.get(axis) / 2;
                least = Math.min(least, half - Math.abs(place[at + axis] - half));
            }
        }
        return (float) (least - space.tolerance);
    }
}
