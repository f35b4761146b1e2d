package org.rdsim.runtime.internal.domain;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.brownian.MirroredMove;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.StepRule;
import org.rdsim.runtime.internal.geometry.CurvedMembrane;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.PlanarSurface;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Proximity;
import org.rdsim.runtime.internal.geometry.RoundMembrane;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.SurfaceIndex;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/** Measures the room that walls and surfaces leave, and notes those that a domain could lean on. */
final class SurfaceClearance {
    /** A Gaussian move seldom gets round a sharp edge that is this many of its rms lengths away. */
    private static final double STEPS_TO_EDGE = 2.5;

    /** How far a Single may reach from the particle that was last read. */
    double singleRoom;

    /** The nearest plane or wall that would take that particle. */
    @Nullable
    PeriodicImage reactivePlane;

    /** Its rate over the diffusion constant. */
    double reactiveStrength;

    /** The distance to the second nearest plane or wall of any kind. */
    double toSecondPlane;

    /** How far curvature lets that Single reach. However short that is, it is no reason for Brownian steps. */
    double curveRoom;

    /** The nearest curved membrane that would take that particle. */
    @Nullable
    PeriodicImage reactiveCurve;

    double toReactiveCurve;

    /** The nearest curved membrane of any kind. */
    @Nullable
    PeriodicImage curve;

    double toCurve;

    /** How far a move that may meet such membranes can reach, and the rms step that they allow it. */
    double roomByCurves;

    double stepByCurves;

    /** The nearest cylinder but its own. */
    @Nullable
    PeriodicImage filament;

    /** For a bulk particle, the distance to the nearest membrane; otherwise 0. */
    double membraneDistance;

    final FilamentClearance alongFilament;

    private final SimulationState state;
    private final Proximity proximity = new Proximity();
    private final Vec offset = new Vec();
    private @Nullable PeriodicImage tiltedMirror;
    private @Nullable PeriodicImage opposite;

    /** Up to this rate over the diffusion constant, a plane counts as a mirror. */
    private double mirrorStrength;

    private double toPlane;
    private double toReactivePlane;
    private double toTiltedMirror;
    private double toFilament;

    SurfaceClearance(SimulationState state) {
        this.state = state;
        alongFilament = new FilamentClearance(state);
    }

    void read(Particle particle) {
        EngineSpecies species = particle.species;
        reactivePlane = null;
        reactiveCurve = null;
        curve = null;
        curveRoom = Double.POSITIVE_INFINITY;
        filament = null;
        if (species.roams) {
            // One that sees nobody need not be looked at until it has crossed the world many times.
            singleRoom =
                    species.layer < 0 ? 1000 * state.space.longestSide : state.geometry.largestShell - species.radius;
            membraneDistance = 0;
            return;
        }
        tiltedMirror = null;
        toReactivePlane = Double.POSITIVE_INFINITY;
        toTiltedMirror = Double.POSITIVE_INFINITY;
        toPlane = Double.POSITIVE_INFINITY;
        toSecondPlane = Double.POSITIVE_INFINITY;
        toFilament = Double.POSITIVE_INFINITY;
        toReactiveCurve = Double.POSITIVE_INFINITY;
        toCurve = Double.POSITIVE_INFINITY;
        stepByCurves = Double.POSITIVE_INFINITY;
        membraneDistance = particle.structure == null ? state.surfaces.around(particle).horizon : 0;
        roomByCurves = room(particle, species, null, true, true);
        singleRoom = Math.min(roomByCurves, toReactiveCurve);
        if (tiltedMirror != null) {
            singleRoom = Math.max(singleRoom, room(particle, species, tiltedMirror, false, false));
        }
        if (particle.structure instanceof PlanarSurface plane) {
            singleRoom = Math.min(singleRoom, plane.flatRadius(plane.offset(particle, offset)));
        } else if (particle.structure instanceof CurvedMembrane home) {
            StepRule steps = state.speciesTable.steps;
            curveRoom =
                    home.roomByCorners(particle, steps.widestInCurve(1), steps.widestInCurve(home.discScale(particle)));
        } else if (particle.structure instanceof Filament own) {
            singleRoom = Math.min(singleRoom, alongFilament.look(own, own.coordinate(particle), species, null));
        }
    }

