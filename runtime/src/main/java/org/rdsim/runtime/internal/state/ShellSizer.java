package org.rdsim.runtime.internal.state;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * Finds how much room a particle's neighbours leave for a shell. Each gap is shared in proportion to ∛D, and a
 * neighbour whose shell takes far more than its share is burst. No exit time or exit place is ever looked at.
 */
public final class ShellSizer {
    /** Beside a neighbour that has its shell, a particle may exceed its share by this part of the lesser of the two. */
    private static final double GREED = 0.2;
    /** A neighbour is burst when it leaves less than this part of the share. */
    private static final double CRAMPED = 0.4;
    /** A list ball that limits the shell is renewed once less than this part of its leeway is free. */
    private static final double SPENT = 0.4;
    /** A bulk particle's list ball stops short of the membranes, or else at this part of the spacing on them. */
    private static final double BY_MEMBRANES = 0.7;

    /** The quick scan keeps a place in the list in the low bits of a float, and can spare those of this number. */
    private static final int MOST_PLACES = 0xFFFF;
    /** A flat shell under this part of the gap may as well be a ball. */
    private static final double SLIGHT = 0.3;

    /** Packs to more than any length. */
    private static final int NONE = Float.floatToRawIntBits(Float.POSITIVE_INFINITY);

    /** How far the particle's centre may go from the centre of the scan. */
    public double room;
    /** The neighbour that seems nearest, by the middle of its shell. */
    public @Nullable Particle nearest;

    public double nearestGap;
    /** The same gap for the next nearest. */
    public double secondGap;

    private final SimulationState state;
    private final NeighbourLists neighbourLists;
    private final ShellGauge gauge;

    private final Vec scratch = new Vec();
    private @Nullable Particle limit;

    private double limitGap;
    private double limitShare;
    private double leastMembraneGap;

    public ShellSizer(SimulationState state) {
        this.state = state;
        neighbourLists = state.shells.neighbourLists;
        gauge = new ShellGauge(state.shells, state.space);
    }

    /**
     * Scans the room round a particle itself, up to {@code most} and within its list ball.
     *
     * @param membraneDistance no membrane is nearer than this
     */
    public void around(Particle self, double most, double membraneDistance) {
        EngineSpecies species = self.species;
        if (species.layer < 0) {
            begin(most);
            return;
        }
        leastMembraneGap = membraneDistance - species.radius - state.speciesTable.largestMembraneRadius;
        double free = neighbourLists.freeFrom(self, self);
        if (!neighbourLists.read(self) || free < species.lookout) {
            free = renew(self);
        }
        while (true) {
            scan(self, self, 0, null, Math.min(most, free));
            if (limit != null) {
                if (!relieve(species.stepLength, most)) {
                    return;
                }
            } else if (free < most && free < SPENT * neighbourLists.leeway(self)) {
                free = renew(self);
            } else {
                return;
            }
        }
    }

    private double renew(Particle self) {
        double most = self.structure == null
                ? Math.max(leastMembraneGap, BY_MEMBRANES * neighbourLists.membraneSpacing(self.species))
                : Double.POSITIVE_INFINITY;
        neighbourLists.renew(self, self, 2.5 * self.species.lookout, most);
        return neighbourLists.freeFrom(self, self);
    }

    /**
     * Scans the room for a particle that is {@code offset} from the centre of the shell that it may get.
     *
     * @param partner the particle that it would share the domain with
     * @param need with less room than this, the domain cannot be made
     */
    public double about(
            Position center, Particle self, double offset, @Nullable Particle partner, double need, double most) {
        if (self.species.layer < 0) {
            return most;
        }
        leastMembraneGap = Double.NEGATIVE_INFINITY;
        double free = neighbourLists.freeFrom(center, self);
        double wanted = Math.min(most, Math.max(need, SPENT * neighbourLists.leeway(self)));
        if (self.neighbourCount < 0 || free < wanted) {
            // It must go on holding the particle, in case no domain comes of this.
            double toSelf = state.space.between(center, self, scratch).length();
            neighbourLists.renew(self, center, Math.max(toSelf, Math.min(most, 2 * need)), Double.POSITIVE_INFINITY);
            free = neighbourLists.freeFrom(center, self);
        }
        do {
            scan(center, self, offset, partner, Math.min(most, free));
        } while (relieve(need, most));
        return room;
    }

    /** The Brownian particle that limits the room, if one does. */
    public @Nullable Particle limitingWalker() {
        return limit != null && limit.brownian ? limit : null;
    }

    private boolean relieve(double need, double usable) {
        Particle blocker = limit;
        if (blocker == null
                || (limitGap >= CRAMPED * Math.min(limitShare, usable) && (limitGap >= need || limitShare < need))) {
            return false;
        }
        if (!blocker.shelled || blocker.since >= state.now) {
            return false;
        }
        state.burst(blocker);
        return true;
    }

    private void begin(double cap) {
        room = cap;
        limit = null;
        nearest = null;
        nearestGap = Double.POSITIVE_INFINITY;
        secondGap = Double.POSITIVE_INFINITY;
    }

    private void scan(Position center, Particle self, double offset, @Nullable Particle partner, double cap) {
        if (self.neighbourCount > MOST_PLACES
                || !scanAsBalls(center, self, offset, partner == null ? -1 : partner.slot, cap)) {
            scanTrueShapes(center, self, offset, partner, cap);
        }
    }

