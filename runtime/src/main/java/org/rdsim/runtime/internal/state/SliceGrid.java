package org.rdsim.runtime.internal.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * The balls of a layer up to some size, in slices of one width. Few balls share one {@link SliceTable}. Many are
 * dealt into tiles by their centres, with a table for each.
 */
final class SliceGrid {
    /** A ball reaches out of its tile by no more than this part of a side. */
    private static final double MARGIN = 0.125;

    /** Beyond this many along an axis, distant tiles share a table. */
    private static final int MOST_TILES = 64;

    private static final int PERIOD = 128;
    private static final int PERIOD_IN_A_TILE = 32;

    final double width;
    final double largestRadius;

    /** The balls in it. */
    int size;

    final List<SliceTable> tables = new ArrayList<>();

    private final Slicing x;
    private final Slicing y;
    private final Slicing z;
    private final Tiling tilesX;
    private final Tiling tilesY;
    private final Tiling tilesZ;
    private final @Nullable SliceTable[] tiles;
    private final SliceTable.Box box = new SliceTable.Box();
    private final int views;
    private final int capacity;

    /** The tiles along one axis. */
    private static final class Tiling {
        final int count;
        private final int across;
        private final double perLength;

        Tiling(double size, double side) {
            int wanted = (int) Math.max(1, Math.min(1e6, Math.rint(size / side)));
            count = Math.min(MOST_TILES, wanted);
            across = (wanted + count - 1) / count * count;
            perLength = across / size;
        }

        /** Not yet reduced by {@link #count}. */
        int at(double place) {
            return (int) Math.max(0, place * perLength + 4.0 * across);
        }
    }

    /**
     * Makes an empty grid.
     *
     * @param side that of a tile; infinite for none
     * @param capacity the balls that a new table has room for
     */
    SliceGrid(Space space, double width, double side, int views, int capacity) {
        this.width = width;
        this.views = views;
        this.capacity = capacity;
        tilesX = new Tiling(space.size.x, side);
        tilesY = new Tiling(space.size.y, side);
        tilesZ = new Tiling(space.size.z, side);
        tiles = new SliceTable[tilesX.count * tilesY.count * tilesZ.count];
        int period = tiles.length == 1 ? PERIOD : PERIOD_IN_A_TILE;
        x = new Slicing(space.size.x, space.period.x > 0, width, period);
        y = new Slicing(space.size.y, space.period.y > 0, width, period);
        z = new Slicing(space.size.z, space.period.z > 0, width, period);
        double largest = Math.min(x.largestRadius, Math.min(y.largestRadius, z.largestRadius));
        largestRadius = tiles.length == 1 ? largest : Math.min(largest, MARGIN * side);
    }

    int tileCount() {
        return tiles.length;
    }

    int tileOf(Vec point) {
        return tiles.length == 1 ? 0 : tile(tilesX.at(point.x), tilesY.at(point.y), tilesZ.at(point.z));
    }

    private int tile(int inX, int inY, int inZ) {
        return inX % tilesX.count + tilesX.count * (inY % tilesY.count + tilesY.count * (inZ % tilesZ.count));
    }

    /** Gives a particle the box that holds a ball, and takes it from any other table. */
    void place(Particle particle, Vec center, double radius) {
        int tile = tileOf(center);
        SliceTable table = tiles[tile];
        if (table == null) {
            table = new SliceTable(this, x, y, z, views, capacity);
            tiles[tile] = table;
            tables.add(table);
        }
        if (particle.table != table) {
            if (particle.table != null) {
                particle.table.leave(particle);
            }
            table.enter(particle);
        }
        table.set(particle.column, boxOf(center, radius));
    }

    private SliceTable.Box boxOf(Vec center, double radius) {
        box.firstX = x.first(center.x - radius);
        box.lastX = x.last(center.x + radius);
        box.firstY = y.first(center.y - radius);
        box.lastY = y.last(center.y + radius);
        box.firstZ = z.first(center.z - radius);
        box.lastZ = z.last(center.z + radius);
        return box;
    }

    /** Adds the slots of a view whose boxes meet that of a ball, and gives the number of words read in a row. */
    int search(Vec center, double radius, int view, IntList found) {
        boxOf(center, radius);
        SliceTable only = tiles[0];
        return tiles.length == 1 && only != null
                ? only.search(box, view, found)
                : searchTiles(center, radius + largestRadius, view, found);
    }

    private int searchTiles(Vec center, double reach, int view, IntList found) {
        int fromX = tilesX.at(center.x - reach);
        int fromY = tilesY.at(center.y - reach);
        int fromZ = tilesZ.at(center.z - reach);
        int inX = Math.min(tilesX.count, tilesX.at(center.x + reach) - fromX + 1);
        int inY = Math.min(tilesY.count, tilesY.at(center.y + reach) - fromY + 1);
        int inZ = Math.min(tilesZ.count, tilesZ.at(center.z + reach) - fromZ + 1);
        int words = 0;
        if (inX * inY * inZ >= tables.size()) {
            for (int i = 0; i < tables.size(); i++) {
                words += tables.get(i).search(box, view, found);
            }
            return words;
        }
        for (int k = 0; k < inZ; k++) {
            for (int j = 0; j < inY; j++) {
                for (int i = 0; i < inX; i++) {
                    SliceTable table = tiles[tile(fromX + i, fromY + j, fromZ + k)];
                    words += table == null ? 0 : table.search(box, view, found);
                }
            }
        }
        return words;
    }
}
