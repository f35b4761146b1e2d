package org.rdsim.runtime.internal.state;

import java.util.Arrays;

/**
 * Finds which boxes meet a given one, 64 at a time. Each box has a column of bits, and each slice of an axis two rows:
 * the boxes that have begun by that slice, and those that have ended before it. Two rows then give the boxes that meet
 * any run of slices, whatever their sizes. The rows hold parities, so they serve a periodic axis too.
 */
final class SliceTable {
    final SliceGrid grid;

    /** The columns in use. */
    private int size;

    private final Slicing x;
    private final Slicing y;
    private final Slicing z;

    /** The first rows of the axes. Those before them are the {@link EngineSpecies#views}. */
    private final int rowsX;

    private final int rowsY;
    private final int rowsZ;
    private final int rows;

    private long[] bits;
    private int stride;
    private int columns;

    /** For each column its slot, or if it is free the next free column. */
    private int[] slots;

    private int firstFree = -1;

    /** For each column and axis, a byte for the first slice and one for the number of slices. */
    private long[] boxes;

    /** A box in slices, and room for a search's words. One serves all the tables of a grid. */
    static final class Box {
        int firstX;
        int lastX;
        int firstY;
        int lastY;
        int firstZ;
        int lastZ;
        final long[] words = new long[64];
    }

    SliceTable(SliceGrid grid, Slicing x, Slicing y, Slicing z, int views, int capacity) {
        this.grid = grid;
        this.x = x;
        this.y = y;
        this.z = z;
        rowsX = views;
        rowsY = rowsX + 2 * x.period;
        rowsZ = rowsY + 2 * y.period;
        rows = rowsZ + 2 * z.period;
        stride = Math.max(1, (capacity + 63) >> 6);
        bits = new long[rows * stride];
        slots = new int[64 * stride];
        boxes = new long[64 * stride];
    }

    /** Gives a particle a column, whose box must then be set. */
    void enter(Particle particle) {
        int column = firstFree;
        if (column >= 0) {
            firstFree = slots[column];
        } else {
            if (columns == slots.length) {
                widen();
            }
            column = columns++;
        }
        slots[column] = particle.slot;
        particle.table = this;
        particle.column = column;
        size++;
        grid.size++;
        flipViews(particle);
    }

    void leave(Particle particle) {
        flipViews(particle);
        slots[particle.column] = firstFree;
        firstFree = particle.column;
        particle.table = null;
        size--;
        grid.size--;
    }

    private void flipViews(Particle particle) {
        for (int view : particle.species.views) {
            bits[view * stride + (particle.column >> 6)] ^= 1L << particle.column;
        }
    }

    private void widen() {
        int wider = stride + stride / 16 + 1;
        long[] narrow = bits;
        bits = new long[rows * wider];
        for (int row = 0; row < rows; row++) {
            System.arraycopy(narrow, row * stride, bits, row * wider, stride);
        }
        stride = wider;
        slots = Arrays.copyOf(slots, 64 * stride);
        boxes = Arrays.copyOf(boxes, 64 * stride);
    }

    void set(int column, Box box) {
        long after = pack(x, box.firstX, box.lastX)
                | (pack(y, box.firstY, box.lastY) << 16)
                | (pack(z, box.firstZ, box.lastZ) << 32);
        long before = boxes[column];
        if (after != before) {
            boxes[column] = after;
            shift(column, rowsX, x.mask, (int) before, (int) after);
            shift(column, rowsY, y.mask, (int) (before >> 16), (int) (after >> 16));
            shift(column, rowsZ, z.mask, (int) (before >> 32), (int) (after >> 32));
        }
    }

    private static long pack(Slicing axis, int first, int last) {
        return (first & axis.mask) | ((long) (last - first + 1) << 8);
    }

    /** Moves both ends of a run, the short way round. */
    private void shift(int column, int firstRow, int mask, int before, int after) {
        int half = (mask + 1) >> 1;
        int by = ((after - before + half) & mask) - half;
        int length = (before >> 8) & 0xFF;
        int begun = firstRow * stride + (column >> 6);
        flip(begun, mask, before, by, 1L << column);
        flip(begun + stride, mask, before + length, by + ((after >> 8) & 0xFF) - length, 1L << column);
    }

    /** An end mostly moves by two slices or fewer, and those take no branch. */
    private void flip(int at, int mask, int from, int by, long bit) {
        int slice = from + Math.min(by, 0);
        int count = Math.abs(by);
        int step = 2 * stride;
        bits[at + (slice & mask) * step] ^= bit & (-count >> 31);
        bits[at + ((slice + 1) & mask) * step] ^= bit & ((1 - count) >> 31);
        for (int i = 2; i < count; i++) {
            bits[at + ((slice + i) & mask) * step] ^= bit;
        }
    }

    /** Adds the slots of a view whose boxes meet this one, and gives the number of words read in a row. */
    int search(Box box, int view, IntList found) {
        int words = (columns + 63) >> 6;
        int begunX = (rowsX + 2 * (box.lastX & x.mask)) * stride;
        int begunY = (rowsY + 2 * (box.lastY & y.mask)) * stride;
        int begunZ = (rowsZ + 2 * (box.lastZ & z.mask)) * stride;
        int endedX = ended(x, rowsX, box.firstX, box.lastX, begunX);
        int endedY = ended(y, rowsY, box.firstY, box.lastY, begunY);
        int endedZ = ended(z, rowsZ, box.firstZ, box.lastZ, begunZ);
        long turnX = turn(x, box.firstX, box.lastX);
        long turnY = turn(y, box.firstY, box.lastY);
        long turnZ = turn(z, box.firstZ, box.lastZ);
        int seen = view * stride;
        long[] all = bits;
        found.reserve(size);
        int[] out = found.values;
        int count = found.size;
        long[] met = box.words;
        for (int from = 0; from < words; from += 64) {
            // Most words are empty, and a branch on each would be mispredicted.
            long filled = 0;
            for (int i = from; i < Math.min(words, from + 64); i++) {
                long word = all[seen + i]
                        & (all[begunX + i] ^ all[endedX + i] ^ turnX)
                        & (all[begunY + i] ^ all[endedY + i] ^ turnY)
                        & (all[begunZ + i] ^ all[endedZ + i] ^ turnZ);
                met[i & 63] = word;
                filled |= ((word | -word) >>> 63) << i;
            }
            for (; filled != 0; filled &= filled - 1) {
                int i = Long.numberOfTrailingZeros(filled);
                long word = met[i];
                do {
                    out[count++] = slots[((from + i) << 6) | Long.numberOfTrailingZeros(word)];
                    word &= word - 1;
                } while (word != 0);
            }
        }
        found.size = count;
        return words;
    }

    /** A run that is too long cancels its own row, and with {@link #turn} meets everything. */
    private int ended(Slicing axis, int firstRow, int first, int last, int begun) {
        return last - first >= axis.longestSearch ? begun : (firstRow + 2 * (first & axis.mask) + 1) * stride;
    }

    /** All ones if the run passes the end of a period. */
    private static long turn(Slicing axis, int first, int last) {
        int wrapped = (last & axis.mask) - (first & axis.mask);
        int spare = axis.longestSearch - 1 - (last - first);
        return (long) (wrapped | spare) >> 63;
    }
}