    /** The room for a domain with several coordinates, clear of every surface but its own and {@code leanedOn}. */
    double clearRoom(Position at, EngineSpecies species, @Nullable PeriodicImage leanedOn) {
        return Math.min(
                largestComposite(species),
                species.roams ? Double.POSITIVE_INFINITY : room(at, species, leanedOn, false, false));
    }

    /** As {@link #clearRoom}, for a domain whose motion along a plane may be mirrored at others at right angles. */
    double roomAbove(PeriodicImage plane, Particle particle) {
        boolean mirrors = plane.structure() instanceof PlanarSurface flat && flat.aligned;
        return Math.min(largestComposite(particle.species), room(particle, particle.species, plane, mirrors, false));
    }

    /** As {@link #roomAbove}, for a domain that fills the cleft between two parallel planes. */
    double roomBetween(PeriodicImage one, PeriodicImage other, Particle particle) {
        opposite = other;
        double room = roomAbove(one, particle);
        opposite = null;
        return room;
    }

    /** The room for a bulk Single that planes mirror if their rate over its diffusion constant is at most this. */
    double roomAmongMirrors(Particle particle, double strength) {
        mirrorStrength = strength;
        double room = room(particle, particle.species, null, true, false);
        mirrorStrength = 0;
        return room;
    }

    /** Small enough that a move within it is always the shortest way through the periodic walls. */
    private double largestComposite(EngineSpecies species) {
        return Math.min(state.geometry.largestShell - species.radius, state.space.halfPeriod / 2);
    }

    /** The copy of a structure that is nearest to a point. */
    @Nullable
    PeriodicImage imageOf(Structure structure, Vec point) {
        PeriodicImage nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (PeriodicImage image : state.surfaces.around(point).images) {
            double distance = image.structure() == structure ? structure.distance(image.offset(point, offset)) : least;
            if (distance < least) {
                least = distance;
                nearest = image;
            }
        }
        return nearest;
    }

    private double room(
            Position at, EngineSpecies species, @Nullable PeriodicImage leanedOn, boolean mirrors, boolean notes) {
        SurfaceIndex.Vicinity vicinity = state.surfaces.around(at);
        double room = Math.min(vicinity.horizon, state.geometry.largestShell) - species.radius;
        // No wall can be reached from inside a round membrane.
        boolean enclosed = leanedOn != null
                && at.structure == null
                && leanedOn.structure() instanceof RoundMembrane round
                && round.convexDepth(leanedOn.offset(at, offset)) > 0;
        for (PeriodicImage image : vicinity.images) {
            if (image.structure() instanceof PlanarSurface plane) {
                if (enclosed && plane.isWall()) {
                    continue;
                }
                if (notes && at.structure == null && plane.isWall() && !plane.absorbs) {
                    notePlane(image.offset(at, offset).dot(plane.normal));
                } else if (at.structure == null) {
                    room = Math.min(room, roomAtPlane(plane, image, at, species, leanedOn, mirrors, notes));
                } else if (plane.absorbs && species.dimension == 2) {
                    room = Math.min(room, image.offset(at, offset).dot(plane.normal));
                }
            } else if (image.structure() instanceof CurvedMembrane curved) {
                if (at.structure == null && !isSame(image, leanedOn)) {
                    proximity.rough = species.layer < 0;
                    curved.measureFrom(image.offset(at, offset), proximity);
                    if (notes) {
                        noteCurve(curved, image, species);
                    } else {
                        room = Math.min(room, proximity.distance);
                    }
                }
            } else if (image.structure() instanceof Filament other
                    && other != at.structure
                    && !isSame(image, leanedOn)) {
                double gap = other.distance(image.offset(at, offset)) - other.radius - species.radius;
                room = Math.min(room, gap);
                if (notes && gap < toFilament) {
                    toFilament = gap;
                    filament = image;
                }
            }
        }
        return room;
    }

