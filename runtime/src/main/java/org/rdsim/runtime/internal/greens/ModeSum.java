package org.rdsim.runtime.internal.greens;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The eigenfunction series for one start and age. As a function, it is the mass below a place. All its results lack
 * the factor exp(−slowest decay · age)/weight(start), so that no age underflows.
 */
final class ModeSum extends RisingFunction {
    private static final double TOLERANCE = 5e-8;

    private @Nullable Modes modes;
    private int count;
    private double[] coefficients = new double[0];
    private double[] values = new double[0];
    private double[] slopes = new double[0];
    private double lostAtLeft;
    private double lostAtSink;

    void set(Modes series, double start, double time) {
        modes = series;
        count = series.neededAt(time);
        if (coefficients.length < count) {
            coefficients = new double[series.count];
            values = new double[series.count];
            slopes = new double[series.count];
        }
        series.values(start, 0, count, coefficients);
        for (int n = 1; n < count; n++) {
            coefficients[n] *= Math.exp((series.decay[0] - series.decay[n]) * time);
        }
    }

    /** The sum of a quantity that is given for each mode, such as a flux. */
    double total(double[] perMode) {
        double sum = 0;
        for (int n = 0; n < count; n++) {
            sum += coefficients[n] * perMode[n];
        }
        return sum;
    }

    /** The surviving mass. It must be asked for before {@link #valueAt}. */
    double mass() {
        Modes series = Objects.requireNonNull(modes);
        double lostAtRight = 0;
        lostAtLeft = 0;
        lostAtSink = 0;
        for (int n = 0; n < count; n++) {
            double lasting = coefficients[n] * series.lifetime[n];
            lostAtLeft += lasting * series.innerFlux[n];
            lostAtSink += lasting * series.sinkFlux[n];
            lostAtRight += lasting * series.outerFlux[n];
        }
        return lostAtLeft + lostAtSink + lostAtRight;
    }

    /** The place below which this share of the survivors lies. */
    double quantile(double share, double guess) {
        Channel channel = Objects.requireNonNull(modes).channel;
        double mass = mass();
        return solve(share * mass, TOLERANCE * mass, channel.lowest(), channel.length, guess);
    }

    /** What lies below x is what will yet flow out of that stretch. */
    @Override
    double valueAt(double x) {
        Modes series = Objects.requireNonNull(modes);
        series.valuesAndSlopes(x, count, values, slopes);
        double growth = series.channel.growth(x);
        double density = 0;
        double current = 0;
        for (int n = 0; n < count; n++) {
            density += coefficients[n] * values[n];
            current += coefficients[n] * series.lifetime[n] * (growth * values[n] - slopes[n]);
        }
        double weight = series.channel.weight(x);
        slope = weight * density;
        return weight * current + lostAtLeft + (x < 0 ? 0 : lostAtSink);
    }
}
