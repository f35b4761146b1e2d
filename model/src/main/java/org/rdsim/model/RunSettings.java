package org.rdsim.model;

import org.jspecify.annotations.Nullable;

/**
 * How long and how often to run.
 *
 * @param every the time between samples; null is a hundredth of {@code until}
 * @param seed null has one drawn
 */
public record RunSettings(
        double until, @Nullable Double every, @Nullable Long seed, int runs) {
    public double sampleInterval() {
        return every == null ? until / 100 : every;
    }
}
