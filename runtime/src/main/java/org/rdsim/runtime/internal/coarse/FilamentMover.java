package org.rdsim.runtime.internal.coarse;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.greens.RandomStream;

/**
 * Moves a particle along a filament. The time that its path spends at an end or a site is drawn given both ends of the
 * move, as that of a Brownian bridge, so mirrors and reactions are exact for any drift and rate, one at a time.
 */
final class FilamentMover {
    private final Worker worker;
    private final CoarseState state;
    private final RandomStream random;
    private final Position position = new Position();

    FilamentMover(Worker worker) {
        this.worker = worker;
        state = worker.state;
        random = worker.random;
    }

    /** Makes one move towards a time, short enough that it cannot meet both ends. */
    void move(Points points, int slot, Filament filament, double until) {
        EngineSpecies species = points.species;
        double since = points.since[slot];
        double room = filament.length / 6;
        double longest = Math.min(room * room / (4 * species.diffusion), room / Math.abs(species.drift));
        double time = Math.min(until - since, longest);
        double variance = 2 * species.diffusion * time;
        double start = filament.coordinate(points.read(slot, position));
        double way = species.drift * time + Math.sqrt(variance) * random.gaussian();
        Event first = null;
        double stop = 0;
        int end = Filament.endAt(start + way / 2);
        if (filament.half < Double.POSITIVE_INFINITY) {
            int inward = Filament.inward(end);
            double before = Math.max(0, filament.half + inward * start);
            double after = before + inward * way;
            double pushed =
                    Math.max(0, (Math.sqrt(way * way + 2 * variance * random.exponential()) - before - after) / 2);
            way += inward * pushed;
            if (pushed > 0) {
                Site cap = filament.cap(end);
                Contact open = worker.contacts.end(species, filament, end, cap != null && state.occupant(cap) == null);
                first = earlier(
                        meet(points, slot, open, null, pushed, before, time),
                        meetHeld(points, slot, cap, pushed, before, time));
                stop = -inward * filament.half;
            }
        }
        for (int i = 0; i < filament.sinks.size(); i++) {
            Site sink = filament.sinks.get(i);
            double before = filament.way(sink.coordinate, start);
            double stay = (Math.sqrt(way * way + 2 * variance * random.exponential())
                            - Math.abs(before)
                            - Math.abs(before + way))
                    / 2;
            if (stay > 0) {
                Event met = state.occupant(sink) == null
                        ? meet(points, slot, worker.contacts.surface(species, sink), null, stay, Math.abs(before), time)
                        : meetHeld(points, slot, sink, 2 * stay, Math.abs(before), time);
                if (met != null && (first == null || met.time() < first.time())) {
                    first = met;
                    stop = start - before;
                }
            }
        }
        double coordinate = first != null ? stop : Math.max(-filament.half, Math.min(filament.half, start + way));
        position.addScaled(filament.axis, coordinate - start);
        if (first == null) {
            points.write(slot, position);
            points.since[slot] = time < longest ? until : since + time;
        } else {
            Objects.requireNonNull(first.stop()).copy(position);
            points.since[slot] = first.time();
            worker.found.add(first);
        }
    }

    private static @Nullable Event earlier(@Nullable Event one, @Nullable Event other) {
        return one == null || (other != null && other.time() < one.time()) ? other : one;
    }

    private @Nullable Event meetHeld(
            Points points, int slot, @Nullable Site site, double stay, double before, double time) {
        Points held = state.occupant(site);
        return held == null
                ? null
                : meet(points, slot, worker.contacts.pair(points.species, held.species), site, stay, before, time);
    }

    /** Reacts with the chance 1 − exp(−k·stay/D), where the stay is the path's local time times D. */
    private @Nullable Event meet(
            Points points, int slot, Contact contact, @Nullable Site held, double stay, double before, double time) {
        double diffusion = points.species.diffusion;
        Contact local = contact.channels.locallyInstant ? Worker.at(contact, position) : contact;
        if (!local.reacts() || random.exponential() * diffusion > local.channels.rate * stay) {
            return null;
        }
        double moment = contact.law.drawMoment(before, Math.sqrt(2 * diffusion * time), diffusion, random);
        return new Event(
                points.since[slot] + moment * time,
                points,
                slot,
                state.occupant(held),
                state.occupantSlot(held),
                local,
                0,
                new Position());
    }
}
