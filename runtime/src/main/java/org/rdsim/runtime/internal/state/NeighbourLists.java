package org.rdsim.runtime.internal.state;

import java.util.Arrays;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * Neighbour lists with a skin. Each particle has a ball, its list ball, that holds its shell, and a list of the list
 * balls that overlap it. Only when it outgrows the ball is the index searched. Each particle sizes its own ball so that
 * reading its list costs about as much as renewing it, which suits any local density.
 */
final class NeighbourLists {
    /** Up to this many particles in all for each of its dimensions, a particle simply lists everyone. */
    private static final int FEW = 4;
    /** A renewal costs about as much as reading this many list entries, and so many more for each that it lists. */
    private static final double RENEWAL_COST = 10;

    private static final double RENEWAL_COST_EACH = 1.5;
    /** It costs this many times more among very many particles. */
    private static final double UNCACHED = 1.6;

    /** One list ball says little about the next, so its size moves only this part of the way to the ideal. */
    private static final double DAMPING = 0.4;
    /** A longer list makes a list ball shrink at once, down to this part of the radius of those that it lists. */
    private static final int LONG_LIST = 64;

    private static final double LEAST_AMONG_LARGE = 0.25;
    /** A list is given up, until its particle next needs it, when others push it past this and its own size. */
    private static final int LONGEST_LIST = 250;
    /** Keeps rounding from hiding an overlap. */
    private static final double USABLE = 1 - 1e-6;

    private final Population population;

    private final Space space;

    private final Layer[] layers;
    private final IntList found = new IntList();
    private final IntList former = new IntList();
    private final Vec center = new Vec();
    private final ListBalls balls;

    private int[] marks;
    private int mark;

    NeighbourLists(Population population, SpeciesTable speciesTable, Space space, int capacity) {

        this.population = population;

        this.space = space;
        balls = new ListBalls(space, capacity);
        marks = new int[capacity];
        layers = new Layer[speciesTable.layers.size()];
        for (int layer = 0; layer < layers.length; layer++) {
            layers[layer] = new Layer(speciesTable, layer, balls, population, space);
        }
    }

    void clear() {
        for (Layer layer : layers) {
            layer.clear();
        }
    }

    /** Gives a new particle a list ball that just holds it, and no list yet. */
    void add(Particle particle) {
        if (particle.slot >= marks.length) {
            marks = Arrays.copyOf(marks, particle.slot + particle.slot / 4 + 16);
            balls.makeRoomFor(marks.length);
        }
        particle.neighbourCount = -1;
        particle.reads = -1;
        Layer layer = layers[particle.species.layer];
        layer.join(particle);

        balls.set(particle.slot, particle, particle.species.radius);
        layer.index.enter(particle);

        former.size = 0;
        findOverlapping(particle, found);
        tellNeighbours(particle);
    }

    void remove(Particle particle) {
        readFormer(particle);
        found.size = 0;
        tellNeighbours(particle);
        layers[particle.species.layer].leave(particle, population);
    }

    /** How far the particle's centre can go from a point with all of the particle still in its list ball. */
    double freeFrom(Vec point, Particle particle) {

        return USABLE * radius(particle.slot)
                - particle.species.radius
                - Math.sqrt(balls.squaredOffset(point, particle.slot));
    }

    /** Whether {@link #freeFrom} is at least {@code extent}, or short of it by no more than rounding. */
    boolean holds(Vec point, Particle particle, double extent) {

        double spare = (1 + USABLE) / 2 * radius(particle.slot) - particle.species.radius - extent;
        return spare >= 0 && balls.squaredOffset(point, particle.slot) <= spare * spare;
    }

    /** {@link #freeFrom} at the list ball's centre. */
    double leeway(Particle particle) {
        return radius(particle.slot) - particle.species.radius;
    }

    double radius(int slot) {
        return balls.radius(slot);
    }

    /** Counts one reading of the particle's list; false if it has none, or one that has cost it or others too much. */
    boolean read(Particle particle) {
        particle.reads += Math.max(0, particle.neighbourCount);
        return particle.neighbourCount >= 0
                && ((particle.reads < 4 * particle.fairReads
                                && leeway(particle) < layers[particle.species.layer].tooWide)
                        || keepsAll(particle));
    }

    private boolean keepsAll(Particle particle) {
        boolean keeps =
                population.size() <= FEW * particle.species.dimension && leeway(particle) > 2 * space.longestSide;
        particle.reads = keeps ? 0 : particle.reads;
        return keeps;
    }

    /**
     * Centres the list ball on a point and makes the list anew.
     *
     * @param least the leeway that it must have
     * @param most a leeway beyond which there is known to be a crowd
     */
    void renew(Particle particle, Vec point, double least, double most) {
        Layer layer = layers[particle.species.layer];
        double leeway = Math.max(least, Math.min(most, nextLeeway(particle, layer)));
        readFormer(particle);
        while (true) {
            balls.set(particle.slot, point, particle.species.radius + leeway);
            findOverlapping(particle, found);
            if (found.size <= LONG_LIST || leeway <= least || leeway < LEAST_AMONG_LARGE * meanRadiusFound(leeway)) {
                break;
            }
            leeway = Math.max(least, leeway / 2);
        }
        layer.index.move(particle);
        layer.lastLeeway = leeway;
        tellNeighbours(particle);
        if (particle.neighbours.length < found.size) {
            particle.neighbours = new int[found.size];
        }
        System.arraycopy(found.values, 0, particle.neighbours, 0, found.size);
        particle.neighbourCount = found.size;
        particle.reads = 0;
        particle.fairReads = fairReads(particle, leeway);
    }