    /**
     * Takes every shell for the ball that holds it, in a loop with no branch to mispredict: positive floats order as
     * their bits do. False if that is too coarse for the neighbour that sets the room.
     */
    private boolean scanAsBalls(Position center, Particle self, double offset, int partner, double cap) {
        Space space = state.space;
        double[] records = state.shells.records;

        double radius = self.species.radius;
        int[] neighbours = self.neighbours;
        int count = self.neighbourCount;
        int places = -1 >>> Integer.numberOfLeadingZeros(count | 1);
        int leastGap = NONE;
        int leastToMiddle = NONE;
        int nextToMiddle = NONE;
        for (int i = 0; i < count; i++) {
            if (neighbours[i] == partner) {
                continue;
            }
            int at = Shells.RECORD * neighbours[i];
            double dx = space.nearestX(records[at] - center.x);
            double dy = space.nearestY(records[at + 1] - center.y);
            double dz = space.nearestZ(records[at + 2] - center.z);
            double clear = Math.sqrt(dx * dx + dy * dy + dz * dz) - radius;
            int toMiddle = pack(clear - records[at + 4], i, places);
            leastGap = Math.min(leastGap, pack(clear - records[at + 3], i, places));
            nextToMiddle = Math.min(nextToMiddle, Math.max(leastToMiddle, toMiddle));
            leastToMiddle = Math.min(leastToMiddle, toMiddle);
        }
        begin(cap);
        if (leastGap == NONE) {
            return true;
        }
        Particle tightest = state.population.at(neighbours[leastGap & places]);
        Particle closest = state.population.at(neighbours[leastToMiddle & places]);
        nearest = closest;
        nearestGap = unpack(leastToMiddle, places);
        secondGap = unpack(nextToMiddle, places);
        share(self.species, offset, tightest, unpack(leastGap, places));
        if (closest != tightest) {
            share(self.species, offset, closest, nearestGap - (state.shells.bound(closest) - closest.species.radius));
        }
        return !isCoarse(center, closest);
    }

    /** Whether the true shape of a shell would give much more room, or the way to the nearest may bend. */
    private boolean isCoarse(Position center, Particle closest) {
        Particle other = limit;
        Structure home = center.structure;
        if (other != null && (other.shellStructure != home || (home == null && other.shellAxis != null))) {
            boolean slight = room < limitGap || (other.shellStructure != null && other.extent < SLIGHT * limitGap);
            if (home != null || !slight) {
                return true;
            }
        }
        return closest.shellStructure != home && home != null && nearestGap <= 2 * state.speciesTable.largestRadius;
    }

    /** A little less than the length that was packed, as the cast to float may have rounded up. */
    private static double unpack(int packed, int places) {
        return Float.intBitsToFloat(packed & ~places) * (1 - 1e-7);
    }

    private static int pack(double length, int place, int places) {
        return (Float.floatToRawIntBits((float) length) & ~places) | place;
    }

    private void scanTrueShapes(Position center, Particle self, double offset, @Nullable Particle partner, double cap) {
        begin(cap);
        // A shell on a filament, or on a plane and clear of its seams, is flat, and need not fit in a free ball.
        Vec flatAxis = null;
        if (center.structure instanceof Membrane membrane) {
            flatAxis = membrane.discNormal(center, cap, scratch);
        } else if (center.structure instanceof Filament filament) {
            flatAxis = filament.axis;
        }
        for (int i = 0; i < self.neighbourCount; i++) {
            Particle other = state.population.at(self.neighbours[i]);
            if (other != partner && !(other.species.sheathed && isOnAnotherFilament(center, other))) {
                consider(center, self.species, offset, other, flatAxis);
            }
        }
    }

    private void consider(
            Position center, EngineSpecies species, double offset, Particle other, @Nullable Vec flatAxis) {
        EngineSpecies otherSpecies = other.species;
        // A neighbour that has yet to get a shell needs room in all directions, not just in this plane or line.
        double gap = flatAxis == null || (otherSpecies.mobile && !other.shelled)
                ? gauge.gap(center, species.radius, other)
                : gauge.gapWithin(center, species.radius, other, flatAxis, center.structure instanceof Membrane);
        if (otherSpecies.dimension == 2) {
            gap = Math.max(gap, leastMembraneGap);
        }
        double toMiddle = gap + other.extent;
        secondGap = Math.min(secondGap, Math.max(nearestGap, toMiddle));
        if (toMiddle < nearestGap) {
            nearestGap = toMiddle;
            nearest = other;
        }
        share(species, offset, other, gap);
    }

    /** Lowers the room to what this neighbour, whose shell is {@code gap} away, allows. */
    private void share(EngineSpecies species, double offset, Particle other, double gap) {
        double part = species.claim / (species.claim + other.species.claim);
        double share = offset + part * (gap + other.extent - offset);
        double allowed = Math.min(
                gap, other.shelled ? share + GREED * Math.min(part, 1 - part) * (gap + other.extent - offset) : share);
        if (allowed < room) {
            room = allowed;
            limit = other;
            limitGap = gap;
            limitShare = share;
        }
    }

    private static boolean isOnAnotherFilament(Position center, Particle other) {
        return center.structure instanceof Filament filament
                && other.structure != null
                && other.structure.filament() != filament;
    }
}
