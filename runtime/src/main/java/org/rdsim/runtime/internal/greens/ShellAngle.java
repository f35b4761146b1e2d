package org.rdsim.runtime.internal.greens;

/** Draws the angle between the start and a later place in a shell or annulus, by the method that suits its age. */
final class ShellAngle {
    /** Below this √t over the smaller radius, the {@link AngularClock} takes over from the series. */
    static final double YOUNG = 0.08;

    /** Order 1 decays faster than order 0 by at least 1/a², so after this many a² the direction is forgotten. */
    private static final double FORGOTTEN = 18;

    private static final double LAST_WEIGHT = 4e-7;

    private ShellAngle() {}

    /** Places are distances from contact, in units of σ. */
    static double draw(PassageLaw law, double start, double end, double time, Workspace workspace) {
        Channel channel = law.channel;
        RandomStream random = workspace.random();
        double outer = 1 + channel.length;
        double straight = time / ((1 + start) * (1 + end));
        if (time < 1e-200) {
            return 0;
        }
        if (time > FORGOTTEN * outer * outer) {
            return channel.dimension == 2 ? Math.PI * random.uniform() : Math.acos(2 * random.uniform() - 1);
        }
        if (Math.min(start * end, (channel.length - start) * (channel.length - end)) > ShellKernel.UNFELT * time) {
            return free(channel.dimension, straight, random);
        }
        workspace.kernel.set(channel, law.modes.decay[0], start, end, time);
        double youth = Math.sqrt(time) / (1 + Math.min(start, end));
        if (youth < YOUNG) {
            workspace.clock.set(workspace.kernel, channel.dimension, time, straight, youth);
            return workspace.clock.drawAngle(channel.dimension, random);
        }
        return series(channel.dimension, straight, workspace).quantile(random.uniform());
    }

    /** Sums orders of the workspace's kernel until they no longer matter. Straight is ∫dt/r² on the straight path. */
    static AngleSeries series(int dimension, double straight, Workspace workspace) {
        AngleSeries series = workspace.angleSeries;
        for (int orders = (int) (6 + 3.9 / Math.sqrt(straight));
                orders <= AngleSeries.MAX_ORDERS;
                orders += 2 + orders / 4) {
            workspace.kernel.orders(0.5 * (dimension - 2), orders, series.weights);
            series.set(dimension, orders);
            if (series.remainder() < LAST_WEIGHT) {
                return series;
            }
        }
        throw new IllegalStateException("The angular series does not converge for the clock " + straight);
    }

    /** Away from both walls the density is proportional to exp(cos θ/2H), with H that of the straight path. */
    private static double free(int dimension, double straight, RandomStream random) {
        while (true) {
            // The chord 2 sin(θ/2) has a Rayleigh law in space; in the plane, (2θ/π)² bounds its square from below.
            if (dimension == 3) {
                double halfChord = Math.sqrt(straight * random.exponential());
                if (halfChord < 1) {
                    return 2 * Math.atan2(halfChord, Math.sqrt(1 - halfChord * halfChord));
                }
            } else {
                double gaussian = random.gaussian();
                double angle = Math.PI * Math.sqrt(0.5 * straight) * Math.abs(gaussian);
                double halfChord = Trig.sin(0.5 * angle);
                if (angle <= Math.PI
                        && random.exponential() > halfChord * halfChord / straight - 0.5 * gaussian * gaussian) {
                    return angle;
                }
            }
        }
    }
}
