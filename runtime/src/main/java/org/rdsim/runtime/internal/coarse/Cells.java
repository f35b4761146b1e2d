package org.rdsim.runtime.internal.coarse;

import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Vec;

/** A division of the world into cells. The numbers of very many overflow, and then serve only as keys. */
final class Cells {
    /** Cells are wider by this part, so that a point on the far wall is in the last one. */
    private static final double SLACK = 1e-7;

    /** What {@link #near} found. */
    final int[] found = new int[27];

    final double side;

    private final int countX;
    private final int countY;
    private final int countZ;
    private final int rowStride;
    private final int layerStride;
    private final double perX;
    private final double perY;
    private final double perZ;
    private final double margin;

    /** No cell is narrower than {@code side}, unless the world is. */
    Cells(Space space, double side) {
        this.side = side;
        Vec size = space.size;
        margin = 2 * SLACK * space.longestSide;
        countX = along(size.x, side + margin);
        countY = along(size.y, side + margin);
        countZ = along(size.z, side + margin);
        // Odd strides keep the cells of a line or a plane apart in a table whose length is a power of two.
        rowStride = countX | 1;
        layerStride = rowStride * (countY | 1);
        perX = countX * (1 - SLACK) / size.x;
        perY = countY * (1 - SLACK) / size.y;
        perZ = countZ * (1 - SLACK) / size.z;
    }

    private static int along(double size, double side) {
        return (int) Math.max(1, Math.min(1 << 20, size / side));
    }

    /** How many numbers the cells span. */
    double count() {
        return (double) rowStride * (countY | 1) * countZ;
    }

    /** The cell of a point in the world. */
    int at(double x, double y, double z) {
        return (int) (x * perX) + rowStride * (int) (y * perY) + layerStride * (int) (z * perZ);
    }

    /** Finds the cells within a distance of a point, each once, and gives their count. No cell may be narrower. */
    int near(double x, double y, double z, double distance) {
        double reach = distance + margin;
        int firstX = (int) ((x - reach) * perX + 1) - 1;
        int firstY = (int) ((y - reach) * perY + 1) - 1;
        int firstZ = (int) ((z - reach) * perZ + 1) - 1;
        int lastX = Math.min(firstX + countX - 1, (int) ((x + reach) * perX));
        int lastY = Math.min(firstY + countY - 1, (int) ((y + reach) * perY));
        int lastZ = Math.min(firstZ + countZ - 1, (int) ((z + reach) * perZ));
        int count = 0;
        for (int k = firstZ; k <= lastZ; k++) {
            for (int j = firstY; j <= lastY; j++) {
                int row = rowStride * wrap(j, countY) + layerStride * wrap(k, countZ);
                for (int i = firstX; i <= lastX; i++) {
                    found[count++] = row + wrap(i, countX);
                }
            }
        }
        return count;
    }

    private static int wrap(int index, int count) {
        return index < 0 ? count - 1 : index >= count ? 0 : index;
    }
}
