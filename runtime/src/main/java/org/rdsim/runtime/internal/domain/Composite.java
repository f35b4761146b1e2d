package org.rdsim.runtime.internal.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Piece;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.Exit;
import org.rdsim.runtime.internal.greens.Passage;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Domain;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/**
 * A domain with two independent coordinates: a passage towards some contact, and a free motion beside it, which may
 * be absent. A subclass sizes them and maps them to positions. The objects are reused.
 */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
abstract class Composite implements Domain {
    /** A passage starts no farther than this part of the way from contact to its outer end. */
    static final double FARTHEST_START = 0.75;

    /** A domain with less room than this many Brownian steps does not pay. */
    static final double LEAST_STEPS = 2;

    final Workshop shop;
    final Arena arena;

    /** The mobile particle that holds the event. */
    Particle first;

    /** Its partner, which is in the domain if it is mobile. */
    @Nullable
    Particle second;

    Contact contact;

    /** The passage's coordinate when the domain opened. */
    double start;

    /** Where it goes back to when it closes. */
    List<Composite> spares;

    private final Vec scratch = new Vec();
    private EventKind eventKind;
    private Passage passage;
    private double inner;
    private double outer;
    private double passageTime;
    private @Nullable Piece freeFrame;
    private double freeDiffusion;
    private double freeDrift;
    private double freeRadius;
    private double freeTime;

    Composite(Workshop shop) {
        this.shop = shop;
        arena = shop.arena;
    }

    /** Opens for this particle if it can, given the workshop's terrain and the survey round it. */
    abstract boolean tryOpen(Particle particle);

    /** Moves the particles to where the passage's coordinate and the free motion's step put them. */
    abstract void place(double coordinate, Vec freeStep, double age);

    /** The exit that is a reaction. */
    Exit reaction() {
        return Exit.INNER;
    }

    /** False for a short cut through a periodic wall, to another image of a tilted piece. */
    final boolean liesAlong(Piece piece, Vec way) {
        Vec across = piece.tangent(scratch.set(way)).addScaled(way, -1);
        return across.length() <= Metric.TOUCHING * way.length() + 8 * arena.geometry.tolerance;
    }

    /** Sets the free motion; a diffusion constant of 0 is none. */
    final void setFreeMotion(@Nullable Piece frame, double diffusion, double drift, double radius) {
        freeFrame = frame;
        freeDiffusion = diffusion;
        freeDrift = drift;
        freeRadius = radius;
    }

    /** Takes the particles over and schedules the event. The caller has set the fields and the shells. */
    final boolean launch(EventKind kind, Passage solver, double innerEnd, double outerEnd) {
        eventKind = kind;
        passage = solver;
        inner = innerEnd;
        outer = outerEnd;
        passageTime = passage.drawExitTime(start, arena.workspace);
        freeTime = freeDiffusion == 0
                ? Double.POSITIVE_INFINITY
                : shop.freeMotion.drawExitTime(freeFrame, freeDiffusion, freeDrift, freeRadius);
        take(first, Math.min(passageTime, freeTime));
        if (second != null && second.kind.mobile) {
            take(second, Double.POSITIVE_INFINITY);
        }
        return true;
    }

    private void take(Particle particle, double wait) {
        particle.domain = this;
        particle.idle = false;
        particle.since = arena.now;

        arena.schedule(particle, wait);
    }

    @Override
    public final void fire(Particle particle) {
        arena.tally.count(eventKind);
        if (freeTime < passageTime) {
            Vec step = shop.freeMotion.drawExit(freeFrame, freeDiffusion, freeDrift, freeRadius, shop.freeStep);
            place(passage.drawPlace(start, freeTime, arena.workspace), step, freeTime);
            close();
            return;
        }
        Exit exit = passage.drawExit(start, passageTime, arena.workspace);
        place(exit == Exit.OUTER ? outer : exit == Exit.INNER ? inner : 0, freeSurvivor(passageTime), passageTime);
        close();
        if (exit == reaction()) {
            shop.reactor.meet(contact, first, second);
        }
    }

    @Override
    public final void burst(Particle particle) {
        double age = Math.min(arena.now - first.since, Math.min(passageTime, freeTime));
        if (age > 0) {
            place(passage.drawPlace(start, age, arena.workspace), freeSurvivor(age), age);
        }
        close();
    }

    private Vec freeSurvivor(double age) {
        return freeDiffusion == 0
                ? shop.freeStep.set(0, 0, 0)
                : shop.freeMotion.drawSurvivor(freeFrame, freeDiffusion, freeDrift, freeRadius, age, shop.freeStep);
    }

    private void close() {
        arena.release(first);
        if (second != null && second.kind.mobile) {
            arena.release(second);
        }
        spares.add(this);
    }

    @Override
    public final boolean leansOn(Particle other) {
        return other == second;
    }
}
