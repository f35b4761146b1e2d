package org.rdsim.runtime.internal.brownian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.chemistry.ReactionLayer;
import org.rdsim.runtime.internal.chemistry.Steps;
import org.rdsim.runtime.internal.geometry.Image;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.reaction.Reactor;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Domain;
import org.rdsim.runtime.internal.state.Nearby;
import org.rdsim.runtime.internal.state.Particle;

/**
 * Brownian dynamics, for particles with no room for an exact domain. They have no shells: a step bursts whatever
 * shell it could reach. So all of them form one Multi, in which those with the same time step move together.
 */
public final class Multi implements Domain {
    /** A particle joins when a gap is under this many Brownian steps, and leaves when none is under {@link #CLEAR}. */
    public static final double CROWDED = 2;

    private static final double CLEAR = 4.5;
    private static final int STEPS_BETWEEN_LOOKS = 4;

    /** With just one thing near, a Pair or an interaction may have become possible; it is tried this often. */
    private static final int STEPS_BETWEEN_TRIES = 16;

    private final Arena arena;
    private final Reactor reactor;
    private final Nearby nearby;
    private final Stepper stepper;
    private final LayerClocks clocks;
    private final List<List<Walker>> pools = new ArrayList<>();
    private final Ticks ticks;
    private final List<Walker> spare = new ArrayList<>();
    private final Vec offset = new Vec();
    private @Nullable Walker[] walkers = new Walker[16];

    public Multi(Arena arena, Reactor reactor) {
        this.arena = arena;
        this.reactor = reactor;
        nearby = arena.newNearby();
        stepper = new Stepper(arena, nearby);
        clocks = new LayerClocks(arena, nearby);
        ticks = new Ticks(arena.kinds.shortestStepTime);
        for (int level = 0; level < Steps.LEVELS; level++) {
            pools.add(new ArrayList<>());
        }
    }

    public void clear() {
        for (List<Walker> pool : pools) {
            pool.clear();
        }
        ticks.clear();
    }

    /** When some particles next step; infinite if there are none. */
    public double nextTick() {
        return ticks.first();
    }

    /** Counts times from a later origin. */
    public void rebase(double origin) {
        ticks.rebase(origin);
    }

    public void join(Particle particle) {
        Kind kind = particle.kind;
        List<Walker> pool = pools.get(kind.stepLevel);
        ticks.start(kind.stepLevel, arena.now);
        Walker walker = spare.isEmpty() ? new Walker(particle) : spare.remove(spare.size() - 1);
        walker.particle = particle;
        walker.steps = 0;
        walker.indexInPool = pool.size();
        pool.add(walker);
        if (particle.slot >= walkers.length) {
            walkers = Arrays.copyOf(walkers, particle.slot + particle.slot / 2);
        }
        walkers[particle.slot] = walker;
        particle.domain = this;
        particle.brownian = true;
        particle.since = arena.now;
        arena.stamp(particle);

        arena.tally.brownian.change(1, arena.now);
        redraw(walker, LayerClocks.Occasion.JOINED);
    }

    /** Whether an exact domain may take this Brownian particle over. */
    public boolean mayLeave(Particle particle) {
        return !particle.mustStep && !walkerOf(particle).inLayer;
    }

    /** Whether it has stepped since it joined. */
    public boolean hasStepped(Particle particle) {
        return walkerOf(particle).steps > 0;
    }

    /** Steps all that are due before any reacts: a layer's width is made for the two particles' joint step. */
    public void tick() {
        while (ticks.first() <= arena.now) {
            stepPool(ticks.firstLevel());
        }
    }

    private void stepPool(int level) {
        List<Walker> pool = pools.get(level);
        ticks.advance(level);
        for (int i = pool.size() - 1; i >= 0; i--) {
            Walker walker = pool.get(i);
            Particle particle = walker.particle;
            boolean looks = ++walker.steps % STEPS_BETWEEN_LOOKS == 0 && !arena.brownianOnly;
            advance(particle, particle.mustStep, looks ? CLEAR * particle.kind.longestPairStep : 0);
            schedule(walker, clocks.draw(walker, LayerClocks.Occasion.MOVED));
            if (looks && !walker.inLayer && countNear(particle) <= (walker.steps % STEPS_BETWEEN_TRIES == 0 ? 1 : 0)) {
                drop(particle);
            }
        }
        if (pool.isEmpty()) {
            ticks.stop(level);
        }
    }

    private void advance(Particle particle, boolean wholeStep, double lookout) {
        stepper.step(particle, wholeStep ? particle.kind.stepTime : Math.max(0, arena.now - particle.since), lookout);
        particle.since = arena.now;
        particle.mustStep = false;
        particle.rebindsSurface = false;
        particle.rebindsSibling = false;
    }

    /** The particles and cylinders close by. Sheets are left to the choice of a domain, which may mirror at them. */
    private int countNear(Particle particle) {
        Kind kind = particle.kind;
        int count = 0;
        for (int i = 0; i < nearby.size(); i++) {
            Particle other = nearby.get(i);
            count += nearby.gap(i) + other.extent < CLEAR * kind.stepLengthWith(other.kind) ? 1 : 0;
        }
        for (Image image : arena.surfaces.around(particle).images) {
            if (image.piece() instanceof Rod rod && rod != particle.piece) {
                double gap = rod.distance(image.offset(particle, offset)) - rod.radius - kind.radius;
                count += gap < CLEAR * kind.stepLength ? 1 : 0;
            }
        }
        return count;
    }

    private void redraw(Walker walker, LayerClocks.Occasion occasion) {
        Particle particle = walker.particle;
        nearby.findAround(particle, ReactionLayer.WIDTH * particle.kind.longestPairStep);
        schedule(walker, clocks.draw(walker, occasion));
    }

    /** A reaction after the next step needs no event: that step draws it again. */
    private void schedule(Walker walker, double wait) {
        Particle particle = walker.particle;
        boolean due = arena.now + wait < ticks.of(particle.kind.stepLevel);
        if (due || walker.steps == 0 || particle.eventAt < Double.POSITIVE_INFINITY) {
            arena.schedule(particle, due ? wait : Double.POSITIVE_INFINITY);
        }
    }

    @Override
    public void fire(Particle particle) {
        Walker walker = walkerOf(particle);
        Contact contact = Objects.requireNonNull(walker.contact);
        Particle partner = walker.partner;
        arena.tally.work++;
        if ((partner != null && partner.stamp != walker.partnerStamp)
                || arena.population.occupant(contact.site) != null) {
            redraw(walker, LayerClocks.Occasion.MOVED);
        } else if (!reactor.meet(contact, particle, partner)) {
            redraw(walker, LayerClocks.Occasion.BLOCKED);
        }
    }

    @Override
    public void burst(Particle particle) {
        if (particle.since < arena.now) {
            advance(particle, false, 0);
        }
        drop(particle);
    }

    @Override
    public void drop(Particle particle) {
        Walker walker = walkerOf(particle);
        List<Walker> pool = pools.get(particle.kind.stepLevel);
        Walker last = pool.remove(pool.size() - 1);
        if (last != walker) {
            last.indexInPool = walker.indexInPool;
            pool.set(walker.indexInPool, last);
        }
        spare.add(walker);
        particle.brownian = false;
        arena.tally.brownian.change(-1, arena.now);
        arena.release(particle);
    }

    private Walker walkerOf(Particle particle) {
        return Objects.requireNonNull(walkers[particle.slot]);
    }
}
