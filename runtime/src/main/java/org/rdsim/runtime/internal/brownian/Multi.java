package org.rdsim.runtime.internal.brownian;

import java.util.function.BooleanSupplier;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.reaction.Reactor;
import org.rdsim.runtime.internal.state.Domain;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Nearby;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/**
 * Brownian dynamics, for particles with no room for an exact domain. Each is due at the next multiple of its time
 * step, and then takes a {@link JointStep} with whichever others are near, so a slow particle keeps pace with a fast
 * one only while they are neighbours.
 */
public final class Multi implements Domain {
    /** A particle joins when a gap is under this many Brownian steps, and leaves when none is under {@link #CLEAR}. */
    public static final double CROWDED = 2;

    private static final double CLEAR = 4.5;
    private static final int STEPS_BETWEEN_LOOKS = 4;

    /** With just one thing near, a Pair or an interaction may have become possible; it is tried this often. */
    private static final int STEPS_BETWEEN_TRIES = 16;

    /** A time step is at most this many times that of a neighbour. */
    private static final double PACE = 16;

    private final SimulationState state;
    private final Nearby nearby;
    private final Walkers walkers = new Walkers();
    private final JointStep step;
    private final StepPlanner planner;
    private final CrowdGauge gauge;
    private final Vec offset = new Vec();

    /** Makes the domain, which asks {@code shouldStop} after each reaction within a step. */
    public Multi(SimulationState state, Reactor reactor, BooleanSupplier shouldStop) {
        this.state = state;
        nearby = state.newNearby();
        planner = new StepPlanner(state);
        gauge = new CrowdGauge(state.tally);
        step = new JointStep(state, walkers, new StepReactions(state, reactor, shouldStop));
    }

    public void clear() {
        walkers.clear();
        gauge.clear();
    }

    /** Takes a particle, whose nearest neighbour takes steps of {@code neighbourStep}. */
    public void join(Particle particle, double neighbourStep) {
        walkers.add(particle).longest = PACE * neighbourStep;
        particle.domain = this;
        particle.brownian = true;
        state.tally.brownian.change(1, state.now);
        schedule(particle);
    }

    /** Makes a slow particle step now and keep pace, because the room that it has reserved hems in a quick one. */
    public void hurry(Particle slow, Particle quick) {
        Walker walker = walkers.of(slow);
        double longest = PACE * quick.species.stepTime;
        if (Math.min(walker.longest, slow.species.stepTime) > PACE * longest) {
            walker.longest = longest;
            state.scheduleAt(slow, Math.min(slow.eventAt, Math.max(state.now, slow.since + longest)));
        }
    }

    /** Whether an exact domain may take this Brownian particle over as it stands. */
    public boolean mayLeave(Particle particle) {
        return particle.since == state.now && walkers.of(particle).steps > 0;
    }

    /** Makes all that would be behind at a time due then. False if none would be. */
    public boolean callBy(double time) {
        boolean any = false;
        for (int i = 0; i < walkers.size(); i++) {
            Particle particle = walkers.get(i).particle;
            if (particle.since < time) {
                state.scheduleAt(particle, time);
                any = true;
            }
        }
        return any;
    }

    private void schedule(Particle particle) {
        // A product that was dated back catches up at once.
        double due = state.now;
        if (particle.since == state.now) {
            double stepTime = planner.stepTime(walkers.of(particle));
            due = (Math.floor(state.now / stepTime) + 1) * stepTime;
        }
        state.shells.reserve(particle, Flight.reach(particle.species, due - particle.since));
        state.scheduleAt(particle, due);
    }

    @Override
    public void fire(Particle particle) {
        step.take(walkers.of(particle));
        double quickest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < step.size(); i++) {
            quickest = Math.min(quickest, step.get(i).stepTime);
        }
        for (int i = 0; i < step.size(); i++) {
            Flight flight = step.get(i);
            if (!flight.ended) {
                Walker walker = walkers.of(flight.particle);
                walker.longest = Math.min(PACE * quickest, 2 * walker.longest);
                gauge.landed(walker, flight);
                land(flight.particle, state.now);
                flight.particle.mustStep = false;
                walker.steps++;
            }
        }
        for (int i = 0; i < step.size() && step.size() <= 2 && !state.brownianOnly; i++) {
            if (!step.get(i).ended && hasRoom(step.get(i).particle)) {
                drop(step.get(i).particle);
            }
        }
    }

    private void land(Particle particle, double time) {
        walkers.of(particle).flight = null;
        particle.since = time;
        state.tally.count(EventKind.MULTI_STEP, particle.species);
        schedule(particle);
    }

    private boolean hasRoom(Particle particle) {
        int steps = walkers.of(particle).steps;
        return steps % STEPS_BETWEEN_LOOKS == 0 && countNear(particle) <= (steps % STEPS_BETWEEN_TRIES == 0 ? 1 : 0);
    }

    /** The particles and cylinders close by. Planes are left to the choice of a domain, which may mirror at them. */
    private int countNear(Particle particle) {
        EngineSpecies species = particle.species;
        int count = 0;
        nearby.findAround(particle, CLEAR * species.stepLength);
        for (int i = 0; i < nearby.size(); i++) {
            Particle other = nearby.get(i);
            count += nearby.gap(i) + other.extent < CLEAR * species.stepLengthWith(other.species) ? 1 : 0;
        }
        for (PeriodicImage image : state.surfaces.around(particle).images) {
            if (image.structure() instanceof Filament filament && filament != particle.structure) {
                double gap = filament.distance(image.offset(particle, offset)) - filament.radius - species.radius;
                count += gap < CLEAR * species.stepLength ? 1 : 0;
            }
        }
        return count;
    }

    @Override
    public boolean prepareDecay(Particle particle) {
        if (particle.decayAt == state.now && particle.since < state.now) {
            fire(particle);
            return false;
        }
        moveAlone(particle, particle.decayAt);
        return true;
    }

    @Override
    public void locate(Particle particle) {
        Flight flight = walkers.flightOf(particle);
        if (flight != null) {
            step.locate(flight);
        }
    }

    @Override
    public void burst(Particle particle) {
        moveAlone(particle, state.now);
        drop(particle);
    }

    private void moveAlone(Particle particle, double until) {
        if (particle.since < until) {
            step.takeAlone(walkers.of(particle), until - particle.since);
            land(particle, until);
        }
    }

    @Override
    public void drop(Particle particle) {
        Walker walker = walkers.of(particle);
        if (walker.flight != null) {
            step.end(walker.flight);
        }
        walkers.remove(walker);
        particle.brownian = false;
        state.tally.brownian.change(-1, state.now);
        state.release(particle);
    }
}
