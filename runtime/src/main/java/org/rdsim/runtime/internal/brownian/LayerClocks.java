package org.rdsim.runtime.internal.brownian;

import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.chemistry.ReactionLayer;
import org.rdsim.runtime.internal.geometry.Image;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Piece;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Nearby;
import org.rdsim.runtime.internal.state.Particle;

/**
 * Draws when a Brownian particle reacts in the layers that it stands in. Of two particles, the one that moved last
 * keeps the pair's clock. The clocks have no memory, so they are simply drawn again after every move.
 */
@SuppressWarnings("NullAway.Init") // The walker is set for each draw.
final class LayerClocks {
    /** A gap below this part of the layer is contact itself, where an exact domain or a reaction left the particle. */
    private static final double AT_CONTACT = 1e-4;

    /** Why clocks are drawn. */
    enum Occasion {
        JOINED,
        MOVED,
        /** A reaction was blocked; an instant one is not tried again until something moves. */
        BLOCKED
    }

    private final Arena arena;
    private final Nearby nearby;
    private final Vec offset = new Vec();
    private final Vec scratch = new Vec();
    private final Spot probe = new Spot();
    private Walker walker;
    private Occasion occasion;
    private double wait;

    LayerClocks(Arena arena, Nearby nearby) {
        this.arena = arena;
        this.nearby = nearby;
    }

    /** The time until the walker reacts, with the contact noted in it. The list of neighbours must be its own. */
    double draw(Walker drawing, Occasion why) {
        walker = drawing;
        occasion = why;
        wait = Double.POSITIVE_INFINITY;
        walker.inLayer = false;
        Particle particle = walker.particle;
        for (int i = 0; i < nearby.size() && particle.kind.hasPartners(); i++) {
            Particle other = nearby.get(i);
            if (!other.shelled
                    && !(other.brownian && other.stamp - particle.stamp > 0)
                    && particle.kind.reactsWith(other.kind)) {
                tryPartner(particle, other);
            }
        }
        if (!particle.kind.roams) {
            trySurfaces(particle);
        }
        return wait;
    }

    private void tryPartner(Particle particle, Particle other) {
        Kind kind = particle.kind;
        double gap = arena.metric.separation(particle, other, offset).length() - kind.radius - other.kind.radius;
        if (gap >= ReactionLayer.WIDTH * kind.longestPairStep) {
            return;
        }
        Piece here = particle.piece;
        Piece there = other.piece;
        boolean reversed = false;
        if (here == null || there == null) {
            if (!isInSight(here == null ? particle : other, here == null ? there : here, here == null ? 1 : -1)) {
                return;
            }
        } else if (here instanceof Rod rod && there.rod() == rod) {
            reversed = offset.dot(rod.axis) < 0;
        } else if (here != there && !Metric.joined(here, there)) {
            return;
        }
        offer(arena.contacts.pair(reversed ? other.kind : kind, reversed ? kind : other.kind, true), gap, other);
    }

    /** Whether a bulk particle has no sheet between it and its partner, and is on an open side of the partner's. */
    private boolean isInSight(Particle bulk, @Nullable Piece partnerPiece, double sign) {
        // The way to a sheet's particle stops short of that sheet.
        scratch.setScaled(offset, partnerPiece instanceof Sheet ? sign * (1 - 1e-3) : sign);
        if (partnerPiece instanceof Sheet sheet && !sheet.isOpen(-scratch.dot(sheet.normal))) {
            return false;
        }
        return arena.geometry.plain || arena.tracer.reach(probe.copy(bulk), scratch, bulk.kind.homes);
    }

    private void trySurfaces(Particle particle) {
        double width = ReactionLayer.WIDTH * particle.kind.stepLength;
        for (Image image : arena.surfaces.around(particle).images) {
            image.offset(particle, offset);
            if (image.piece() instanceof Sheet sheet) {
                trySheet(particle, sheet, width);
            } else if (image.piece() instanceof Rod rod && particle.kind.dimension > 1) {
                tryBesideRod(particle, rod, width);
            }
        }
        if (particle.piece instanceof Rod rod) {
            tryAlongRod(particle, rod, width);
        }
    }

