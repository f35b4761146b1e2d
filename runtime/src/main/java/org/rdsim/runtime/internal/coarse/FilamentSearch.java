package org.rdsim.runtime.internal.coarse;

import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RandomStream;

/** Finds the filaments within range of bulk particles, and the feet within that of a membrane's particles. */
final class FilamentSearch {
    private final Worker worker;
    private final CoarseState state;
    private final RandomStream random;
    private final Position high = new Position();
    private final Position low = new Position();
    private final Position probe = new Position();
    private final Vec way = new Vec();

    FilamentSearch(Worker worker) {
        this.worker = worker;
        state = worker.state;
        random = worker.random;
    }

    void search(Points points, int from, int to) {
        for (int slot = from; slot < to; slot++) {
            points.read(slot, high);
            for (PeriodicImage image : state.plan.surfaces.around(high).images) {
                if (points.isAlive(slot) && image.structure() instanceof Filament filament) {
                    atFilament(points, slot, filament, image.offset(high, way));
                }
            }
        }
    }

    private void atFilament(Points points, int slot, Filament filament, Vec fromMiddle) {
        double along = fromMiddle.dot(filament.axis);
        int end = Filament.endAt(along);
        boolean onFooting = high.structure != null && high.structure == filament.footing(end);
        if (!onFooting && (high.structure != null || Math.abs(along) > filament.half)) {
            return;
        }
        Site cap = onFooting ? filament.cap(end) : null;
        Points held = state.occupant(cap);
        Contact contact = onFooting
                ? worker.contacts.foot(points.species, filament, end, held == null ? null : held.species)
                : worker.contacts.surface(points.species, filament);
        if (!contact.reacts()) {
            return;
        }
        Range range = worker.range(contact, points.species);
        fromMiddle.addScaled(filament.axis, onFooting ? Filament.inward(end) * filament.half : -along);
        if (fromMiddle.length() < range.radius) {
            low.set(high).addScaled(fromMiddle, -1);
            low.structure = cap != null ? cap : filament;
            contact = Worker.at(contact, low);
            if (contact.reacts()
                    && (onFooting
                            || worker.tracer.reach(probe.copy(high), fromMiddle.scale(-1), points.species.homes))) {
                worker.offer(
                        random.exponential() / range.lambda(contact.channels.rate, state.level),
                        points,
                        slot,
                        held,
                        state.occupantSlot(cap),
                        contact,
                        0);
            }
        }
    }
}
