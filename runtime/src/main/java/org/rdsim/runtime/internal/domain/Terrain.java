package org.rdsim.runtime.internal.domain;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Image;
import org.rdsim.runtime.internal.geometry.Piece;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.SurfaceIndex;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Particle;

/** Measures the room that walls and surfaces leave, and notes those that a domain could lean on. */
final class Terrain {
    /** How far a Single may reach from the particle that was last read. */
    double singleRoom;

    /** The nearest sheet or wall that would take that particle. */
    @Nullable
    Image reactiveSheet;

    /** The nearest cylinder but its own. */
    @Nullable
    Image rod;

    /** For a bulk particle, the distance to the nearest sheet that is no wall; otherwise 0. */
    double sheetDistance;

    final Track track;

    private final Arena arena;
    private final Vec offset = new Vec();
    private @Nullable Image tiltedMirror;
    private double toReactiveSheet;
    private double toTiltedMirror;
    private double toRod;

    Terrain(Arena arena) {
        this.arena = arena;
        track = new Track(arena);
    }

    void read(Particle particle) {
        Kind kind = particle.kind;
        reactiveSheet = null;
        rod = null;
        if (kind.roams) {
            // One that sees nobody need not be looked at until it has crossed the world many times.
            singleRoom = kind.layer < 0 ? 1000 * arena.space.longestSide : arena.geometry.largestShell - kind.radius;
            sheetDistance = 0;
            return;
        }
        tiltedMirror = null;
        toReactiveSheet = Double.POSITIVE_INFINITY;
        toTiltedMirror = Double.POSITIVE_INFINITY;
        toRod = Double.POSITIVE_INFINITY;
        sheetDistance = particle.piece == null ? arena.surfaces.around(particle).horizon : 0;
        singleRoom = room(particle, kind, null, true, true);
        if (tiltedMirror != null) {
            singleRoom = Math.max(singleRoom, room(particle, kind, tiltedMirror, false, false));
        }
        if (particle.piece instanceof Sheet sheet) {
            singleRoom = Math.min(singleRoom, sheet.flatRadius(sheet.offset(particle, offset)));
        } else if (particle.piece instanceof Rod own) {
            singleRoom = Math.min(singleRoom, track.look(own, own.coordinate(particle), kind, null));
        }
    }

    /** The room for a domain with several coordinates, clear of every surface but its own and {@code leanedOn}. */
    double clearRoom(Spot at, Kind kind, @Nullable Image leanedOn) {
        return Math.min(
                largestComposite(kind), kind.roams ? Double.POSITIVE_INFINITY : room(at, kind, leanedOn, false, false));
    }

    /** As {@link #clearRoom}, for a domain whose motion along a sheet may be mirrored at others at right angles. */
    double roomAbove(Image sheet, Particle particle) {
        boolean mirrors = sheet.piece() instanceof Sheet flat && flat.aligned;
        return Math.min(largestComposite(particle.kind), room(particle, particle.kind, sheet, mirrors, false));
    }

    /** Small enough that a move within it is always the shortest way through the periodic walls. */
    private double largestComposite(Kind kind) {
        return Math.min(arena.geometry.largestShell - kind.radius, arena.space.halfPeriod / 2);
    }

    /** The copy of a piece that is nearest to a point. */
    @Nullable
    Image imageOf(Piece piece, Vec point) {
        Image nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Image image : arena.surfaces.around(point).images) {
            double distance = image.piece() == piece ? piece.distance(image.offset(point, offset)) : least;
            if (distance < least) {
                least = distance;
                nearest = image;
            }
        }
        return nearest;
    }

    private double room(Spot at, Kind kind, @Nullable Image leanedOn, boolean mirrors, boolean notes) {
        SurfaceIndex.Vicinity vicinity = arena.surfaces.around(at);
        double room = Math.min(vicinity.horizon, arena.geometry.largestShell) - kind.radius;
        for (Image image : vicinity.images) {
            if (image.piece() instanceof Sheet sheet) {
                if (at.piece == null) {
                    room = Math.min(room, roomAtSheet(sheet, image, at, kind, leanedOn, mirrors, notes));
                } else if (sheet.absorbs && kind.dimension == 2) {
                    room = Math.min(room, image.offset(at, offset).dot(sheet.normal));
                }
            } else if (image.piece() instanceof Rod other && other != at.piece && !isSame(image, leanedOn)) {
                double gap = other.distance(image.offset(at, offset)) - other.radius - kind.radius;
                room = Math.min(room, gap);
                if (notes && gap < toRod) {
                    toRod = gap;
                    rod = image;
                }
            }
        }
        return room;
    }

    private static boolean isSame(Image image, @Nullable Image other) {
        return other != null && image.center() == other.center();
    }

    private double roomAtSheet(
            Sheet sheet, Image image, Spot at, Kind kind, @Nullable Image leanedOn, boolean mirrors, boolean notes) {
        double distance = sheet.distance(image.offset(at, offset));
        if (isSame(image, leanedOn)) {
            return sheet.toOpenRim(offset);
        }
        Sheet base = leanedOn != null && leanedOn.piece() instanceof Sheet flat ? flat : null;
        boolean reactive = sheet.absorbs
                || (!sheet.isWall()
                        && sheet.isOpen(offset.dot(sheet.normal))
                        && arena.contacts.surface(kind, sheet).reacts());
        if (notes) {
            note(sheet, image, distance, reactive);
        }
        double alike = base == null ? 0 : Math.abs(base.normal.dot(sheet.normal));
        if (base != null
                && sheet.isWall()
                && alike > 1 - 1e-12
                && Math.abs(sheet.offset(base.center, offset).dot(sheet.normal)) <= arena.geometry.tolerance) {
            return Double.POSITIVE_INFINITY;
        }
        return mirrors && sheet.aligned && !reactive && alike < 0.5 ? sheet.toOpenRim(offset) : distance;
    }

    private void note(Sheet sheet, Image image, double distance, boolean reactive) {
        sheetDistance = Math.min(sheetDistance, sheet.isWall() ? sheetDistance : distance);
        if (reactive && distance < toReactiveSheet && sheet.covers(offset, 0)) {
            toReactiveSheet = distance;
            reactiveSheet = image;
        } else if (!reactive && !sheet.aligned && distance < toTiltedMirror) {
            toTiltedMirror = distance;
            tiltedMirror = image;
        }
    }
}