    /** The reads at which a wider list ball would add as much to them as it saves in renewals. */
    private float fairReads(Particle particle, double leeway) {
        double ownPart = leeway / (radius(particle.slot) + meanRadiusFound(leeway));
        return (float) Math.min(
                1e8,
                (population.outgrowsCache() ? UNCACHED : 1)
                        * (RENEWAL_COST + RENEWAL_COST_EACH * found.size)
                        / (2 * ownPart));
    }

    private double meanRadiusFound(double ifNone) {
        double sum = 0;
        for (int i = 0; i < found.size; i++) {
            sum += radius(found.values[i]);
        }
        return found.size == 0 ? ifNone : sum / found.size;
    }

    private double nextLeeway(Particle particle, Layer layer) {
        if (population.size() <= FEW * particle.species.dimension && !particle.brownian) {
            return 4 * space.longestSide;
        }
        double widest = layer.widestLeeway(layers);
        if (particle.reads < 0) {
            return Math.min(widest, layer.lastLeeway > 0 ? layer.lastLeeway : layer.spacing() / 2);
        }
        double change = Math.sqrt(Math.sqrt(particle.fairReads / (particle.reads + particle.fairReads / 30)));
        return Math.min(widest, leeway(particle) * (1 + DAMPING * (Math.max(0.7, change) - 1)));
    }

    private void readFormer(Particle particle) {
        if (particle.neighbourCount < 0) {
            findOverlapping(particle, former);
        } else {
            former.size = 0;
            former.addAll(particle.neighbours, 0, particle.neighbourCount);
        }
    }

    private void findOverlapping(Particle particle, IntList out) {
        out.size = 0;
        balls.center(particle.slot, center);
        EngineSpecies species = particle.species;
        for (int i = 0; i < species.seenLayers.length; i++) {
            BallIndex index = layers[species.seenLayers[i]].index;
            int from = out.size;
            index.search(center, radius(particle.slot), species.seenViews[i], out);
            if (species.seenViews[i] != 0 && index.blursViews()) {
                keepSeen(species, from, out);
            }
        }
        int[] slots = out.values;
        int kept = 0;
        for (int i = 0; i < out.size; i++) {
            int slot = slots[i];
            slots[kept] = slot;
            kept += -(slot ^ particle.slot) >>> 31;
        }
        out.size = kept;
    }

    private void keepSeen(EngineSpecies viewer, int from, IntList slots) {
        int to = slots.size;
        slots.size = from;
        for (int i = from; i < to; i++) {
            slots.values[slots.size] = slots.values[i];
            slots.size += viewer.sees(population.at(slots.values[i]).species) ? 1 : 0;
        }
    }

    private int nextMark() {
        if (mark == Integer.MAX_VALUE) {
            Arrays.fill(marks, 0);
            mark = 0;
        }
        return ++mark;
    }

    /** Enters the particle in the lists of those {@link #found}, and takes it from the other {@link #former} ones. */
    private void tellNeighbours(Particle particle) {
        int before = nextMark();
        for (int i = 0; i < former.size; i++) {
            marks[former.values[i]] = before;
        }
        for (int i = 0; i < found.size; i++) {
            int slot = found.values[i];
            if (marks[slot] != before) {
                enlist(population.at(slot), particle.slot);
            }
            marks[slot] = 0;
        }
        for (int i = 0; i < former.size; i++) {
            if (marks[former.values[i]] == before) {
                Particle other = population.at(former.values[i]);
                if (other.neighbourCount >= 0) {
                    IntList.remove(other.neighbours, other.neighbourCount--, particle.slot);
                }
            }
        }
    }

    private static void enlist(Particle owner, int slot) {
        int count = owner.neighbourCount;
        if (count < 0 || (count >= LONGEST_LIST && count > 2 * owner.fairReads)) {
            owner.neighbourCount = -1;
            return;
        }
        if (count == owner.neighbours.length) {
            owner.neighbours = Arrays.copyOf(owner.neighbours, count + count / 8 + 2);
        }
        owner.neighbours[owner.neighbourCount++] = slot;
    }

    /** Adds to {@code out} the slots of a layer whose list balls reach into a ball; at least those of a view. */
    void search(int layer, int view, Vec point, double radius, IntList out) {
        layers[layer].index.search(point, radius, view, out);
    }

    /** The least spacing of the particles on membranes that a species sees. */
    double membraneSpacing(EngineSpecies viewer) {
        double least = Double.POSITIVE_INFINITY;
        for (int seen : viewer.seenLayers) {
            least = layers[seen].species.dimension == 2 ? Math.min(least, layers[seen].roughSpacing()) : least;
        }
        return least;
    }
}
