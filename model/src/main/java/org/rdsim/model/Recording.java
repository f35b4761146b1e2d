package org.rdsim.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run writes beside its counts. */
public record Recording(@Nullable Trajectory trajectory, boolean reactions) {
    public static final Recording NOTHING = new Recording(null, false);

    /** Positions of the listed species, or of all if none is listed, at each multiple of {@code every} from {@code start}. */
    public record Trajectory(double every, List<String> of, double start) {
        public Trajectory {
            of = List.copyOf(of);
        }
    }
}
