package org.rdsim.runtime.internal.greens;

/** The wave numbers of sin(ζx + δ) on [0, length] with u′ = robin · u at 0 and u = 0 at the far end. */
final class SineRoots extends RisingFunction {
    private final double length;
    private final double robin;

    SineRoots(double length, double robin) {
        this.length = length;
        this.robin = robin;
    }

    /** The root of the mode with this many nodes, which must be at least 1 if robin is negative. */
    double root(int nodes) {
        double target = (nodes + 1) * Math.PI;
        double guess = (target - phase((target - 0.25 * Math.PI) / length)) / length;
        return solve(target, 1e-13 * target, nodes * Math.PI / length, target * (1 + 1e-12) / length, guess);
    }

    double phase(double root) {
        return Math.atan2(root, robin);
    }

    /** The integral of the square of the mode. */
    double norm(double root) {
        return 0.5 * (length + robin / (root * root + robin * robin));
    }

    @Override
    double valueAt(double root) {
        slope = 2 * norm(root);
        return root * length + phase(root);
    }
}
