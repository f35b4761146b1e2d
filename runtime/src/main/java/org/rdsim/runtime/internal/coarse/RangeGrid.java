package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import org.rdsim.runtime.internal.geometry.Space;

/**
 * Lists each particle of a species in every cell that its range reaches, so that a partner need read only the cell
 * that it is in. Cells wrap on every axis, and their numbers wrap round a table that is some times as long as the list.
 */
final class RangeGrid {
    /** An entry is a slot, the entry before it in its cell, and how many the cell holds up to here. */
    static final int SLOT = 0;

    static final int NEXT = 1;
    static final int DEPTH = 2;
    private static final int WIDTH = 3;

    /** Places in the table for each entry, while memory does not count. */
    private static final int SPARSENESS = 32;

    private final Points points;
    private final Space space;

    /** The widest range that it has been asked to serve. */
    private double range;

    /** For each cell its newest entry. Entry 0 stands for none. */
    private int[] heads = new int[0];

    int[] entries = new int[64];

    private int used;
    private int mask;
    private boolean built;
    private Cells cells;

    RangeGrid(Points points, Space space) {
        this.points = points;
        this.space = space;
        cells = new Cells(space, space.longestSide);
    }

    void discard() {
        built = false;
    }

    void clear() {
        discard();
        range = 0;
    }

    boolean serves(Pairing pairing) {
        return built && range >= pairing.range().radius;
    }

    void build(Pairing pairing) {
        if (serves(pairing)) {
            return;
        }
        range = Math.max(range, pairing.range().radius);
        int seekers = pairing.other(points).count;
        // A grid that lasts for many steps can afford finer cells.
        boolean lasts = (points.stride == 0 || points.stride >= 8) && points.count < 100_000;
        double side = Math.max((lasts ? 1.7 : 2.5) * range, Math.min(20 * range, points.spacing() / 3));
        cells = new Cells(space, side);
        double listed = points.count * Math.pow(1 + 2 * range / side, 3);
        double wanted = Math.min(SPARSENESS * listed, Math.max(1 << 18, listed + 2.0 * seekers));
        int length = Integer.highestOneBit((int) Math.min(1 << 28, Math.min(wanted, 2 * cells.count()) + 64));
        mask = length - 1;
        if (heads.length < length) {
            heads = new int[length];
        } else {
            Arrays.fill(heads, 0, length, 0);
        }
        used = WIDTH;
        built = true;
        for (int slot = 0; slot < points.listed; slot++) {
            if (points.isAlive(slot)) {
                enter(slot);
            }
        }
    }

    /** Lists a particle, if the grid is built. */
    void enter(int slot) {
        if (built) {
            double[] place = points.place;
            int count = cells.near(place[3 * slot], place[3 * slot + 1], place[3 * slot + 2], range);
            if (used + WIDTH * count > entries.length) {
                entries = Arrays.copyOf(entries, used + used / 8 + WIDTH * count);
            }
            for (int i = 0; i < count; i++) {
                link(cells.found[i] & mask, slot);
            }
        }
    }

    private void link(int cell, int slot) {
        int head = heads[cell];
        if (head == 0 || entries[head + SLOT] != slot) {
            entries[used + SLOT] = slot;
            entries[used + NEXT] = head;
            entries[used + DEPTH] = entries[head + DEPTH] + 1;
            heads[cell] = used;
            used += WIDTH;
        }
    }

    /** The first entry for a point in the world. */
    int first(double x, double y, double z) {
        return heads[cells.at(x, y, z) & mask];
    }
}
