package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RadiatingShell;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/** A Pair in the bulk (ball × shell), or on a sheet or across a seam (disc × annulus). */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
final class RadialPair extends Pair {
    /** In contact distances. Beyond this the particles are better off as Singles. */
    private static final double WIDEST = 17.01;

    private RadiatingShell shell;

    RadialPair(Workshop shop) {
        super(shop);
    }

    @Override
    boolean tryOpen(Particle particle) {
        Particle other = candidate(particle);
        if (other == null || !sharesHome(particle, other)) {
            return false;
        }
        contact = arena.contacts.pair(particle.kind, other.kind, true);
        double sigma = contact.sigma;
        start = Math.max(sigma, couple(particle, other));
        if (!findCommonCenter()) {
            return false;
        }
        double least = sigma + Math.max(THINNEST * sigma, 2 * (start - sigma));
        double largest = largestSeparation(other, start, least, Math.max(least, WIDEST * sigma), weight);
        RadiatingShell fitted = largest == 0 ? null : contact.shells().fit(largest);
        if (fitted == null || start - sigma > FARTHEST_START * (fitted.outer() - sigma)) {
            return false;
        }
        shell = fitted;
        claim(other, shell.outer(), particle.piece);
        return launch(eventKind(other), shell, sigma, shell.outer());
    }

    /** Over a seam both must be free to cross it. */
    private static boolean sharesHome(Particle particle, Particle other) {
        return particle.piece == other.piece
                || (Metric.joined(particle.piece, other.piece) && particle.kind.homes.equals(other.kind.homes));
    }

    private EventKind eventKind(Particle other) {
        if (first.piece == null) {
            return EventKind.PAIR;
        }
        boolean crosses = first.shellAxis == null || (other.shelled && other.shellAxis == null);
        return crosses ? EventKind.PLANAR_TRANSITION_PAIR : EventKind.PLANAR_PAIR;
    }

    @Override
    double surfaceRoom(Spot center, Kind kind) {
        double room = shop.terrain.clearRoom(center, kind, null);
        if (center.piece instanceof Sheet sheet) {
            Vec offset = sheet.offset(center, shop.way);
            room = Math.min(room, Math.min(sheet.flatRadius(offset), sheet.toEdge(offset, kind.homes)));
        }
        return room;
    }

    @Override
    void place(double distance, Vec centerStep, double age) {
        double angle = shell.drawAngle(start, distance, age, arena.workspace);
        Vec normal = first.piece instanceof Sheet sheet ? sheet.normal : null;
        separate(shop.turn(shop.way.set(separation).normalize(), angle, normal).scale(distance), centerStep);
    }
}
