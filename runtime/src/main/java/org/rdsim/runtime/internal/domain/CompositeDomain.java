package org.rdsim.runtime.internal.domain;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.Exit;
import org.rdsim.runtime.internal.greens.Passage;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/**
 * A domain with two independent coordinates: a passage towards some contact, and a free motion beside it, which may
 * be absent. A subclass sizes them and maps them to positions.
 */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
abstract class CompositeDomain extends PooledDomain {
    /** A passage starts no farther than this part of the way from contact to its outer end. */
    static final double FARTHEST_START = 0.75;

    /** A domain with less room than this many Brownian steps does not pay. */
    static final double LEAST_STEPS = 2;

    final DomainContext context;
    final SimulationState state;

    /** The mobile particle that holds the event. */
    Particle first;

    /** Its partner, which is in the domain if it is mobile. */
    @Nullable
    Particle second;

    Contact contact;

    /** The passage's coordinate when the domain opened. */
    double start;

    private final Vec scratch = new Vec();
    private EventKind eventKind;
    private Passage passage;
    private double inner;
    private double outer;
    private double passageTime;
    private @Nullable Structure freeFrame;
    private double freeDiffusion;
    private double freeDrift;
    private double freeRadius;
    private double freeTime;
    private double pauseTime;

    CompositeDomain(DomainContext context) {
        this.context = context;
        state = context.state;
    }

    /** Moves the particles to where the passage's coordinate and the free motion's step put them. */
    abstract void place(double coordinate, Vec freeStep, double age);

    /** The point from which the free motion starts. */
    Position freeOrigin() {
        return first;
    }

    /** The contact that reacts at an exit, if any does. */
    @Nullable
    Contact contactAt(Exit exit) {
        return exit == Exit.INNER ? contact : null;
    }

    /** The time after which the domain ends of its own accord, as if it were burst, and then calls {@link #paused}. */
    double drawPause() {
        return Double.POSITIVE_INFINITY;
    }

    void paused() {}

    /** False for a short cut through a periodic wall, to another image of a tilted structure. */
    final boolean liesAlong(Structure structure, Vec way) {
        Vec across = structure.tangent(first, scratch.set(way)).addScaled(way, -1);
        return across.length() <= Metric.TOUCHING * way.length() + 8 * state.space.tolerance;
    }

    /** Sets the free motion; a diffusion constant of 0 is none. */
    final void setFreeMotion(@Nullable Structure frame, double diffusion, double drift, double radius) {
        freeFrame = frame;
        freeDiffusion = diffusion;
        freeDrift = drift;
        freeRadius = radius;
    }

    /** Takes the particles over and schedules the event. The caller has set the fields and the shells. */
    final boolean launch(EventKind event, Passage solver, double innerEnd, double outerEnd) {
        eventKind = event;
        passage = solver;
        inner = innerEnd;
        outer = outerEnd;
        passageTime = passage.drawExitTime(start, state.solverScratch);
        freeTime = freeDiffusion == 0
                ? Double.POSITIVE_INFINITY
                : context.freeMotion.drawExitTime(freeFrame, freeDiffusion, freeDrift, freeRadius);
        pauseTime = drawPause();
        take(first, Math.min(pauseTime, Math.min(passageTime, freeTime)));
        if (second != null && second.species.mobile) {
            take(second, Double.POSITIVE_INFINITY);
        }
        return true;
    }

    private void take(Particle particle, double wait) {
        particle.domain = this;
        particle.idle = false;
        particle.since = state.now;

        state.schedule(particle, wait);
    }

    @Override
    public final void fire(Particle particle) {
        state.tally.count(eventKind, particle.species);
        if (pauseTime < freeTime && pauseTime < passageTime) {
            endAt(pauseTime);
            paused();
            return;
        }
        if (freeTime < passageTime) {
            Vec step = context.freeMotion.drawExit(
                    freeFrame, freeOrigin(), freeDiffusion, freeDrift, freeRadius, context.freeStep);
            place(passage.drawPlace(start, freeTime, state.solverScratch), step, freeTime);
            close();
            return;
        }
        Exit exit = passage.drawExit(start, passageTime, state.solverScratch);
        place(exit == Exit.OUTER ? outer : exit == Exit.INNER ? inner : 0, freeSurvivor(passageTime), passageTime);
        close();
        Contact met = contactAt(exit);
        if (met != null) {
            context.reactor.meet(met, first, second);
        }
    }

    @Override
    public final void burst(Particle particle) {
        endAt(Math.min(state.now - first.since, Math.min(passageTime, freeTime)));
    }

    private void endAt(double age) {
        if (age > 0) {
            place(passage.drawPlace(start, age, state.solverScratch), freeSurvivor(age), age);
        }
        close();
    }

    private Vec freeSurvivor(double age) {
        return freeDiffusion == 0
                ? context.freeStep.set(0, 0, 0)
                : context.freeMotion.drawSurvivor(
                        freeFrame, freeOrigin(), freeDiffusion, freeDrift, freeRadius, age, context.freeStep);
    }

    private void close() {
        state.release(first);
        if (second != null && second.species.mobile) {
            state.release(second);
        }
        spares.add(this);
    }

    @Override
    public final boolean leansOn(Particle other) {
        return other == second;
    }
}
