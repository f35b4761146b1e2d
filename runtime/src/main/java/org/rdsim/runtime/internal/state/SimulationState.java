package org.rdsim.runtime.internal.state;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.Contacts;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.SurfaceIndex;
import org.rdsim.runtime.internal.geometry.Tracer;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RandomStream;
import org.rdsim.runtime.internal.greens.SolverScratch;

/** The state of one run, and the few operations on it that keep particles, shells and events in step. */
public final class SimulationState {
    public final Geometry geometry;
    public final Space space;
    public final SurfaceIndex surfaces;
    public final SpeciesTable speciesTable;
    public final Contacts contacts;
    public final RandomStream random = new RandomStream(0, 0);
    public final SolverScratch solverScratch = new SolverScratch(random);
    public final Tracer tracer;
    public final Metric metric;
    public final Population population;
    public final Shells shells;
    public final EventQueue queue;
    public final Tally tally = new Tally();

    /** Whether every mobile particle is kept in Brownian dynamics. */
    public final boolean brownianOnly;

    /** The time since a recent origin. */
    public double now;

    /** How long ago the reaction that is being carried out happened. Above zero only within a Brownian step. */
    public double lag;

    /** If set, each new particle is added to it. */
    public @Nullable List<Particle> newParticles;

    public long nextId;

    /** Set whenever a count changes. */
    public boolean countsChanged;

    private final IntList idle = new IntList();
    private final Nearby nearby;
    private final Vec scratch = new Vec();
    private int nextIdle;
    private int stamps;

    public SimulationState(
            Geometry geometry,
            SurfaceIndex surfaces,
            SpeciesTable speciesTable,
            Chemistry chemistry,
            int capacity,
            boolean brownianOnly) {
        this.geometry = geometry;
        this.surfaces = surfaces;
        this.speciesTable = speciesTable;
        this.brownianOnly = brownianOnly;
        space = geometry.space;
        contacts = new Contacts(chemistry);
        tracer = new Tracer(geometry, surfaces);
        metric = new Metric(space);
        population = new Population(speciesTable.all.size(), geometry.structures.size(), capacity);
        shells = new Shells(population, speciesTable, space, capacity);
        queue = new EventQueue(capacity);
        nearby = new Nearby(population, shells, space);
    }

    public void clear() {
        population.clear();
        shells.neighbourLists.clear();

        queue.clear();
        tally.clear();
        idle.size = 0;
        nextIdle = 0;
        now = 0;
        nextId = 0;
    }

    public Nearby newNearby() {
        return new Nearby(population, shells, space);
    }

    /** Puts a new particle at a free position inside the world. */
    public Particle add(EngineSpecies species, Position position, long id) {
        clearAround(position.structure);
        Particle particle = population.add(species, position);
        particle.id = id;
        particle.originX = position.x;
        particle.originY = position.y;
        particle.originZ = position.z;
        particle.domain = null;
        particle.brownian = false;
        particle.idle = false;
        particle.moves = 0;
        particle.mustStep = lag > 0;

        particle.shellStructure = null;
        particle.eventAt = Double.POSITIVE_INFINITY;
        shells.add(particle);
        queue.include(particle.slot);
        drawDecay(particle);
        makeIdle(particle);
        particle.since -= lag;
        if (newParticles != null) {
            newParticles.add(particle);
        }
        tally.particles.change(1, now);
        countsChanged = true;
        return particle;
    }

    public void remove(Particle particle) {
        if (particle.domain != null) {
            particle.domain.drop(particle);
        }
        if (!particle.species.mobile) {
            // A domain that leans on it may only touch it.
            nearby.find(
                    particle,
                    particle.species,
                    Metric.TOUCHING * speciesTable.largestRadius + space.tolerance,
                    particle);
            burstFound();
        }
        clearAround(particle.structure);
        particle.idle = false;
        stamp(particle);
        population.remove(particle);
        shells.remove(particle);
        queue.set(particle.slot, Double.POSITIVE_INFINITY);
        tally.particles.change(-1, now);
        countsChanged = true;
    }

    /** Domains over a disk were made for it as it is, so they end before it fills or empties. */
    private void clearAround(@Nullable Structure structure) {
        if (structure instanceof Site site) {
            nearby.findAllOver(site, speciesTable);
            burstFound();
        }
    }

    private void burstFound() {
        for (int i = 0; i < nearby.size(); i++) {
            burst(nearby.get(i));
        }
    }

    /** Bursts the particle's domain, if it has a shell. */
    public void burst(Particle particle) {
        if (particle.shelled) {
            tally.count(EventKind.BURST, particle.species);
            Objects.requireNonNull(particle.domain).burst(particle);
        }
    }

    /** Brings a particle to the present, with no domain. */
    public void synchronize(Particle particle) {
        burst(particle);
        if (particle.domain != null) {
            particle.domain.burst(particle);
        }
    }

    /** Takes back a particle that its domain has moved to the present. */
    public void release(Particle particle) {
        wrap(particle);
        particle.domain = null;
        shells.shrink(particle);
        makeIdle(particle);
    }

    private void makeIdle(Particle particle) {
        particle.since = now;
        stamp(particle);
        particle.idle = true;
        idle.add(particle.slot);
    }

    public void stamp(Particle particle) {
        particle.stamp = ++stamps;
    }

    /** The particle that has waited longest for a domain, or null. */
    public @Nullable Particle takeIdle() {
        while (nextIdle < idle.size) {
            Particle particle = population.at(idle.values[nextIdle++]);
            if (particle.idle) {
                particle.idle = false;
                return particle;
            }
        }
        idle.clearAndShrink();
        nextIdle = 0;
        return null;
    }

    /** Puts a particle that has moved freely back on its structure, against rounding, and into the world. */
    public void settle(Particle particle) {
        if (particle.structure != null) {
            particle.structure.snap(particle, scratch);
        }
        wrap(particle);
    }

    public void wrap(Particle particle) {
        double x = particle.x;
        double y = particle.y;
        double z = particle.z;
        space.wrap(particle);
        particle.shiftOrigin(particle.x - x, particle.y - y, particle.z - z);
    }

    /** Sets the particle's next event but for its decay, which has a clock of its own. */
    public void schedule(Particle particle, double wait) {
        scheduleAt(particle, now + wait);
    }

    public void scheduleAt(Particle particle, double time) {
        particle.eventAt = time;
        queue.set(particle.slot, Math.max(now, Math.min(time, particle.decayAt)));
    }

    public void drawDecay(Particle particle) {
        particle.decayAt =
                now - lag + contacts.chemistry().decays(particle.species).drawWait(random);
        scheduleAt(particle, particle.eventAt);
    }

    /** Makes the present the origin of time. */
    public void rebase() {
        for (int slot = 0; slot < population.slots(); slot++) {
            Particle particle = population.at(slot);
            particle.since -= now;
            particle.eventAt -= now;
            particle.decayAt -= now;
        }
        queue.rebase(now);
        tally.particles.rebase(now);
        tally.brownian.rebase(now);
        now = 0;
    }
}
