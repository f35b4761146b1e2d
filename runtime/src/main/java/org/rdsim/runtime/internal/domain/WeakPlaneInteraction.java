package org.rdsim.runtime.internal.domain;

import java.util.ArrayList;
import java.util.List;
import org.rdsim.runtime.internal.brownian.Multi;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.PlanarSurface;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/**
 * A bulk particle by planes that bind it so weakly that they are nearly mirrors. It moves as a mirrored Single, and
 * each plane with the rate k lies under a layer of depth ε in which it binds at the rate k/ε. So the domain pauses at
 * that rate to see whether the particle is in a layer. No chance errs by more than kε/2D, which is kept to the 1e-6 of
 * any sampler.
 */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
final class WeakPlaneInteraction extends PooledDomain {
    /** The largest kε/D. */
    private static final double ERROR = 2e-6;

    /** The layer is this part of the domain's radius, within the next two parts of the particle's. */
    private static final double LAYER = 1e-3;

    private static final double THINNEST = 1e-5;
    private static final double THICKEST = 0.01;

    /** It beats a {@link PlanarSurfaceInteraction} if the particle goes this part of its room between pauses. */
    private static final double PAYS = 0.5;

    private final DomainContext context;
    private final SimulationState state;
    private final boolean lastResort;
    private final List<PeriodicImage> planes = new ArrayList<>();
    private final List<Contact> contacts = new ArrayList<>();
    private final Vec way = new Vec();
    private double rate;
    private double depth;
    private double pauseTime;
    private boolean pauses;

    /** As a last resort it need only beat a plain Single, or Brownian steps. */
    WeakPlaneInteraction(DomainContext context, boolean lastResort) {
        this.context = context;
        this.lastResort = lastResort;
        state = context.state;
    }

    @Override
    boolean tryOpen(Particle particle) {
        SurfaceClearance clearance = context.clearance;
        EngineSpecies species = particle.species;
        double room = context.around.room;
        if (clearance.reactivePlane == null
                || room <= clearance.singleRoom
                || room < Multi.CROWDED * species.stepLength) {
            return false;
        }
        double thickest = Math.max(THINNEST * species.radius, Math.min(THICKEST * species.radius, LAYER * room));
        double wanted =
                lastResort ? 2 * Math.max(clearance.singleRoom, Multi.CROWDED * species.stepLength) : PAYS * room;
        // Between pauses it goes √(6ε/h), where h = k/D.
        double strongest = Math.min(Math.sqrt(6 * ERROR) / wanted, 6 * thickest / (wanted * wanted));
        if (clearance.reactiveStrength > strongest) {
            return false;
        }
        room = Math.min(room, clearance.roomAmongMirrors(particle, strongest));
        if (room <= Math.max(clearance.singleRoom, Multi.CROWDED * species.stepLength)) {
            return false;
        }
        double greatest = listPlanes(particle, room);
        depth = Math.max(1e3 * state.space.skin, Math.min(thickest, ERROR * species.diffusion / greatest));
        double exitTime = context.freeMotion.drawExitTime(null, species.diffusion, 0, room);
        pauseTime = state.random.exponential() * depth / rate;
        pauses = pauseTime < exitTime;
        particle.domain = this;
        particle.since = state.now;
        state.shells.surround(particle, particle, room);
        state.schedule(particle, pauses ? pauseTime : exitTime);
        return true;
    }

    /** Gives the greatest of their rates. */
    private double listPlanes(Particle particle, double room) {
        planes.clear();
        contacts.clear();
        rate = 0;
        double greatest = 0;
        for (PeriodicImage image : state.surfaces.around(particle).images) {
            if (image.structure() instanceof PlanarSurface plane
                    && !plane.isWall()
                    && plane.distance(image.offset(particle, way)) < room) {
                Contact contact = state.contacts.membrane(particle.species, plane, way.dot(plane.normal) >= 0 ? 1 : -1);
                if (contact.reacts()) {
                    planes.add(image);
                    contacts.add(contact);
                    rate += contact.channels.rate;
                    greatest = Math.max(greatest, contact.channels.rate);
                }
            }
        }
        return greatest;
    }

    @Override
    public void fire(Particle particle) {
        state.tally.count(EventKind.WEAK_INTERACTION, particle.species);
        if (!pauses) {
            move(
                    particle,
                    context.freeMotion.drawExit(null, particle, particle.species.diffusion, 0, particle.extent, way));
            close(particle);
            return;
        }
        int chosen = 0;
        for (double mark = state.random.uniform() * rate; chosen < planes.size() - 1; chosen++) {
            mark -= contacts.get(chosen).channels.rate;
            if (mark < 0) {
                break;
            }
        }
        move(particle, survivor(particle, pauseTime));
        // The image is that of the place before it is wrapped.
        PeriodicImage image = planes.get(chosen);
        boolean inLayer = !Double.isNaN(((Membrane) image.structure()).height(image.offset(particle, way), depth));
        close(particle);
        if (inLayer) {
            context.reactor.meet(contacts.get(chosen), particle, null);
        }
    }

    @Override
    public void burst(Particle particle) {
        move(particle, survivor(particle, state.now - particle.since));
        close(particle);
    }

    private Vec survivor(Particle particle, double age) {
        return context.freeMotion.drawSurvivor(
                null, particle, particle.species.diffusion, 0, particle.extent, age, way);
    }

    private void move(Particle particle, Vec by) {
        state.tracer.fold(particle, by, particle.species.homes);
    }

    private void close(Particle particle) {
        state.release(particle);
        spares.add(this);
    }
}
