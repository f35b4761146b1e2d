package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.Exit;
import org.rdsim.runtime.internal.greens.SinkInterval;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/** A rod's particle near an empty disk that it may pass over: an interval with a sink in the middle, with drift. */
final class SinkInteraction extends Composite {
    private final Vec axis = new Vec();

    SinkInteraction(Workshop shop) {
        super(shop);
    }

    @Override
    boolean tryOpen(Particle particle) {
        if (!(particle.piece instanceof Rod rod)) {
            return false;
        }
        Kind kind = particle.kind;
        Track track = shop.terrain.track;
        double coordinate = rod.coordinate(particle);
        double distance = track.look(rod, coordinate, kind, null);
        Site sink = track.sink[track.nearerWay()];
        if (sink == null) {
            return false;
        }
        double room = Math.min(shop.around.room, shop.terrain.clearRoom(particle, kind, null)) - distance;
        room = Math.min(room, track.look(rod, sink.coordinate, kind, sink));
        if (room < Math.max(distance, LEAST_STEPS * kind.stepLength)) {
            return false;
        }
        contact = arena.contacts.surface(kind, sink);
        SinkInterval interval = contact.sinks().fit(room);
        double half = interval.halfLength();
        if (distance > FARTHEST_START * half) {
            return false;
        }
        first = particle;
        start = rod.way(sink.coordinate, coordinate);
        axis.set(rod.axis);
        shop.spot.copy(particle).addScaled(axis, -start);
        arena.space.wrap(shop.spot);
        arena.shells.surround(particle, shop.spot, half);
        return launch(EventKind.SINK, interval, -half, half);
    }

    @Override
    Exit reaction() {
        return Exit.SINK;
    }

    @Override
    void place(double coordinate, Vec none, double age) {
        first.addScaled(axis, coordinate - start);
    }
}