    private void trySheet(Particle particle, Sheet sheet, double width) {
        double height = offset.dot(sheet.normal);
        if (Math.abs(height) >= width) {
            return;
        }
        if (particle.piece == null) {
            if (sheet.covers(offset, 0) && (sheet.isWall() || sheet.isOpen(height))) {
                offer(arena.contacts.surface(particle.kind, sheet), Math.abs(height), null);
            }
        } else if (sheet.absorbs && particle.piece instanceof Sheet home) {
            double slope = home.tangent(scratch.set(sheet.normal)).length();
            // Its home may end short of the wall.
            home.offset(particle, offset).addScaled(scratch, -height / (slope * slope));
            if (home.covers(offset, arena.geometry.tolerance / slope)) {
                offer(arena.contacts.surface(particle.kind, sheet), Math.abs(height) / slope, null);
            }
        }
    }

    private void tryBesideRod(Particle particle, Rod rod, double width) {
        Kind kind = particle.kind;
        double along = offset.dot(rod.axis);
        double distance = offset.flatten(rod.axis).length();
        int end = Rod.endAt(along);
        if (particle.piece == null) {
            if (Math.abs(along) <= rod.half && distance < rod.radius + kind.radius + width) {
                offer(arena.contacts.surface(kind, rod), distance - rod.radius - kind.radius, null);
            }
        } else if (rod.footing(end) == particle.piece
                && Math.abs(Math.abs(along) - rod.half) < rod.radius
                && distance < rod.radius + kind.radius + arena.kinds.largestRadius + width) {
            Particle held = arena.population.occupant(rod.cap(end));
            Contact contact = arena.contacts.foot(kind, rod, end, held == null ? null : held.kind);
            offer(contact, distance - contact.sigma, held);
        }
    }

    private void tryAlongRod(Particle particle, Rod rod, double width) {
        double coordinate = rod.coordinate(particle);
        for (int end = 0; end < 2; end++) {
            double gap = rod.half + Rod.inward(end) * coordinate;
            if (gap < width) {
                offer(arena.contacts.end(particle.kind, rod, end, arena.population.isEmpty(rod.cap(end))), gap, null);
            }
        }
        for (int i = 0; i < rod.sinks.size(); i++) {
            Site sink = rod.sinks.get(i);
            double gap = Math.abs(rod.way(coordinate, sink.coordinate));
            if (gap < width && arena.population.isEmpty(sink)) {
                offer(arena.contacts.surface(particle.kind, sink), gap, null);
            }
        }
    }

    private void offer(Contact contact, double gap, @Nullable Particle partner) {
        ReactionLayer layer = contact.layer;
        if (!(gap < layer.width) || layer.width == 0) {
            return;
        }
        walker.inLayer = true;
        if (occasion == Occasion.BLOCKED && layer.rate == Double.POSITIVE_INFINITY) {
            return;
        }
        boolean atContact = occasion == Occasion.JOINED && gap < AT_CONTACT * layer.width;
        double time = atContact && rebinds(layer, partner) ? 0 : arena.random.exponential() / layer.rate;
        if (time < wait) {
            wait = time;
            walker.contact = contact;
            walker.partner = partner;
            walker.partnerStamp = partner == null ? 0 : partner.stamp;
        }
    }

    /** The layer's rate leaves out the quick returns of a pair that starts at contact, so each contact draws its own. */
    private boolean rebinds(ReactionLayer layer, @Nullable Particle partner) {
        Particle particle = walker.particle;
        particle.mustStep = true;
        if (partner != null && partner.idle) {
            partner.mustStep = true;
        }
        boolean decided = partner == null ? particle.rebindsSurface : particle.rebindsSibling && partner.rebindsSibling;
        return decided || arena.random.uniform() >= layer.escape;
    }
}
