package org.rdsim.runtime.internal.engine;

import java.util.Map;

/**
 * A run's totals.
 *
 * @param events counts by domain type; types that never fired are left out
 * @param particleSeconds the number of particles, integrated over time
 * @param brownianSeconds the part of {@code particleSeconds} spent in Brownian dynamics
 */
public record EngineStatistics(
        Map<String, Long> events, double particleSeconds, double brownianSeconds, long blockedReactions) {}
