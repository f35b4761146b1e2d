package org.rdsim.benchmarks.internal.timing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entrants that are timed turn about, so that a change in the machine's speed falls on all alike.
 *
 * @param weight its claim on the budget; an ordinary entrant has 1
 */
public record Contest(String id, String series, int particles, List<Entrant> entrants, int turns, double weight) {
    /** Spends about this many CPU seconds. Each entrant's first turn is its warm-up and does not count. */
    public Row hold(double seconds) {
        double turnSeconds = seconds / entrants.size() / (turns + 1);
        List<Lane> lanes = entrants.stream().map(Lane::new).toList();
        try {
            for (int turn = 0; turn <= turns; turn++) {
                lanes.forEach(lane -> lane.takeTurn(turnSeconds));
            }
            return new Row(
                    id, series, particles, lanes.stream().map(Lane::timing).toList());
        } finally {
            lanes.forEach(Lane::close);
        }
    }

    private static final class Lane {
        private final Entrant entrant;
        private final List<Sample> samples = new ArrayList<>();
        private @Nullable Session session;
        private @Nullable String failure;

        Lane(Entrant entrant) {
            this.entrant = entrant;
        }

        void takeTurn(double seconds) {
            try {
                if (failure != null) {
                    return;
                }
                if (session == null) {
                    session = entrant.starter().start();
                    session.run(seconds);
                } else {
                    samples.add(session.run(seconds));
                }
            } catch (IOException e) {
                failure = String.valueOf(e.getMessage());
            }
        }

        Timing timing() {
            if (failure == null && samples.stream().allMatch(sample -> sample.simulated() == 0)) {
                failure = "its clock did not advance";
            }
            double heapBytes = session == null ? 0 : session.heapBytes();
            return new Timing(entrant.name(), entrant.setting(), samples, heapBytes, failure);
        }

        void close() {
            if (session != null) {
                session.close();
            }
        }
    }
}
