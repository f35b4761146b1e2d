package org.rdsim.runtime.internal.coarse;

import org.rdsim.runtime.internal.geometry.Membrane;

/** A closed convex membrane, with a ball round each of the others in it. A way that meets none of these is free. */
final class ConvexCell {
    final Membrane wall;

    /** The centre and the radius of each ball. */
    private final double[] balls;

    /** The block that holds all the balls. */
    private final double[] middle = new double[3];

    private final double[] half = new double[3];

    ConvexCell(Membrane wall, double[] balls) {
        this.wall = wall;
        this.balls = balls;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = 0; at < balls.length; at += 4) {
                low = Math.min(low, balls[at + axis] - balls[at + 3]);
                high = Math.max(high, balls[at + axis] + balls[at + 3]);
            }
            middle[axis] = (low + high) / 2;
            half[axis] = (high - low) / 2;
        }
    }

    boolean isEmpty() {
        return balls.length == 0;
    }

    /** 1 if the way from a point enters a ball, and otherwise 0. */
    int entersBall(double x, double y, double z, double dx, double dy, double dz) {
        if (isBeside(x, dx, 0) || isBeside(y, dy, 1) || isBeside(z, dz, 2)) {
            return 0;
        }
        double perSquare = 1 / (dx * dx + dy * dy + dz * dz);
        int enters = 0;
        for (int at = 0; at < balls.length; at += 4) {
            double toX = balls[at] - x;
            double toY = balls[at + 1] - y;
            double toZ = balls[at + 2] - z;
            double along = (toX * dx + toY * dy + toZ * dz) * perSquare;
            // The part of the way that is nearest to the centre, held between 0 and 1 with no branch.
            double part = (Math.abs(along) - Math.abs(along - 1) + 1) / 2;
            toX -= part * dx;
            toY -= part * dy;
            toZ -= part * dz;
            enters |= BoxMover.isNegative(toX * toX + toY * toY + toZ * toZ - balls[at + 3] * balls[at + 3]);
        }
        return enters;
    }

    /** Whether both ends of a way are on one side of the block, along an axis. */
    private boolean isBeside(double from, double run, int axis) {
        return Math.abs(from + run / 2 - middle[axis]) - Math.abs(run / 2) > half[axis];
    }
}
