package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;

/** The particles of one species, in flat arrays. A slot that is freed stays empty until {@link #compact}. */
public final class Points {
    /** The ids of a slot whose particle has been used up, and of one whose particle went on in another. */
    private static final long GONE = -1;

    private static final long RENEWED = -2;

    /** So many particles are kept in order of place, so that their searches stay in the cache, and with less slack. */
    static final int MANY = 200_000;

    private static final int STEPS_BETWEEN_SORTS = 100;
    private static final int IN_A_ROW = 2000;

    public final EngineSpecies species;

    /** The slots in use, and the particles in them. */
    public int slots;

    public int count;

    /** Searches see only the slots below this, so that two new particles find each other once. */
    int listed;

    /** x, y and z of each. */
    public double[] place = new double[0];

    /** Where each appeared, shifted by the periods that it has crossed since. */
    public double[] origin = new double[0];

    public long[] id = new long[0];

    /** The time for which each one's place holds; infinite in an empty slot. */
    double[] since = new double[0];

    /** No membrane or wall is nearer than this to a bulk particle. */
    float[] clearance = new float[0];

    /** Which of the {@link Enclosures} holds a bulk particle. */
    byte[] enclosure = new byte[0];

    /** Moves are made at every so many steps; 0 if only when a particle is looked at. */
    int stride = 1;

    /** Whether this is a bulk species with a partner on a membrane, at any rate. */
    boolean seeksOnMembranes;

    final RangeGrid grid;
    final CellList cellList;

    private final Geometry geometry;
    private final Vec size;
    private final double room;
    private final boolean amongMembranes;
    private int stepsToSort;
    private int[] structure = new int[0];
    private int[] facet = new int[0];

    Points(EngineSpecies species, Geometry geometry) {
        this.species = species;
        this.geometry = geometry;
        grid = new RangeGrid(this, geometry.space);
        cellList = new CellList(this, geometry.space);
        size = geometry.space.size;
        amongMembranes = species.dimension == 3 && !geometry.plain;
        room = species.dimension == 3
                ? size.x * size.y * size.z
                : species.structures.stream().mapToDouble(Structure::measure).sum();
    }

    void clear() {
        slots = 0;
        listed = 0;
        count = 0;
        stepsToSort = 0;
        grid.clear();
        cellList.clear();
    }

    /** Drops the lists by place. */
    void unlist() {
        grid.discard();
        cellList.discard();
    }

    /** Lets searches find a new particle. */
    void list(int slot) {
        listed = slot + 1;
        grid.enter(slot, slot + 1);
        cellList.enter(slot, slot + 1);
    }

    /** The distance between neighbours, if they were spread evenly. */
    double spacing() {
        return species.dimension == 0
                ? Math.cbrt(size.x * size.y * size.z / (count + 1))
                : StrictMath.pow(room / (count + 1), 1.0 / species.dimension);
    }

    public boolean isAlive(int slot) {
        return id[slot] >= 0;
    }

    boolean isUsedUp(int slot) {
        return id[slot] == GONE;
    }

    public double since(int slot) {
        return since[slot];
    }

    void reserve(int more) {
        if (slots + more > id.length) {
            int length = Math.max(slots + more, slots + slack()) + 16;
            place = Arrays.copyOf(place, 3 * length);
            origin = Arrays.copyOf(origin, 3 * length);
            id = Arrays.copyOf(id, length);
            since = Arrays.copyOf(since, length);
            clearance = Arrays.copyOf(clearance, amongMembranes ? length : 0);
            enclosure = Arrays.copyOf(enclosure, clearance.length);
            structure = Arrays.copyOf(structure, species.dimension == 3 ? 0 : length);
            facet = Arrays.copyOf(facet, structure.length);
        }
    }

    int add(Position at, long itsId, double time) {
        reserve(1);
        int slot = slots++;
        count++;
        id[slot] = itsId;
        since[slot] = time;
        origin[3 * slot] = at.x;
        origin[3 * slot + 1] = at.y;
        origin[3 * slot + 2] = at.z;
        arrive(slot, at);
        return slot;
    }

