package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.Contacts;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Tracer;
import org.rdsim.runtime.internal.greens.RandomStream;

/** What one thread needs to move particles and to find their reactions. It changes nothing but those particles. */
final class Worker {
    final CoarseState state;
    final RandomStream random;
    final Tracer tracer;
    final Metric metric;
    final Contacts contacts;
    final Mover mover;
    final PairSearch search;
    final FilamentSearch filaments;

    /** The reactions found since they were last taken. */
    final List<Event> found = new ArrayList<>();

    private final Map<Contact, Range> ranges = new HashMap<>();
    private @Nullable Chemistry rangesFor;

    Worker(CoarseState state, RandomStream random) {
        this.state = state;
        this.random = random;
        tracer = new Tracer(state.plan.geometry, state.plan.surfaces);
        metric = new Metric(state.plan.geometry.space);
        contacts = new Contacts(state.chemistry);
        mover = new Mover(this);
        search = new PairSearch(this);
        filaments = new FilamentSearch(this);
    }

    Range range(Contact circle, EngineSpecies species) {
        if (rangesFor != contacts.chemistry()) {
            rangesFor = contacts.chemistry();
            ranges.clear();
        }
        return ranges.computeIfAbsent(circle, key -> state.plan.ranges.of(circle, species, contacts.chemistry()));
    }

    /** Ends a move that has met something, after a part of its time. */
    void stopMove(Points points, int slot, Position at, Contact met, double moment, double until) {
        points.since[slot] += moment * (until - points.since[slot]);
        found.add(new Event(points.since[slot], points, slot, null, 0, met, 0, new Position().copy(at)));
    }

    /** Notes a reaction that is due after a wait, if that ends within the step. */
    void offer(
            double wait, Points points, int slot, @Nullable Points other, int otherSlot, Contact contact, double side) {
        if (state.now + wait < state.stepEnd) {
            found.add(new Event(state.now + wait, points, slot, other, otherSlot, contact, side, null));
        }
    }

    /** A contact without the reactions whose regions do not hold a place. */
    static Contact at(Contact contact, Position place) {
        if (!contact.channels.local) {
            return contact;
        }
        BitSet kept = new BitSet();
        for (int i = 0; i < contact.channels.rules.size(); i++) {
            kept.set(i, contact.channels.rules.get(i).happensAt(place));
        }
        return contact.only(kept);
    }
}
