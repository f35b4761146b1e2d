package org.rdsim.model;

import java.util.List;

/** Actions that happen in order at one time, in seconds. Stages of the same time keep the model's order. */
public record Stage(double time, List<Action> actions) {
    public Stage {
        actions = List.copyOf(actions);
    }
}
