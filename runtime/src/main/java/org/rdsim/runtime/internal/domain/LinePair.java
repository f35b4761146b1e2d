package org.rdsim.runtime.internal.domain;

import java.util.Objects;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RadiatingInterval;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;

/** Two mobile particles on a rod: an interval for their centre × a radiating interval for their gap, both with drift. */
final class LinePair extends Pair {
    /** In contact distances. */
    private static final double WIDEST = 60;

    LinePair(Workshop shop) {
        super(shop);
    }

    @Override
    boolean tryOpen(Particle particle) {
        Particle other = candidate(particle);
        if (other == null
                || !other.kind.mobile
                || other.piece != particle.piece
                || !(particle.piece instanceof Rod rod)) {
            return false;
        }
        double distance = couple(particle, other);
        boolean reversed = separation.dot(rod.axis) < 0;
        contact =
                arena.contacts.pair(reversed ? other.kind : particle.kind, reversed ? particle.kind : other.kind, true);
        double sigma = contact.sigma;
        start = Math.max(0, distance - sigma);
        double least = sigma + Math.max(LEAST_STEPS * particle.kind.stepLengthWith(other.kind), 1.7 * start);
        double most = Math.min(WIDEST * sigma, sigma + contact.intervals().longest());
        if (most < least || !findCommonCenter()) {
            return false;
        }
        double largest = largestSeparation(other, sigma + start, least, most, weight);
        if (largest == 0) {
            return false;
        }
        RadiatingInterval interval = contact.intervals().fit(largest - sigma);
        if (start > FARTHEST_START * interval.length()) {
            return false;
        }
        claim(other, sigma + interval.length(), rod);
        return launch(EventKind.CYLINDRICAL_PAIR, interval, 0, interval.length());
    }

    @Override
    double surfaceRoom(Spot center, Kind kind) {
        Rod rod = (Rod) Objects.requireNonNull(center.piece);
        return Math.min(
                shop.terrain.clearRoom(center, kind, null),
                shop.terrain.track.look(rod, rod.coordinate(center), kind, null));
    }

    @Override
    void place(double gap, Vec centerStep, double age) {
        separate(shop.turned.set(separation).normalize().scale(contact.sigma + gap), centerStep);
    }
}
