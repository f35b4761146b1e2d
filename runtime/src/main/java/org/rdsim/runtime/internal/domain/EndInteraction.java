package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RadiatingInterval;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/**
 * A rod's particle near something fixed that it cannot pass: an end, with or without a cap or a sheet to bind to, or an
 * immobile particle such as a disk's. One radiating interval, with drift.
 */
final class EndInteraction extends Composite {
    private final Vec away = new Vec();

    EndInteraction(Workshop shop) {
        super(shop);
    }

    @Override
    boolean tryOpen(Particle particle) {
        if (!(particle.piece instanceof Rod rod)) {
            return false;
        }
        Kind kind = particle.kind;
        Track track = shop.terrain.track;
        start = track.look(rod, rod.coordinate(particle), kind, null);
        int way = track.nearerWay();
        first = particle;
        Particle fixed = shop.around.nearest;
        if (fixed != null && !fixed.kind.mobile && fixed.piece != null && fixed.piece.rod() == rod) {
            double offset = arena.space.between(particle, fixed, away).dot(rod.axis);
            double gap = Math.max(0, Math.abs(offset) - kind.radius - fixed.kind.radius);
            if (gap < start && liesAlong(rod, away)) {
                second = fixed;
                start = gap;
                way = Rod.endAt(offset);
                contact = arena.contacts.pair(way == 0 ? fixed.kind : kind, way == 0 ? kind : fixed.kind, true);
                return open(
                        rod,
                        way,
                        fixed.piece instanceof Site ? EventKind.MIXED_PAIR_1D_CAP : EventKind.CYLINDRICAL_PAIR);
            }
        }
        if (track.sink[way] != null || start > shop.around.room) {
            return false;
        }
        second = null;
        contact = arena.contacts.end(kind, rod, way, arena.population.isEmpty(rod.cap(way)));
        return open(rod, way, EventKind.CAP_INTERACTION);
    }

    private boolean open(Rod rod, int way, EventKind eventKind) {
        Kind kind = first.kind;
        double need = Math.max(start, LEAST_STEPS * kind.stepLength);
        double room = Math.min(shop.terrain.track.distance[1 - way], shop.terrain.clearRoom(first, kind, null));
        if (room >= need) {
            room = second == null
                    ? Math.min(room, shop.around.room)
                    : shop.about.about(first, first, 0, second, need, room);
        }
        if (room < need) {
            return false;
        }
        RadiatingInterval interval = contact.intervals().fit(start + room);
        double length = interval.length();
        if (start > FARTHEST_START * length) {
            return false;
        }
        away.setScaled(rod.axis, Rod.inward(way));
        shop.spot.copy(first).addScaled(away, length / 2 - start);
        arena.space.wrap(shop.spot);
        arena.shells.surround(first, shop.spot, length / 2);
        return launch(eventKind, interval, 0, length);
    }

    @Override
    void place(double gap, Vec none, double age) {
        first.addScaled(away, gap - start);
    }
}
