package org.rdsim.runtime.internal.domain;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.Exit;
import org.rdsim.runtime.internal.greens.SinkInterval;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/**
 * A filament's particle near an empty disk that it may pass over: an interval with a sink in the middle, with drift.
 */
final class CylindricalSurfaceSink extends CompositeDomain {
    private final Vec axis = new Vec();

    CylindricalSurfaceSink(DomainContext context) {
        super(context);
    }

    @Override
    boolean tryOpen(Particle particle) {
        if (!(particle.structure instanceof Filament filament)) {
            return false;
        }
        EngineSpecies species = particle.species;
        FilamentClearance alongFilament = context.clearance.alongFilament;
        double coordinate = filament.coordinate(particle);
        double distance = alongFilament.look(filament, coordinate, species, null);
        Site sink = alongFilament.sink[alongFilament.nearerWay()];
        if (sink == null) {
            return false;
        }
        double room = Math.min(context.around.room, context.clearance.clearRoom(particle, species, null)) - distance;
        room = Math.min(room, alongFilament.look(filament, sink.coordinate, species, sink));
        if (room < Math.max(distance, LEAST_STEPS * species.stepLength)) {
            return false;
        }
        contact = context.local(state.contacts.surface(species, sink), particle, null);
        SinkInterval interval = contact.sinks().fit(room);
        double half = interval.halfLength();
        if (distance > FARTHEST_START * half) {
            return false;
        }
        first = particle;
        start = filament.way(sink.coordinate, coordinate);
        axis.set(filament.axis);
        context.position.copy(particle).addScaled(axis, -start);
        state.space.wrap(context.position);
        state.shells.surround(particle, context.position, half);
        return launch(EventKind.SINK, interval, -half, half);
    }

    @Override
    @Nullable
    Contact contactAt(Exit exit) {
        return exit == Exit.SINK ? contact : null;
    }

    @Override
    void place(double coordinate, Vec none, double age) {
        first.addScaled(axis, coordinate - start);
    }
}
