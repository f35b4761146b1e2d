package org.rdsim.runtime.internal.engine;

import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.EventKind;

/**
 * Hands all particles to Brownian dynamics while the world is so crowded that exact domains cost more. It judges by
 * counts of past events, never by a clock, so a run stays repeatable.
 */
final class Regime {
    /** What a domain's event, and a step among domains, cost in plain Brownian steps. */
    private static final double EVENT_COST = 9;

    private static final double MIXED_STEP_COST = 2.5;
    /** Exact domains are kept until they cost this many times as much. */
    private static final double WORTH = 1.2;
    /** They are tried again after this many times the cost of the last try. */
    private static final double PATIENCE = 60;

    /** The work at which {@link #review} is next due. */
    long dueAt;

    private final Arena arena;
    private final boolean alwaysBrownian;
    private double lastTime;
    private long lastWork;
    private long lastSteps;
    private double lastStepRate;

    Regime(Arena arena) {
        this.arena = arena;
        alwaysBrownian = arena.brownianOnly;
    }

    /** Starts a trial of exact domains. */
    void begin(double time) {
        arena.brownianOnly = alwaysBrownian;
        lastTime = time;
        lastWork = arena.tally.work;
        lastSteps = arena.tally.of(EventKind.MULTI_STEP);
        lastStepRate = stepRate();
        long length = 20_000 + 10L * (arena.population.size() + arena.kinds.all.size());
        dueAt = alwaysBrownian ? Long.MAX_VALUE : lastWork + length;
    }

    void review(double time) {
        double steps = (double) (arena.tally.of(EventKind.MULTI_STEP) - lastSteps);
        double events = (double) (arena.tally.work - lastWork) - steps;
        double cost = EVENT_COST * events + MIXED_STEP_COST * steps;
        // Reactions of one particle cost the same either way, so they must not be what tips the scale.
        boolean crowded = steps > events / 10;
        if (!arena.brownianOnly && crowded && cost > WORTH * Math.max(lastStepRate, stepRate()) * (time - lastTime)) {
            arena.brownianOnly = true;
            dueAt = arena.tally.work + (long) (PATIENCE * cost);
        } else {
            begin(time);
        }
    }

    /** The steps a second if all were Brownian. */
    private double stepRate() {
        double rate = 0;
        for (int kind = 0; kind < arena.kinds.all.size(); kind++) {
            rate += arena.population.count(kind) / arena.kinds.all.get(kind).stepTime;
        }
        return rate;
    }
}
