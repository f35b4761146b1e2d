package org.rdsim.runtime.internal.coarse;

import java.util.Collections;
import java.util.List;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.greens.RandomStream;

/** Finds the pairs that are within range, and draws for each when it would react. */
@SuppressWarnings("NullAway.Init") // The pairing and its species are set for each search.
final class PairSearch {
    private static final int BATCH = 512;

    /** If pairs have less chance than this, those that might react are picked before any distance is measured. */
    private static final double THINNED = 0.25;

    private final CoarseState state;
    private final Space space;
    private final RandomStream random;
    private final PairReactions reactions;
    private final List<Event> found;

    /**
     * The seekers of a batch whose cells hold something, and the cell of each, which then gives way to its first entry.
     */
    private final int[] slots = new int[BATCH];

    private final int[] firsts = new int[BATCH];

    private Pairing pairing;
    private Points seekers;
    private Points targets;
    private double squaredRange;
    private double unweighted;
    private double mostExponent;

    PairSearch(Worker worker) {
        state = worker.state;
        space = state.plan.geometry.space;
        random = worker.random;
        reactions = new PairReactions(worker);
        found = worker.found;
    }

    private void begin(Pairing itsPairing, Points itsSeekers, double time) {
        pairing = itsPairing;
        seekers = itsSeekers;
        targets = pairing.other(seekers);
        Range range = pairing.range();
        squaredRange = range.radius * range.radius;
        unweighted = range.lambda(range.rate, state.level) * time;
        mostExponent = (state.plan.geometry.plain ? 1 : PairReactions.MOST_WEIGHT) * unweighted;
    }

    /** For a run of one species' slots, among the other species' grid. Of one species, only earlier slots are taken. */
    void inGrid(Pairing itsPairing, Points itsSeekers, int from, int to) {
        begin(itsPairing, itsSeekers, state.stepEnd - state.now);
        inGrid(from, to);
    }

    private void inGrid(int from, int to) {
        boolean byMembrane = seekers.species.dimension == 3 && targets.species.dimension == 2;
        for (int start = from; start < to; start += BATCH) {
            int end = Math.min(to, start + BATCH);
            int count = byMembrane ? lookUpNearMembranes(start, end) : lookUp(start, end);
            for (int i = 0; i < count; i++) {
                firsts[i] = targets.grid.first(firsts[i]);
            }
            if (mostExponent < THINNED) {
                pickAmong(count);
            } else {
                measureAll(count);
            }
        }
    }

    /** Here and below, a slot is kept by counting and not by a branch, which could not be predicted. */
    private int lookUp(int from, int to) {
        double[] place = seekers.place;
        RangeGrid grid = targets.grid;
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            int cell = grid.cell(place[3 * slot], place[3 * slot + 1], place[3 * slot + 2]);
            slots[count] = slot;
            firsts[count] = cell;
            count += grid.occupancy(cell);
        }
        return count;
    }

    /** A bulk particle that is far from all membranes has none of their particles in range. */
    private int lookUpNearMembranes(int from, int to) {
        float farthest = (float) (pairing.range().radius * 1.001);
        int count = 0;
        for (int slot = from; slot < to; slot++) {
            slots[count] = slot;
            count += Float.floatToRawIntBits(seekers.clearance[slot] - farthest) >>> 31;
        }
        double[] place = seekers.place;
        for (int i = 0; i < count; i++) {
            int at = 3 * slots[i];
            firsts[i] = targets.grid.cell(place[at], place[at + 1], place[at + 2]);
        }
        return count;
    }

    private void measureAll(int count) {
        int[] entries = targets.grid.entries;
        for (int i = 0; i < count; i++) {
            for (int entry = firsts[i]; entry != 0; entry = entries[entry + RangeGrid.NEXT]) {
                tryPair(slots[i], entries[entry + RangeGrid.SLOT]);
            }
        }
    }

    /** The waits of all listed pairs are laid end to end, so that only those that end within the step cost anything. */
    private void pickAmong(int count) {
        int[] entries = targets.grid.entries;
        double at = random.exponential() / mostExponent;
        for (int i = 0; i < count; i++) {
            int entry = firsts[i];
            int depth = entries[entry + RangeGrid.DEPTH];
            for (int passed = 0; at < depth; at = passed + 1 + random.exponential() / mostExponent) {
                entry = targets.grid.skip(entry, (int) at - passed);
                passed = (int) at;
                int other = entries[entry + RangeGrid.SLOT];
                if (isInRange(slots[i], other)) {
                    reactions.consider(pairing, seekers, slots[i], other, (at - passed) * mostExponent, unweighted);
                }
            }
            at -= depth;
        }
    }

    /** For a particle that has just appeared, among all that are listed. */
    void forNew(Pairing itsPairing, Points itsSeekers, int slot) {
        begin(itsPairing, itsSeekers, state.stepEnd - state.now);
        forOne(slot);
    }

    /**
     * For a bulk particle that starts at a membrane, before it moves. Partners whose rate constants sum to κ on each
     * area would take it with the chance x/(1 + x), where x = κδ/D, before it got to the height δ from which steps see
     * it. An exposure of exponential length has that chance. Only the first of the reactions happens, and at once.
     */
    void atRelease(Points points, int slot) {
        int known = found.size();
        double length = Double.NaN;
        for (Pairing each : state.pairings.get(points.species.index)) {
            if (each.recaptures() && each.low().count > 0) {
                length = Double.isNaN(length) ? random.exponential() : length;
                // At the membrane, the rate in a half ball is κ over two thirds of its radius.
                double depth = 2 * each.range().radius / 3;
                begin(each, points, length * depth * each.unseenHeight(state.stepLength) / points.species.diffusion);
                forOne(slot);
            }
        }
        if (found.size() > known) {
            List<Event> offered = found.subList(known, found.size());
            Event first = Collections.min(offered);
            offered.clear();
            found.add(new Event(
                    state.now, points, slot, first.other(), first.otherSlot(), first.contact(), first.side(), null));
        }
    }

    private void forOne(int slot) {
        if (targets.grid.serves(pairing)) {
            inGrid(slot, slot + 1);
            return;
        }
        double radius = pairing.range().radius;
        double x = seekers.place[3 * slot];
        CellList list = targets.cellList;
        if (targets.listed > 16 && list.request()) {
            int count = list.cells.near(x, seekers.place[3 * slot + 1], seekers.place[3 * slot + 2], radius);
            for (int i = 0; i < count; i++) {
                for (int other = list.first(list.cells.found[i]); other != CellList.END; other = list.after(other)) {
                    tryPair(slot, other);
                }
            }
            return;
        }
        double[] place = targets.place;
        double wrapped = space.size.x - radius;
        for (int other = 0; other < targets.listed; other++) {
            double apart = Math.abs(place[3 * other] - x);
            if (apart < radius || apart > wrapped) {
                tryPair(slot, other);
            }
        }
    }

    private void tryPair(int slot, int other) {
        if (isInRange(slot, other)) {
            double exponent = random.exponential();
            if (exponent < mostExponent) {
                reactions.consider(pairing, seekers, slot, other, exponent, unweighted);
            }
        }
    }

    private boolean isInRange(int slot, int other) {
        double dx = space.nearestX(targets.place[3 * other] - seekers.place[3 * slot]);
        double dy = space.nearestY(targets.place[3 * other + 1] - seekers.place[3 * slot + 1]);
        double dz = space.nearestZ(targets.place[3 * other + 2] - seekers.place[3 * slot + 2]);
        return dx * dx + dy * dy + dz * dz < squaredRange && (targets != seekers || other < slot);
    }
}
