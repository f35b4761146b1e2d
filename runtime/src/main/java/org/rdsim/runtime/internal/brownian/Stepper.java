package org.rdsim.runtime.internal.brownian;

import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.chemistry.ReactionLayer;
import org.rdsim.runtime.internal.geometry.Bumpers;
import org.rdsim.runtime.internal.geometry.Metric;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RandomStream;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Nearby;
import org.rdsim.runtime.internal.state.Particle;

/** Takes one particle's Brownian step while all others stand still. It bounces off them and off the surfaces. */
final class Stepper implements Bumpers {
    private final Arena arena;
    private final Nearby nearby;
    private final Vec way = new Vec();
    private final Vec offset = new Vec();
    private final Spot trial = new Spot();
    private double length;
    private double radius;

    Stepper(Arena arena, Nearby nearby) {
        this.arena = arena;
        this.nearby = nearby;
    }

    /** Steps, and leaves in the list of neighbours all that were within {@code lookout} or may now be in a layer. */
    void step(Particle particle, double duration, double lookout) {
        Kind kind = particle.kind;
        draw(particle, duration);
        length = way.length();
        radius = kind.radius;
        double reach = length + (kind.hasPartners() ? ReactionLayer.WIDTH * kind.longestPairStep : 0);
        nearby.findAround(particle, Math.max(reach, lookout));
        boolean obstructed = false;
        for (int i = 0; i < nearby.size(); i++) {
            if (nearby.gap(i) < reach) {
                arena.burst(nearby.get(i));
                obstructed |= nearby.gap(i) < length;
            }
        }
        if (kind.roams && !obstructed) {
            particle.add(way);
        } else if (arena.tracer.bounce(trial.copy(particle), way, kind.homes, radius, this) && accepts(particle)) {
            particle.copy(trial);
        }
        arena.wrap(particle);
        arena.stamp(particle);
        arena.shells.shrink(particle);
        arena.tally.count(EventKind.MULTI_STEP);
    }

    private void draw(Particle particle, double duration) {
        RandomStream random = arena.random;
        double spread = Math.sqrt(2 * particle.kind.diffusion * duration);
        if (particle.piece instanceof Sheet sheet) {
            way.setScaled(sheet.u, spread * random.gaussian()).addScaled(sheet.v, spread * random.gaussian());
        } else if (particle.piece instanceof Rod rod) {
            way.setScaled(rod.axis, spread * random.gaussian() + particle.kind.drift * duration);
        } else {
            way.set(random.gaussian(), random.gaussian(), random.gaussian()).scale(spread);
        }
    }

    private boolean accepts(Particle particle) {
        Kind kind = particle.kind;
        if (particle.piece instanceof Rod rod && kind.drift != 0) {
            // Metropolis and Hastings for the density exp(vx/D); the exponent is 0 for a step that hit nothing.
            double moved = offset.setDifference(trial, particle).dot(rod.axis);
            double flown = (way.dot(rod.axis) + arena.tracer.heading.dot(rod.axis)) / 2;
            double exponent = kind.drift / kind.diffusion * (moved - flown);
            return exponent > -1e-9 || arena.random.exponential() > -exponent;
        }
        // Round a box's corner there are two ways to a neighbour, and the flight has seen only the shorter.
        for (int i = 0; i < nearby.size() && particle.piece instanceof Sheet; i++) {
            Particle other = nearby.get(i);
            if (nearby.gap(i) < length
                    && arena.metric.separation(trial, other, offset).length()
                            < (radius + other.kind.radius) * (1 - Metric.TOUCHING)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double firstHit(Spot at, Vec flight, double limit, Vec normal) {
        double first = limit;
        for (int i = 0; i < nearby.size(); i++) {
            if (nearby.gap(i) < length) {
                Particle other = nearby.get(i);
                arena.metric.separation(at, other, offset).scale(-1);
                double part = Bumpers.entry(offset, flight, radius + other.kind.radius);
                if (part < first) {
                    first = part;
                    normal.set(offset).addScaled(flight, part);
                }
            }
        }
        return first;
    }
}