    private void noteCurve(CurvedMembrane curved, PeriodicImage image, EngineSpecies species) {
        StepRule steps = state.speciesTable.steps;
        double distance = proximity.distance;
        membraneDistance = Math.min(membraneDistance, distance);
        if (distance < toCurve) {
            toCurve = distance;
            curve = image;
        }
        Contact contact = state.contacts.membrane(species, curved, proximity.side);
        double radius = proximity.curvatureRadius;
        double step = contact.reacts() ? steps.longestOnCurve(radius, contact) : steps.longestOnCurve(radius);
        double widest = contact.reacts() ? STEPS_TO_EDGE * step : steps.widestOnCurve(radius);
        double room = distance < widest ? curved.roomByEdges(offset, widest / radius, widest) : distance;
        if (room < widest) {
            step = Math.min(step, room / STEPS_TO_EDGE);
        }
        if (!contact.reacts()) {
            curveRoom = Math.min(curveRoom, room);
        } else if (distance < toReactiveCurve) {
            toReactiveCurve = distance;
            reactiveCurve = image;
        }
        stepByCurves = Math.min(stepByCurves, Math.max(step, distance / MirroredMove.REACH));
    }

    private static boolean isSame(PeriodicImage image, @Nullable PeriodicImage other) {
        return other != null && image.center() == other.center();
    }

    private double roomAtPlane(
            PlanarSurface plane,
            PeriodicImage image,
            Position at,
            EngineSpecies species,
            @Nullable PeriodicImage leanedOn,
            boolean mirrors,
            boolean notes) {
        double distance = plane.distance(image.offset(at, offset));
        if (isSame(image, leanedOn) || isSame(image, opposite)) {
            return plane.toOpenRim(offset);
        }
        if (opposite != null && leanedOn != null && isOutsideCleft(plane, image, leanedOn, opposite)) {
            return Double.POSITIVE_INFINITY;
        }
        PlanarSurface base = leanedOn != null && leanedOn.structure() instanceof PlanarSurface flat ? flat : null;
        double strength = plane.absorbs
                ? Double.POSITIVE_INFINITY
                : plane.isWall()
                        ? 0
                        : state.contacts.membrane(species, plane, offset.dot(plane.normal) >= 0 ? 1 : -1).channels.rate
                                / species.diffusion;
        boolean reactive = strength > mirrorStrength;
        if (notes) {
            note(plane, image, distance, strength);
        }
        double alike = base == null ? 0 : Math.abs(base.normal.dot(plane.normal));
        if (base != null
                && plane.isWall()
                && alike > 1 - 1e-12
                && Math.abs(plane.offset(base.center, offset).dot(plane.normal)) <= state.space.tolerance) {
            return Double.POSITIVE_INFINITY;
        }
        return mirrors && plane.aligned && !reactive && alike < 0.5 ? plane.toOpenRim(offset) : distance;
    }

    /** Whether a plane is parallel to two others and does not lie between them. */
    private boolean isOutsideCleft(PlanarSurface plane, PeriodicImage image, PeriodicImage one, PeriodicImage other) {
        double level = image.center().dot(plane.normal);
        double toOne = one.center().dot(plane.normal) - level;
        double toOther = other.center().dot(plane.normal) - level;
        boolean inAFace = Math.min(Math.abs(toOne), Math.abs(toOther)) <= state.space.tolerance;
        return one.structure() instanceof PlanarSurface face
                && face.isAcross(plane.normal)
                && (inAFace ? plane.isWall() : toOne * toOther > 0);
    }

    private void note(PlanarSurface plane, PeriodicImage image, double distance, double strength) {
        boolean reactive = strength > 0;
        membraneDistance = Math.min(membraneDistance, plane.isWall() ? membraneDistance : distance);
        notePlane(distance);
        if (reactive && distance < toReactivePlane && plane.covers(offset, 0)) {
            toReactivePlane = distance;
            reactivePlane = image;
            reactiveStrength = strength;
        } else if (!reactive && !plane.aligned && distance < toTiltedMirror) {
            toTiltedMirror = distance;
            tiltedMirror = image;
        }
    }

    private void notePlane(double distance) {
        double farther = distance < toPlane ? toPlane : distance;
        toSecondPlane = farther < toSecondPlane ? farther : toSecondPlane;
        toPlane = distance < toPlane ? distance : toPlane;
    }

    /** Whether a Single of this radius round the particle that was last read could meet a mirror or an edge. */
    boolean mayFold(Particle particle, double radius) {
        return particle.structure != null
                || (!particle.species.roams && radius + state.space.tolerance > Math.min(toPlane, toCurve));
    }
}
