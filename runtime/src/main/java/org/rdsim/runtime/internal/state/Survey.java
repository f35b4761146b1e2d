package org.rdsim.runtime.internal.state;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * Finds how much room a particle's neighbours leave for a shell. Each gap is shared in proportion to √D, and a
 * neighbour whose shell takes far more than its share is burst. No exit time or exit place is ever looked at.
 */
public final class Survey {
    /** A shell takes at most this part of the distance searched, so that those beyond it keep some room. */
    private static final double SEARCHED_PART = Double.parseDouble(System.getProperty("t.searched", "0.7"));

    /** Beside a neighbour that has its shell, a particle may take this many times its share. */
    private static final double GREED = Double.parseDouble(System.getProperty("t.greed", "1.3"));

    /** A neighbour is burst when it leaves less than this part of the share. */
    private static final double CRAMPED = Double.parseDouble(System.getProperty("t.cramped", "0.25"));

    /** From this many particles on sheets, a bulk shell stops short of the sheets rather than look among them. */
    private static final int CROWDED_SHEETS = 24;

    /** How far the particle's centre may go from the centre of the survey. */
    public double room;

    /** The neighbour that seems nearest, by the middle of its shell. */
    public @Nullable Particle nearest;

    public double nearestGap;

    private final Arena arena;
    private final ShellGauge gauge;
    private final IntList found = new IntList();
    private final Vec box = new Vec();
    private @Nullable Vec flatAxis;
    private @Nullable Particle limit;
    private double limitGap;
    private double limitShare;
    private double leastSheetGap;

    public Survey(Arena arena) {
        this.arena = arena;
        gauge = new ShellGauge(arena.shells, arena.space);
    }

    /**
     * Surveys the room round a particle itself, up to {@code most}.
     *
     * @param sheetDistance no sheet is nearer than this
     */
    public void around(Particle self, double most, double sheetDistance) {
        Kind kind = self.kind;
        double last = self.lastRoom > 0 ? self.lastRoom : arena.shells.cheapReach(kind);
        double cap = Math.min(most, Math.max(2.5 * last, 4 * kind.radius));
        leastSheetGap = sheetDistance - kind.radius - arena.kinds.largestSheetRadius;
        do {
            scan(self, self, 0, null, cap);
        } while (relieve(kind.stepLength, most));
        self.lastRoom = room;
        if (self.lastLimit != limit) {
            self.lastLimit = limit;
        }
    }

    /**
     * Surveys the room for a particle that is {@code offset} from the centre of the shell that it may get.
     *
     * @param partner the particle that it would share the domain with
     * @param need with less room than this, the domain cannot be made
     */
    public double about(
            Spot center, Particle self, double offset, @Nullable Particle partner, double need, double most) {
        leastSheetGap = Double.NEGATIVE_INFINITY;
        do {
            scan(center, self, offset, partner, most);
        } while (relieve(need, most));
        return room;
    }

    private boolean relieve(double need, double usable) {
        Particle blocker = limit;
        if (blocker == null || !blocker.shelled || blocker.since >= arena.now) {
            return false;
        }
        if (limitGap >= CRAMPED * Math.min(limitShare, usable) && (limitGap >= need || limitShare < need)) {
            return false;
        }
        arena.burst(blocker);
        return true;
    }

    private void scan(Spot center, Particle self, double offset, @Nullable Particle partner, double cap) {
        Kind kind = self.kind;
        room = cap;
        limit = null;
        nearest = null;
        nearestGap = Double.POSITIVE_INFINITY;
        chooseProbe(center, cap);
        Particle hint = self.lastLimit;
        if (hint != null && hint.alive && hint != self && hint != partner) {
            consider(center, kind, offset, hint);
        }
        found.size = 0;
        for (int layer : kind.seenLayers) {
            double reach = Math.max(room / SEARCHED_PART, 3 * kind.longestPairStep);
            if (!isOutOfReach(layer, kind, reach)) {
                arena.shells.search(layer, center, boxFor(center, reach, kind.radius), reach + kind.radius, found);
            }
        }
        for (int i = 0; i < found.size; i++) {
            Particle other = arena.population.at(found.values[i]);
            if (other != self && other != partner && other != hint) {
                consider(center, kind, offset, other);
            }
        }
    }

    private boolean isOutOfReach(int layer, Kind kind, double reach) {
        if (leastSheetGap <= 0 || !arena.shells.holdsSheetParticles(layer)) {
            return false;
        }
        if (leastSheetGap < reach
                && (arena.shells.count(layer) < CROWDED_SHEETS
                        || leastSheetGap < 2 * (kind.radius + arena.kinds.largestSheetRadius))) {
            return false;
        }
        if (leastSheetGap < room) {
            room = leastSheetGap;
            limit = null;
        }
        return true;
    }

    /** A shell on a rod, or on a sheet and clear of its seams, is flat, and need not fit in a free ball. */
    private void chooseProbe(Spot center, double cap) {
        Vec axis = null;
        if (center.piece instanceof Sheet sheet) {
            axis = cap <= sheet.toSeam(sheet.offset(center, box)) ? sheet.normal : null;
        } else if (center.piece instanceof Rod rod) {
            axis = rod.axis;
        }
        if (flatAxis != axis) {
            flatAxis = axis;
        }
    }

    private Vec boxFor(Spot center, double reach, double radius) {
        if (flatAxis == null) {
            return box.set(reach + radius, reach + radius, reach + radius);
        }
        boolean inPlane = center.piece instanceof Sheet;
        double pad = radius + (inPlane ? arena.kinds.largestRadius : 0);
        return Shells.box(flatAxis, inPlane ? reach : 0, inPlane ? 0 : reach, pad, box);
    }

    private void consider(Spot center, Kind kind, double offset, Particle other) {
        Kind otherKind = other.kind;
        if (!kind.sees(otherKind) || (otherKind.sheathed && isOnAnotherRod(center, other))) {
            return;
        }
        // A neighbour that has yet to get a shell needs room in all directions, not just in this plane or line.
        double gap = flatAxis == null || (otherKind.mobile && !other.shelled)
                ? gauge.gap(center, kind.radius, other)
                : gauge.gapWithin(center, kind.radius, other, flatAxis, center.piece instanceof Sheet);
        if (otherKind.dimension == 2) {
            gap = Math.max(gap, leastSheetGap);
        }
        double toMiddle = gap + other.extent;
        if (toMiddle < nearestGap) {
            nearestGap = toMiddle;
            nearest = other;
        }
        double part = kind.rootDiffusion / (kind.rootDiffusion + otherKind.rootDiffusion);
        double share = offset + part * (toMiddle - offset);
        double allowed = Math.min(gap, other.shelled ? offset + GREED * (share - offset) : share);
        if (allowed < room) {
            room = allowed;
            limit = other;
            limitGap = gap;
            limitShare = share;
        }
    }

    private static boolean isOnAnotherRod(Spot center, Particle other) {
        return center.piece instanceof Rod rod && other.piece != null && other.piece.rod() != rod;
    }
}
