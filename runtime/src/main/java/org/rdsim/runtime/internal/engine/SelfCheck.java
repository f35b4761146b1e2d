package org.rdsim.runtime.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rdsim.runtime.internal.geometry.Compartments;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.reaction.OverlapCheck;
import org.rdsim.runtime.internal.state.IntList;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/**
 * Tests after each event that every particle that changed is inside the world, on its home, outside the cylinders, in
 * its old shell and compartment, and has a domain whose shell overlaps no other and leans on
 * nothing that has gone.
 */
final class SelfCheck implements Consumer<Particle> {
    /** Up to this many slots, neighbours are found by looking at all, which also tests the neighbour index. */
    private static final int FEW = 200;

    /** Brownian collisions on a curved membrane are foreseen along tangents, so may overlap this many times more. */
    private static final double CURVED = 5e3;

    private static final class Watched {
        final ShellShape shell = new ShellShape();
        boolean shelled;
        boolean dirty;

        /** A hash of the sides of the compartments and partitions that it is on; 0 until that is known. */
        long compartment;
    }

    private final SimulationState state;
    private final OverlapCheck overlapCheck;
    private final Compartments compartments;
    private final List<Watched> watched = new ArrayList<>();
    private final List<Particle> dirty = new ArrayList<>();
    private final IntList found = new IntList();
    private final Vec offset = new Vec();

    SelfCheck(SimulationState state, OverlapCheck overlapCheck) {
        this.state = state;
        this.overlapCheck = overlapCheck;
        compartments = new Compartments(state.geometry);
        state.shells.watcher = this;
    }

    void clear() {
        watched.clear();
        dirty.clear();
    }

    @Override
    public void accept(Particle particle) {
        while (watched.size() <= particle.slot) {
            watched.add(new Watched());
        }
        Watched entry = watched.get(particle.slot);
        if (!particle.alive) {
            entry.compartment = 0;
            entry.shelled = false;
            verifyForgotten(particle);
            return;
        }
        if (entry.shelled
                && entry.shell.excess(particle, state.space, state.metric)
                        > slack(particle.species.radius + entry.shell.extent)) {
            throw fault(particle + " has left its shell");
        }
        if (!particle.shelled) {
            verifyPlace(particle, entry);
        }
        entry.shelled = particle.shelled;
        entry.shell.read(particle, state.shells);
        if (!entry.dirty) {
            entry.dirty = true;
            dirty.add(particle);
        }
    }

    private void verifyForgotten(Particle gone) {
        int slots = state.population.slots();
        for (int slot = 0; slots <= FEW && slot < slots; slot++) {
            Particle one = state.population.at(slot);
            if (one.alive && holds(one, gone)) {
                throw fault("the domain of " + one + " still leans on " + gone + ", which has gone");
            }
        }
    }

    private double slack(double length) {
        return 2 * Metric.TOUCHING * length + 4 * state.space.tolerance;
    }

    private void verifyPlace(Particle particle, Watched entry) {
        Structure structure = particle.structure;
        for (int axis = 0; axis < 3; axis++) {
            double size = state.space.size.get(axis);
            if (!(Math.abs(particle.get(axis) - size / 2) <= size / 2 + state.space.tolerance)) {
                throw fault(particle + " is outside the world");
            }
        }
        if (!particle.species.livesOn(structure)
                || (structure != null
                        && structure.distance(structure.offset(particle, offset)) > slack(particle.species.radius))) {
            throw fault(particle + " is off its home");
        }
        if (overlapCheck.isInFilament(
                particle,
                particle.species,
                structure instanceof Membrane home && !home.isFlat() ? CURVED * Metric.TOUCHING : Metric.TOUCHING)) {
            throw fault(particle + " is inside a cylinder");
        }
        if (structure == null && !state.geometry.plain) {
            long compartment = compartments.of(particle);
            if (entry.compartment != 0 && entry.compartment != compartment) {
                throw fault(particle + " has crossed a membrane");
            }
            entry.compartment = compartment;
        }
    }

    void verify() {
        for (Particle particle : dirty) {
            watched.get(particle.slot).dirty = false;
            if (particle.alive) {
                if (particle.species.mobile && particle.domain == null) {
                    throw fault(particle + " has no domain");
                }
                findNeighbours(particle);
                for (int i = 0; i < found.size; i++) {
                    verifyApart(particle, state.population.at(found.values[i]));
                }
            }
        }
        dirty.clear();
    }

    private void findNeighbours(Particle particle) {
        found.size = 0;
        ShellShape shell = watched.get(particle.slot).shell;
        if (state.population.slots() <= FEW) {
            state.shells.searchAll(state.population.slots(), shell.center, shell.bound, found);
            return;
        }
        state.shells.search(particle.species, shell.center, shell.bound, found);
    }

    private void verifyApart(Particle one, Particle other) {
        if (other == one
                || !other.alive
                || !one.species.sees(other.species)
                || holds(one, other)
                || holds(other, one)) {
            return;
        }
        ShellShape shell = watched.get(one.slot).shell;
        ShellShape otherShell = watched.get(other.slot).shell;
        double contact = shell.pad + otherShell.pad;
        // Round a sharp corner the shortest way between two particles may change sides within a step.
        boolean creased = one.structure == other.structure
                && one.structure instanceof Membrane home
                && Math.min(home.smoothRadius(one), home.smoothRadius(other)) < contact;
        if (shell.gapTo(otherShell, state.space, state.metric) + (creased ? contact / 2 : 0)
                < -slack(contact * (shell.isOnCurve() || otherShell.isOnCurve() ? CURVED : 1))) {
            throw fault((one.shelled || other.shelled ? "the shells of " : "") + one + " and " + other + " overlap");
        }
    }

    private static boolean holds(Particle one, Particle other) {
        return one.domain != null && one.domain.leansOn(other);
    }

    private static IllegalStateException fault(String what) {
        return new IllegalStateException("self-check: " + what);
    }
}
