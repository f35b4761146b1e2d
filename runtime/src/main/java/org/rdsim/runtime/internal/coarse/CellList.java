package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import org.rdsim.runtime.internal.geometry.Space;

/**
 * Lists each particle of a species in the one cell that it is in. That is far cheaper to build than a {@link RangeGrid}
 * and dearer to read, so it serves the few particles that appear within a step.
 */
final class CellList {
    static final int END = -1;

    /** Reading through all of a species this often costs as much as listing it. */
    private static final int MOST_SCANS = 3;

    /** Many particles have wider cells, so that the table stays in the cache. */
    private static final double SPACINGS_IF_MANY = 2.2;

    private final Points points;
    private final Space space;
    private int[] heads = new int[0];
    private int[] next = new int[0];
    private boolean built;

    /** How often it was asked for in this step, and in the last. */
    private int asked;

    private int askedBefore;

    Cells cells;

    /** The widest range at which any species reacts with this one. */
    double range;

    CellList(Points points, Space space) {
        this.points = points;
        this.space = space;
        cells = new Cells(space, space.longestSide);
    }

    void discard() {
        built = false;
    }

    void clear() {
        discard();
        asked = 0;
        askedBefore = 0;
    }

    void beginStep() {
        askedBefore = asked;
        asked = 0;
    }

    /** Builds it early if the last step had much use for it. */
    void prepare() {
        if (askedBefore > MOST_SCANS) {
            build();
        }
    }

    /** False if it is still cheaper to read through all the particles. */
    boolean request() {
        if (++asked > MOST_SCANS) {
            build();
        }
        return built;
    }

    private void build() {
        if (built) {
            return;
        }
        cells = new Cells(
                space, Math.max(range, (points.count < Points.MANY ? 1 : SPACINGS_IF_MANY) * points.spacing()));
        while (cells.count() > 2.0 * points.count + 64) {
            cells = new Cells(space, 1.2 * cells.side);
        }
        int length = (int) cells.count();
        if (heads.length < length) {
            heads = new int[length + length / 8];
        }
        Arrays.fill(heads, 0, length, END);
        built = true;
        enter(0, points.listed);
    }

    /** Lists a run of slots, if the list is built. */
    void enter(int from, int to) {
        if (!built) {
            return;
        }
        if (next.length < to) {
            next = Arrays.copyOf(next, points.id.length);
        }
        double[] place = points.place;
        for (int slot = from; slot < to; slot++) {
            int cell = cells.at(place[3 * slot], place[3 * slot + 1], place[3 * slot + 2]);
            next[slot] = heads[cell];
            heads[cell] = slot;
        }
    }

    int first(int cell) {
        return heads[cell];
    }

    int after(int slot) {
        return next[slot];
    }
}
