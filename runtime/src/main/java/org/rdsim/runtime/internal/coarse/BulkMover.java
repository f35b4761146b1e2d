package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.brownian.MirroredMove;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Compartments;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.SurfaceIndex;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RandomStream;

/** Moves bulk particles. Only a move that may meet a membrane is traced. */
@SuppressWarnings("NullAway.Init") // The species is set for each run of moves.
final class BulkMover {
    /** A path whose distances from a surface multiply to this many variances has touched it once in 200,000 times. */
    private static final double UNTOUCHED = 6.1;

    private static final int BATCH = 256;
    private static final double SAME_TIME = 1e-6;

    /** What of the membranes matters to one species, at one set of rates. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Outlook(
            Chemistry chemistry,
            boolean nearMisses,
            @Nullable ConvexCell[] cells) {}

    private final Worker worker;
    private final CoarsePlan plan;
    private final Space space;
    private final RandomStream random;
    private final BoxMover inBox;
    private final MirroredMove move;
    private final Position position = new Position();
    private final Position foot = new Position();
    private final Vec way = new Vec();
    private final Vec offset = new Vec();
    private final @Nullable Compartments compartments;
    private final @Nullable Outlook[] outlooks;
    private EngineSpecies species;

    /** The slots of a batch that need more care, with the start and the random bits of each one's move. */
    private final int[] pending = new int[BATCH];

    private final double[] starts = new double[3 * BATCH];
    private final long[] draws = new long[BATCH];

    BulkMover(Worker worker) {
        this.worker = worker;
        plan = worker.state.plan;
        space = plan.geometry.space;
        random = worker.random;
        inBox = new BoxMover(space, random);
        move = new MirroredMove(worker.tracer, random, this::contactWith);
        compartments = plan.selfCheck ? new Compartments(plan.geometry) : null;
        outlooks = new Outlook[plan.strides.length];
    }

    private Contact contactWith(Membrane membrane, double side) {
        Contact contact = worker.contacts.membrane(species, membrane, side);
        if (!contact.channels.locallyInstant) {
            return contact;
        }
        foot.set(position);
        foot.structure = membrane;
        membrane.snap(foot, offset);
        return Worker.at(contact, foot);
    }

    /** Brings a run of slots to a time. One that stops before, to react, leaves an {@link Event}. */
    void move(Points points, int from, int to, double until) {
        species = points.species;
        if (plan.geometry.plain
                || (plan.onlyWalls && compartments == null && !plan.meetsMembranes.get(species.index))) {
            inBox.move(points, from, to, until);
            return;
        }
        for (int start = from; start < to; start += BATCH) {
            int end = Math.min(to, start + BATCH);
            if (end - start == 1 || compartments != null || !inConvexCell(points, start, end, until)) {
                amongMembranes(points, start, end, until);
            }
        }
    }

