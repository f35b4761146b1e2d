package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.geometry.Image;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/** A sheet's particle near a cylinder that stands on it, with or without a disk and its particle: a radiating annulus. */
final class FootInteraction extends Orbit {
    FootInteraction(Workshop shop) {
        super(shop);
    }

    @Override
    boolean tryOpen(Particle particle) {
        Image image = shop.terrain.rod;
        if (image == null || !(image.piece() instanceof Rod near) || !(particle.piece instanceof Sheet sheet)) {
            return false;
        }
        Vec offset = image.offset(particle, shop.way);
        double along = offset.dot(near.axis);
        int end = Rod.endAt(along);
        if (near.footing(end) != sheet || Math.abs(Math.abs(along) - near.half) > near.radius) {
            return false;
        }
        second = arena.population.occupant(near.cap(end));
        if (!approach(
                particle,
                near,
                offset,
                arena.contacts.foot(particle.kind, near, end, second == null ? null : second.kind))) {
            return false;
        }
        double room = room(image, leastRadius(), sheet.toEdge(sheet.offset(center, shop.way), null));
        if (room == 0 || !fit(room)) {
            return false;
        }
        arena.shells.surround(particle, center, annulus.outer());
        return launch(EventKind.INTERFACE, annulus, contact.sigma, annulus.outer());
    }
}