    /** Puts a particle at a place of which nothing is known. */
    void arrive(int slot, Position at) {
        write(slot, at);
        if (amongMembranes) {
            clearance[slot] = 0;
            enclosure[slot] = Enclosures.UNKNOWN;
        }
    }

    private int slack() {
        return count / (count < MANY ? 8 : 32);
    }

    void remove(int slot, boolean goesOn) {
        id[slot] = goesOn ? RENEWED : GONE;
        since[slot] = Double.POSITIVE_INFINITY;
        count--;
    }

    public Position read(int slot, Position out) {
        out.set(place[3 * slot], place[3 * slot + 1], place[3 * slot + 2]);
        if (species.dimension == 3) {
            out.structure = null;
        } else {
            out.structure = geometry.structures.get(structure[slot]);
            out.facet = facet[slot];
        }
        return out;
    }

    /** Sets a particle's place, which it then brings back through the periodic walls. */
    void write(int slot, Position at) {
        moveTo(slot, at.x, at.y, at.z);
        if (at.structure != null) {
            structure[slot] = at.structure.index;
            facet[slot] = at.facet;
        }
    }

    void moveTo(int slot, double x, double y, double z) {
        int at = 3 * slot;
        place[at] = x >= 0 && x < size.x ? x : wrap(at, 0, x);
        place[at + 1] = y >= 0 && y < size.y ? y : wrap(at, 1, y);
        place[at + 2] = z >= 0 && z < size.z ? z : wrap(at, 2, z);
    }

    private double wrap(int at, int axis, double coordinate) {
        double period = geometry.space.period.get(axis);
        double shift = period == 0 ? 0 : period * Math.floor(coordinate / period);
        origin[at + axis] -= shift;
        return coordinate - shift;
    }

    public Vec displacement(int slot, Vec out) {
        int at = 3 * slot;
        return out.set(place[at] - origin[at], place[at + 1] - origin[at + 1], place[at + 2] - origin[at + 2]);
    }

    public void setDisplacement(int slot, Vec displacement) {
        for (int axis = 0; axis < 3; axis++) {
            origin[3 * slot + axis] = place[3 * slot + axis] - displacement.get(axis);
        }
    }

    /** Closes the gaps if there are many, and now and then sorts many particles. True if that has changed slots. */
    boolean compact() {
        boolean sorts = count >= MANY && species.dimension > 0 && stepsToSort-- <= 0;
        if (!sorts && slots - count <= slack() + 8) {
            return false;
        }
        int kept = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (isAlive(slot)) {
                copy(slot, kept++);
            }
        }
        slots = kept;
        if (sorts) {
            sortIntoRows();
            stepsToSort = STEPS_BETWEEN_SORTS;
        }
        unlist();
        return true;
    }

    private void copy(int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            place[3 * to + axis] = place[3 * from + axis];
            origin[3 * to + axis] = origin[3 * from + axis];
        }
        id[to] = id[from];
        since[to] = since[from];
        if (amongMembranes) {
            clearance[to] = clearance[from];
            enclosure[to] = enclosure[from];
        } else if (species.dimension < 3) {
            structure[to] = structure[from];
            facet[to] = facet[from];
        }
    }

    /** Sorts in place by rows along x, carrying each misplaced particle to the next free slot of its own row. */
    private void sortIntoRows() {
        int rows = (int) Math.sqrt((double) count / IN_A_ROW);
        int[] ends = new int[rows * rows];
        for (int slot = 0; slot < slots; slot++) {
            ends[row(slot, rows)]++;
        }
        int[] next = new int[ends.length];
        for (int row = 1; row < ends.length; row++) {
            next[row] = ends[row - 1];
            ends[row] += next[row];
        }
        reserve(1);
        for (int row = 0; row < ends.length; row++) {
            while (next[row] < ends[row]) {
                int slot = next[row];
                int other = next[row(slot, rows)]++;
                if (other != slot) {
                    copy(other, slots);
                    copy(slot, other);
                    copy(slots, slot);
                }
            }
        }
    }

    private int row(int slot, int rows) {
        int y = Math.min(rows - 1, (int) (rows * place[3 * slot + 1] / size.y));
        return y + rows * Math.min(rows - 1, (int) (rows * place[3 * slot + 2] / size.z));
    }
}
