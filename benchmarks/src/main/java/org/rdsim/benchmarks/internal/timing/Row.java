package org.rdsim.benchmarks.internal.timing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The timings of one contest, which alone may be compared with each other. */
public record Row(String id, String series, int particles, List<Timing> timings) {
    /** The cheapest result of any entrant with one of these names. */
    public Optional<Timing> best(String... names) {
        return timings.stream()
                .filter(timing -> timing.failure() == null && List.of(names).contains(timing.name()))
                .min(Comparator.comparingDouble(timing -> timing.cost().value()));
    }
}
