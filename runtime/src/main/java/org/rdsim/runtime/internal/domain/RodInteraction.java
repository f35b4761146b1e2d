package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.geometry.Image;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/** A bulk particle beside a cylinder, inert or binding: an interval along the axis × a radiating annulus. */
final class RodInteraction extends Orbit {
    RodInteraction(Workshop shop) {
        super(shop);
    }

    @Override
    boolean tryOpen(Particle particle) {
        Image image = shop.terrain.rod;
        if (image == null || !(image.piece() instanceof Rod near)) {
            return false;
        }
        Vec offset = image.offset(particle, shop.way);
        double toEnd = near.half - Math.abs(offset.dot(near.axis));
        double leastHalf = LEAST_STEPS * particle.kind.stepLength;
        if (toEnd < leastHalf || !approach(particle, near, offset, arena.contacts.surface(particle.kind, near))) {
            return false;
        }
        double least = leastRadius();
        double room = room(image, Math.sqrt(least * least + leastHalf * leastHalf), Double.POSITIVE_INFINITY);
        if (room == 0) {
            return false;
        }
        // The radius a at which a² + (a - start)²/2 fills the room, so that both coordinates leave at about one time.
        double balanced = (start + Math.sqrt(6 * room * room - 2 * start * start)) / 3;
        if (!fit(Math.max(least, Math.min(balanced, start + 3 * toEnd)))) {
            return false;
        }
        double half = Math.min(toEnd, Math.sqrt(room * room - annulus.outer() * annulus.outer()));
        arena.shells.enclose(particle, center, near.axis, annulus.outer(), half);
        setFreeMotion(near, particle.kind.diffusion, 0, half);
        return launch(EventKind.CYLINDRICAL_INTERACTION, annulus, contact.sigma, annulus.outer());
    }
}
