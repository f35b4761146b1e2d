package org.rdsim.runtime.internal.engine;

import java.util.List;
import java.util.Map;
import org.rdsim.runtime.internal.state.SpeciesEvent;
import org.rdsim.runtime.internal.state.Warning;
import org.rdsim.runtime.results.ReactionCount;

/**
 * A run's totals.
 *
 * @param events counts by domain type; types that never fired are left out
 * @param speciesEvents the same for each species, of those events that belong to a particle of an exact engine
 * @param particleSeconds the number of particles, integrated over time
 * @param brownianSeconds the part of {@code particleSeconds} spent in Brownian dynamics
 * @param reactions by index in the model; those that were never due are left out
 */
public record EngineStatistics(
        Map<String, Long> events,
        Map<SpeciesEvent, Long> speciesEvents,
        double particleSeconds,
        double brownianSeconds,
        long blockedReactions,
        Map<Integer, ReactionCount> reactions,
        List<Warning> warnings) {}