    /** Traces only the moves that end outside the first particle's convex cell. False if it is in none. */
    private boolean inConvexCell(Points points, int from, int to, double until) {
        byte enclosure = points.enclosure[from];
        ConvexCell cell = outlook().cells[enclosure];
        double time = plan.step * points.stride;
        double spread = Math.sqrt(2 * species.diffusion * time);
        if (cell == null || spread > plan.longestMove) {
            return false;
        }
        double[] place = points.place;
        double[] since = points.since;
        Vec end = new Vec();
        boolean empty = cell.isEmpty();
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            if (points.enclosure[slot] == enclosure && Math.abs(until - since[slot] - time) < SAME_TIME * time) {
                long bits = draw();
                pending[count] = slot;
                draws[count] = bits;
                starts[3 * count] = place[3 * slot];
                starts[3 * count + 1] = place[3 * slot + 1];
                starts[3 * count + 2] = place[3 * slot + 2];
                end.set(
                        place[3 * slot] + spread * NormalTable.value(bits, 0),
                        place[3 * slot + 1] + spread * NormalTable.value(bits, 1),
                        place[3 * slot + 2] + spread * NormalTable.value(bits, 2));
                place[3 * slot] = end.x;
                place[3 * slot + 1] = end.y;
                place[3 * slot + 2] = end.z;
                since[slot] = until;
                int blocked = empty
                        ? 0
                        : cell.entersBall(
                                starts[3 * count],
                                starts[3 * count + 1],
                                starts[3 * count + 2],
                                end.x - starts[3 * count],
                                end.y - starts[3 * count + 1],
                                end.z - starts[3 * count + 2]);
                double depth = cell.wall.convexDepth(end.addScaled(cell.wall.center, -1)) - space.tolerance;
                points.clearance[slot] = empty ? roundDown(depth) : clearanceInCell(points, slot);
                count += blocked | BoxMover.isNegative(depth);
            } else if (since[slot] < until) {
                amongMembranes(points, slot, slot + 1, until);
            }
        }
        for (int i = 0; i < count; i++) {
            int slot = pending[i];
            System.arraycopy(starts, 3 * i, place, 3 * slot, 3);
            since[slot] = until - time;
            setWay(draws[i], spread);
            trace(points, slot, spread, until);
        }
        return true;
    }

    /**
     * Moves in a convex cell do without it, so it is found only for a species that looks for a membrane's particles.
     */
    private float clearanceInCell(Points points, int slot) {
        if (!points.seeksOnMembranes) {
            return 0;
        }
        points.read(slot, position);
        return roundDown(clearanceAt(points.enclosure[slot]));
    }

    private void amongMembranes(Points points, int from, int to, double until) {
        double[] place = points.place;
        double[] since = points.since;
        float[] clearance = points.clearance;
        Outlook outlook = outlook();
        double longest = plan.longestMove * plan.longestMove / (2 * species.diffusion);
        double last = 0;
        double spread = 0;
        for (int slot = from; slot < to; slot++) {
            if (points.enclosure[slot] == Enclosures.UNKNOWN) {
                points.enclosure[slot] = (byte) plan.enclosures.of(points.read(slot, position));
            }
            ConvexCell cell = outlook.cells[points.enclosure[slot]];
            Membrane sole = cell != null && cell.isEmpty() ? cell.wall : null;
            for (boolean goes = true; goes && since[slot] < until; ) {
                double time = until - since[slot];
                double end = until;
                if (time > longest) {
                    time = longest;
                    end = since[slot] + time;
                }
                if (time != last) {
                    last = time;
                    spread = Math.sqrt(2 * species.diffusion * time);
                }
                setWay(draw(), spread);
                double x = place[3 * slot] + way.x;
                double y = place[3 * slot + 1] + way.y;
                double z = place[3 * slot + 2] + way.z;
                double left;
                boolean free;
                if (sole != null) {
                    left = sole.convexDepth(offset.set(x, y, z).addScaled(sole.center, -1)) - space.tolerance;
                    free = left > 0;
                } else {
                    double length = way.length();
                    double least = outlook.nearMisses ? UNTOUCHED * spread * spread : 0;
                    left = clearance[slot] - length;
                    free = left > 0 && left * clearance[slot] > least;
                    if (!free && clearance[slot] > 0) {
                        // The clear balls at the two ends may still cover the way.
                        space.wrap(position.set(x, y, z));
                        left = clearanceAt(points.enclosure[slot]);
                        free = left + clearance[slot] > length && left * clearance[slot] > least;
                    }
                }
                if (free && compartments == null) {
                    points.moveTo(slot, x, y, z);
                    clearance[slot] = roundDown(left);
                    since[slot] = end;
                } else {
                    goes = trace(points, slot, spread, end);
                }
            }
        }
    }

    /** The random bits of a move that is within {@link MirroredMove#REACH}. */
    private long draw() {
        while (true) {
            long bits = random.bits();
            double x = NormalTable.value(bits, 0);
            double y = NormalTable.value(bits, 1);
            double z = NormalTable.value(bits, 2);
            if (x * x + y * y + z * z < MirroredMove.REACH * MirroredMove.REACH) {
                return bits;
            }
        }
    }

    private void setWay(long bits, double spread) {
        way.set(NormalTable.value(bits, 0), NormalTable.value(bits, 1), NormalTable.value(bits, 2))
                .scale(spread);
    }

    private static float roundDown(double length) {
        return (float) (length * (1 - 1e-6));
    }

    private Outlook outlook() {
        Outlook known = outlooks[species.index];
        if (known == null || known.chemistry != worker.contacts.chemistry()) {
            @Nullable ConvexCell[] cells = new ConvexCell[plan.enclosures.end()];
            for (int i = Enclosures.NONE + 1; i < cells.length; i++) {
                boolean mirrors = Arrays.stream(plan.enclosures.membranesIn(i))
                        .noneMatch(image -> hasNearMisses((Membrane) image.structure()));
                cells[i] = mirrors ? plan.enclosures.convexCell(i) : null;
            }
            boolean nearMisses = plan.geometry.structures.stream()
                    .anyMatch(structure -> structure instanceof Membrane membrane && hasNearMisses(membrane));
            known = new Outlook(worker.contacts.chemistry(), nearMisses, cells);
            outlooks[species.index] = known;
        }
        return known;
    }

    private boolean hasNearMisses(Membrane membrane) {
        return plan.meetsMembranes.get(species.index)
                && worker.contacts
                        .membrane(species, membrane, 0)
                        .law
                        .hasNearMisses(plan.longestMove, species.diffusion);
    }

    /** No membrane is nearer to {@link #position} than this. */
    private double clearanceAt(int enclosure) {
        double clear = space.longestSide;
        PeriodicImage[] near;
        if (enclosure == Enclosures.NONE) {
            SurfaceIndex.Vicinity vicinity = plan.surfaces.around(position);
            clear = vicinity.horizon;
            near = vicinity.images;
        } else {
            near = plan.enclosures.membranesIn(enclosure);
        }
        for (PeriodicImage image : near) {
            if (image.structure() instanceof Membrane membrane) {
                double distance = membrane.clearance(image.offset(position, offset));
                clear = distance < clear ? distance : clear;
            }
        }
        return clear - space.tolerance;
    }

    /** Makes the move that is in {@link #way}. False if it stopped to react. */
    private boolean trace(Points points, int slot, double spread, double until) {
        points.read(slot, position);
        long before = compartments == null ? 0 : compartments.of(position);
        int enclosure = points.enclosure[slot];
        PeriodicImage[] near = enclosure == Enclosures.NONE
                ? plan.surfaces.around(position).images
                : plan.enclosures.membranesIn(enclosure);
        ConvexCell cell = outlook().cells[enclosure];
        worker.tracer.convexCell = cell != null && cell.isEmpty() ? cell.wall : null;
        Contact met = null;
        if (plan.meetsMembranes.get(species.index)) {
            move.nearMisses = outlook().nearMisses;
            move.make(position, way, near, spread, MirroredMove.REACH * spread, species.diffusion);
            position.set(move.end);
            met = move.contact;
        } else {
            worker.tracer.foldAmong(position, way, near);
        }
        worker.tracer.convexCell = null;
        if (compartments != null) {
            space.wrap(foot.copy(position));
            if (compartments.of(foot) != before) {
                throw new IllegalStateException(
                        "self-check: " + species.name + " at " + foot + " has crossed a membrane");
            }
        }
        if (met == null) {
            points.write(slot, position);
            points.since[slot] = until;
        } else {
            worker.stopMove(points, slot, position, met, move.moment, until);
        }
        points.read(slot, position);
        points.clearance[slot] = cell == null
                ? roundDown(clearanceAt(enclosure))
                : cell.isEmpty() && points.seeksOnMembranes
                        ? roundDown(cell.wall.convexDepth(offset.setDifference(position, cell.wall.center))
                                - space.tolerance)
                        : clearanceInCell(points, slot);
        return met == null;
    }
}
