package org.rdsim.runtime.internal.state;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * The space that each particle may be in: a ball, or a cylinder padded by the particle's radius. A particle without a
 * domain has only itself. A Brownian one reserves the ball in which its step should end, which others keep out of.
 */
public final class Shells {
    /** A slot's record is the centre and the radius of a ball that holds its shell, then its own radius. */
    static final int RECORD = 5;

    /** Told of each change, for the self-check. */
    public @Nullable Consumer<Particle> watcher;

    final NeighbourLists neighbourLists;
    double[] records;

    private final Space space;

    private final Vec scratch = new Vec();

    Shells(Population population, SpeciesTable speciesTable, Space space, int capacity) {
        this.space = space;

        records = new double[RECORD * capacity];
        neighbourLists = new NeighbourLists(population, speciesTable, space, capacity);
    }

    void add(Particle particle) {
        int at = RECORD * particle.slot;
        if (at >= records.length) {
            records = Arrays.copyOf(records, RECORD * (particle.slot + particle.slot / 4 + 16));
        }

        records[at + 4] = particle.species.radius;

        shrink(particle);
        if (particle.species.layer >= 0) {
            neighbourLists.add(particle);
        }
    }

    void remove(Particle particle) {

        if (particle.species.layer >= 0) {
            neighbourLists.remove(particle);
        }
        changed(particle);
    }

    /** Makes the shell the particle itself, which is still within its list ball. */
    public void shrink(Particle particle) {
        write(particle, particle, null, 0, particle.species.radius);
        particle.shelled = false;
        changed(particle);
    }

    /** Reserves room round a Brownian particle, which stays where it is. Other shells may already reach into it. */
    public void reserve(Particle particle, double extent) {
        if (particle.species.layer >= 0 && !neighbourLists.holds(particle, particle, extent)) {
            neighbourLists.renew(particle, particle, 2 * extent, Double.POSITIVE_INFINITY);
        }
        write(particle, particle, null, extent, extent + particle.species.radius);
        changed(particle);
    }

    /** Lets the particle's centre be anywhere on its home within {@code extent} of {@code middle}. */
    public void surround(Particle particle, Position middle, double extent) {
        claim(particle, middle, extent);

        Vec axis = null;
        if (middle.structure instanceof Membrane membrane) {
            // A disc that is not flat is given the ball that holds it.
            axis = membrane.discNormal(middle, extent, scratch);
            particle.shellRadius = extent;
            particle.shellHalf = 0;
        } else if (middle.structure instanceof Filament filament) {
            axis = filament.axis;
            particle.shellRadius = 0;
            particle.shellHalf = extent;
        }
        write(particle, middle, axis, extent, extent + particle.species.radius);
        particle.shelled = true;
        changed(particle);
    }

    /** Lets a bulk particle's centre be anywhere in a cylinder. */
    public void enclose(Particle particle, Position middle, Vec axis, double radius, double halfLength) {
        particle.shellRadius = radius;
        particle.shellHalf = halfLength;
        double corner = Math.sqrt(radius * radius + halfLength * halfLength);
        claim(particle, middle, corner);
        write(particle, middle, axis, Math.min(radius, halfLength), corner + particle.species.radius);
        particle.shelled = true;
        changed(particle);
    }

    private void claim(Particle particle, Position middle, double extent) {
        if (particle.species.layer >= 0 && !neighbourLists.holds(middle, particle, extent)) {
            neighbourLists.renew(particle, middle, extent, Double.POSITIVE_INFINITY);
        }
    }

    private void write(Particle particle, Position middle, @Nullable Vec axis, double extent, double bound) {
        int at = RECORD * particle.slot;
        records[at] = middle.x;
        records[at + 1] = middle.y;
        records[at + 2] = middle.z;
        records[at + 3] = bound;
        particle.extent = extent;
        // Storing a reference costs a write barrier.
        if (particle.shellAxis != axis) {
            particle.shellAxis = axis;
        }
        if (particle.shellStructure != middle.structure) {
            particle.shellStructure = middle.structure;
        }
    }

    private void changed(Particle particle) {
        if (watcher != null) {
            watcher.accept(particle);
        }
    }

    public Vec centerOf(Particle particle, Vec out) {
        int at = RECORD * particle.slot;
        return out.set(records[at], records[at + 1], records[at + 2]);
    }

    /** The radius of a ball about the shell's centre that holds it. */
    public double bound(Particle particle) {
        return records[RECORD * particle.slot + 3];
    }

    /** Adds to {@code found} the slots of a layer's shells that may reach into a ball. */
    public void search(int layer, Vec point, double radius, IntList found) {
        search(layer, 0, point, radius, found);
    }

    /** As {@link #search}, leaving out most that a species does not see. */
    public void search(EngineSpecies viewer, Vec point, double radius, IntList found) {
        for (int i = 0; i < viewer.seenLayers.length; i++) {
            search(viewer.seenLayers[i], viewer.seenViews[i], point, radius, found);
        }
    }

    private void search(int layer, int view, Vec point, double radius, IntList found) {
        int from = found.size;
        neighbourLists.search(layer, view, point, radius, found);
        int to = found.size;
        found.size = from;
        sift(found.values, from, to, point, radius, found);
    }

    /** As {@link #search}, among all of the first slots, dead or alive, and with no index. */
    public void searchAll(int slots, Vec point, double radius, IntList found) {
        found.reserve(slots);
        int from = found.size;
        for (int slot = 0; slot < slots; slot++) {
            found.values[from + slot] = slot;
        }
        sift(found.values, from, from + slots, point, radius, found);
    }

    /** As {@link #search}, among a particle's listed neighbours, for a ball within its list ball. */
    void searchList(Particle particle, Vec point, double radius, IntList found) {
        found.reserve(particle.neighbourCount);
        sift(particle.neighbours, 0, particle.neighbourCount, point, radius, found);
    }

    private void sift(int[] slots, int from, int to, Vec point, double radius, IntList found) {
        int[] out = found.values;
        int size = found.size;
        for (int i = from; i < to; i++) {
            int at = RECORD * slots[i];
            double dx = space.nearestX(records[at] - point.x);
            double dy = space.nearestY(records[at + 1] - point.y);
            double dz = space.nearestZ(records[at + 2] - point.z);
            double within = records[at + 3] + radius;
            out[size] = slots[i];
            size += (int) (Double.doubleToRawLongBits(dx * dx + dy * dy + dz * dz - within * within) >>> 63);
        }
        found.size = size;
    }
}
