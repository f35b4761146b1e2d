package org.rdsim.runtime.internal.greens;

/** Draws the angle between the start and a later place in a shell or annulus, by the method that suits its age. */
final class ShellAngle {
    /** Below this √t over the smaller radius, the {@link AngularClock} takes over from the series. */
    static final double YOUNG = 0.05;

    /** Order 1 decays faster than order 0 by at least 1/a², so after this many a² the direction is forgotten. */
    private static final double FORGOTTEN = 18;

    private static final double LAST_WEIGHT = 4e-7;

    /** Beyond this squared distance over the age, a place has a chance below exp(−10000) and its path is straight. */
    private static final double OUT_OF_REACH = 4e4;

    private static final double ROUGH = 8.4;
    private static final double ROUGH_ERROR = 4e-4;

    final AngleSeries rough = new AngleSeries();
    final AngleSeries fine = new AngleSeries();
    final AngularClock clock;
    private final ShellKernel kernel;

    ShellAngle(ShellKernel kernel) {
        this.kernel = kernel;
        clock = new AngularClock(kernel);
    }

    /** Places are distances from contact, in units of σ. */
    double draw(PassageLaw law, double start, double end, double time, RandomStream random) {
        Channel channel = law.channel;
        double outer = 1 + channel.length;
        double straight = time / ((1 + start) * (1 + end));
        if (time < 1e-200) {
            return 0;
        }
        if (time > FORGOTTEN * outer * outer) {
            return channel.dimension == 2 ? Math.PI * random.uniform() : Math.acos(2 * random.uniform() - 1);
        }
        if (Math.min(start * end, (channel.length - start) * (channel.length - end)) > ShellKernel.UNFELT * time
                || (end - start) * (end - start) > OUT_OF_REACH * time) {
            return free(channel.dimension, straight, random);
        }
        kernel.set(channel, law.modes.decay[0], start, end, time);
        double youth = Math.sqrt(time) / (1 + Math.min(start, end));
        return youth < YOUNG
                ? clock.draw(channel.dimension, time, straight, youth, random)
                : fromSeries(channel.dimension, straight, random);
    }

    /**
     * Rejection under the rough density plus its error bound. The rough density less that bound accepts nearly every
     * proposal, and the fine density decides the rest.
     */
    private double fromSeries(int dimension, double straight, RandomStream random) {
        sumRough(dimension, straight);
        double relative = relativeError();
        double absolute = absoluteError(dimension);
        double mass = 1 + relative + absolute;
        rough.addUniform(absolute / (1 + relative));
        boolean refined = false;
        while (true) {
            double x = rough.quantile(random.uniform());
            double upper = mass * rough.density();
            double lower = (upper - absolute) * (1 - relative) / (1 + relative) - absolute;
            double level = upper * random.uniform();
            if (level < lower) {
                return rough.angleAt(x);
            }
            if (!refined) {
                sumFine(dimension, straight);
                refined = true;
            }
            fine.valueAt(x);
            if (level < fine.density()) {
                return fine.angleAt(x);
            }
        }
    }

    /** Straight is ∫dt/r² on the straight path. */
    void sumRough(int dimension, double straight) {
        sum(rough, dimension, (int) (3.5 + 2.8 / Math.sqrt(straight)), ROUGH, 2e-3);
    }

    void sumFine(int dimension, double straight) {
        sum(fine, dimension, (int) (6 + 3.9 / Math.sqrt(straight)), ShellKernel.FINE, LAST_WEIGHT);
    }

    /** The true density is within relativeError times the rough one, plus absoluteError, of the rough one. */
    double relativeError() {
        return 32 * (ROUGH_ERROR + rough.remainder());
    }

    double absoluteError(int dimension) {
        int orders = rough.orders();
        return (ROUGH_ERROR + rough.remainder()) * (dimension == 2 ? 4 + 0.5 * orders : orders * (1.5 + 0.03 * orders));
    }

    private void sum(AngleSeries series, int dimension, int expected, double accuracy, double lastWeight) {
        for (int orders = expected; orders <= AngleSeries.MAX_ORDERS; orders += 2 + orders / 4) {
            kernel.orders(0.5 * (dimension - 2), orders, accuracy, series.weights);
            series.set(dimension, orders);
            if (series.remainder() < lastWeight) {
                return;
            }
        }
        throw new IllegalStateException("The angular series does not converge from " + expected + " orders on");
    }

    /** Away from both walls the density is proportional to exp(cos θ/2H), with H that of the straight path. */
    private static double free(int dimension, double straight, RandomStream random) {
        while (true) {
            // The chord 2 sin(θ/2) has a Rayleigh law in space; in the plane, (2θ/π)² bounds its square from below.
            if (dimension == 3) {
                double halfChord = Math.sqrt(straight * random.exponential());
                if (halfChord < 1) {
                    return 2 * Math.asin(halfChord);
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
