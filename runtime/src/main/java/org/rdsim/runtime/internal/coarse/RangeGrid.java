package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import org.rdsim.runtime.internal.geometry.Space;

/**
 * Lists each particle of a species in every cell that its range reaches, so that a partner need read only the cell that
 * it is in. Cells wrap on every axis, and their numbers wrap round a table that is many times as long as the list. The
 * table has a bit for each cell, so that it stays in the cache, and neighbouring cells share a list if most are empty.
 */
final class RangeGrid {
    /** An entry is a slot, the entry before it in its cell, and how many the cell holds up to here. */
    static final int SLOT = 0;

    static final int NEXT = 1;
    static final int DEPTH = 2;
    private static final int WIDTH = 3;
    private static final int BATCH = 256;

    /** The most cells in the table for each entry. */
    private static final int SPARSENESS = 128;

    private final Points points;
    private final Space space;

    /** The widest range that it has been asked to serve. */
    private double range;

    private int[] occupied = new int[0];

    /** For each list its newest entry. Entry 0 stands for none. */
    private int[] heads = new int[0];

    int[] entries = new int[64];

    private int used;

    /** The entries below this lie list by list. */
    private int packed;

    private int mask;
    private int shift;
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
        // A grid that lasts for many steps, or that many partners read, can afford finer cells.
        boolean lasts = (points.stride == 0 || points.stride >= 8) && points.count < 100_000;
        double side = Math.max(
                (lasts || pairing.other(points).count > 8 * points.count ? 1.7 : 2.5) * range,
                Math.min(20 * range, points.spacing() / 3.5));
        cells = new Cells(space, side);
        double listed = points.count * Math.pow(1 + 2 * range / side, 3);
        int length =
                Integer.highestOneBit((int) Math.min(1 << 30, Math.min(SPARSENESS * listed, 2 * cells.count()) + 64));
        mask = length - 1;
        double eachList = Math.min(length, cells.count()) / ((lasts ? 16 : 2) * listed + 1);
        shift = Integer.numberOfTrailingZeros(
                Integer.highestOneBit((int) Math.max(1, Math.min(Integer.SIZE, eachList))));
        occupied = zeros(occupied, length / Integer.SIZE);
        heads = zeros(heads, length >> shift);
        used = WIDTH;
        built = true;
        entries[SLOT] = -1;
        for (int from = 0; from < points.listed; from += BATCH) {
            enter(from, Math.min(points.listed, from + BATCH));
        }
        packed = 0;
        if (lasts && points.stride == 0) {
            pack(length >> shift);
        }
    }

    private void pack(int lists) {
        int[] linked = entries.clone();
        packed = WIDTH;
        for (int list = 0; list < lists; list++) {
            int entry = heads[list];
            int depth = linked[entry + DEPTH];
            packed += WIDTH * depth;
            heads[list] = depth == 0 ? 0 : packed - WIDTH;
            for (int at = packed - WIDTH; depth > 0; at -= WIDTH, depth--) {
                entries[at + SLOT] = linked[entry + SLOT];
                entries[at + NEXT] = depth == 1 ? 0 : at - WIDTH;
                entries[at + DEPTH] = depth;
                entry = linked[entry + NEXT];
            }
        }
    }

    /** The entry that is so many after another in its list. */
    int skip(int from, int count) {
        int entry = from;
        int left = count;
        for (; left > 0 && entry >= packed; left--) {
            entry = entries[entry + NEXT];
        }
        return entry - WIDTH * left;
    }

    private static int[] zeros(int[] old, int length) {
        if (old.length < length) {
            return new int[length];
        }
        Arrays.fill(old, 0, length, 0);
        return old;
    }

    /** Lists a run of slots, if the grid is built. Linking is a loop of its own, so that its cache misses overlap. */
    void enter(int from, int to) {
        if (!built) {
            return;
        }
        int first = used;
        for (int slot = from; slot < to; slot++) {
            if (points.isAlive(slot)) {
                addEntries(slot);
            }
        }
        for (int entry = first; entry < used; entry += WIDTH) {
            int list = entries[entry + NEXT];
            int head = heads[list];
            if (entries[head + SLOT] != entries[entry + SLOT]) {
                entries[entry + NEXT] = head;
                entries[entry + DEPTH] = entries[head + DEPTH] + 1;
                heads[list] = entry;
            }
        }
    }

    /** Each has the number of its list in place of a link. */
    private void addEntries(int slot) {
        double[] place = points.place;
        int count = cells.near(place[3 * slot], place[3 * slot + 1], place[3 * slot + 2], range);
        if (used + WIDTH * count > entries.length) {
            entries = Arrays.copyOf(entries, used + used / 8 + WIDTH * count);
        }
        int last = -1;
        for (int i = 0; i < count; i++) {
            int cell = cells.found[i] & mask;
            occupied[cell >>> 5] |= 1 << cell;
            if (cell >>> shift != last) {
                last = cell >>> shift;
                entries[used + SLOT] = slot;
                entries[used + NEXT] = last;
                used += WIDTH;
            }
        }
    }

    /** The cell of a point in the world. */
    int cell(double x, double y, double z) {
        return cells.at(x, y, z) & mask;
    }

    /** 1 if a cell holds anything, and otherwise 0. */
    int occupancy(int cell) {
        return occupied[cell >>> 5] >>> cell & 1;
    }

    /** The first entry of a cell's list. */
    int first(int cell) {
        return heads[cell >>> shift];
    }
}
