package org.rdsim.benchmarks.internal.timing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one entrant did in its turns.
 *
 * @param failure why it gave no result; null if it gave one
 */
public record Timing(
        String name,
        String setting,
        List<Sample> turns,
        double heapBytes,
        @Nullable String failure) {
    public Sample total() {
        return turns.stream().reduce(Sample.NONE, Sample::plus);
    }

    /** Seconds for one simulated second. */
    public Estimate cost() {
        return ratio(Sample::seconds, Sample::simulated);
    }

    public Estimate secondsPerEvent() {
        return ratio(Sample::seconds, Sample::events);
    }

    public double brownianShare() {
        return total().brownianSeconds() / total().particleSeconds();
    }

    public Estimate meanParticles() {
        return ratio(Sample::particleSeconds, Sample::simulated);
    }

    /** The ratio of the totals, with the standard error of a ratio estimator. */
    private Estimate ratio(ToDoubleFunction<Sample> above, ToDoubleFunction<Sample> below) {
        Sample total = total();
        double ratio = above.applyAsDouble(total) / below.applyAsDouble(total);
        double squares = turns.stream()
                .mapToDouble(turn -> Math.pow(above.applyAsDouble(turn) - ratio * below.applyAsDouble(turn), 2))
                .sum();
        int n = turns.size();
        return new Estimate(ratio, n < 2 ? Double.NaN : Math.sqrt(squares * n / (n - 1)) / above.applyAsDouble(total));
    }
}
