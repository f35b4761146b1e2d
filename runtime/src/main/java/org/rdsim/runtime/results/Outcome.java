package org.rdsim.runtime.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What came of one model's runs, in brief. Times are in seconds.
 *
 * @param failure why the runs could not be finished; null unless they failed
 * @param timeReached how far the first run that is not done had come when it was interrupted
 * @param reactions by name, in the model's order
 * @param last the last sample by column, as means over the runs
 * @param fits by observer; empty where no curve fits
 * @param events by the type of domain
 * @param eventsBySpecies the same for each species that had any; births and the coarse engine's events are left out
 * @param brownianShare the share of particle-time spent in Brownian dynamics, from 0 to 1
 */
public record Outcome(
        Status status,
        @Nullable Failure failure,
        double until,
        long runsDone,
        double timeReached,
        Map<String, Double> last,
        Map<String, Optional<Fit>> fits,
        Map<String, Long> events,
        Map<String, Map<String, Long>> eventsBySpecies,
        double brownianShare,
        long blockedReactions,
        Map<String, ReactionCount> reactions,
        List<RunWarning> warnings,
        double cpuSeconds,
        double wallSeconds) {}
