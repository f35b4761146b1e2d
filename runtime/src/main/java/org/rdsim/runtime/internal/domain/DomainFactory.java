package org.rdsim.runtime.internal.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.rdsim.runtime.internal.brownian.Multi;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.greens.CleftInterval;
import org.rdsim.runtime.internal.reaction.Reactor;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.ShellSizer;
import org.rdsim.runtime.internal.state.SimulationState;

/** Gives each idle particle its next domain: one that leans on what is close, else a Single, else the Multi. */
public final class DomainFactory {
    /** A Single smaller than this part of a Brownian step is not made. */
    private static final double LEAST_SINGLE = 1e-3;

    /** The same beside a Brownian particle, whose next steps would soon burst it. */
    private static final double LEAST_SINGLE_BY_MULTI = 1.4;

    private final SimulationState state;
    private final Multi multi;
    private final DomainContext context;
    private final Single freeSingle;
    private final Single foldedSingle;

    /** By the particle's dimension, in the order in which they are tried. */
    private final DomainPool[][] pools;

    /** Opens domains of one type, and keeps the closed ones for reuse. */
    private static final class DomainPool {
        private final DomainContext context;
        private final Function<DomainContext, PooledDomain> type;
        private final List<PooledDomain> spares = new ArrayList<>();

        DomainPool(DomainContext context, Function<DomainContext, PooledDomain> type) {
            this.context = context;
            this.type = type;
        }

        boolean tryOpen(Particle particle) {
            if (spares.isEmpty()) {
                PooledDomain domain = type.apply(context);
                domain.spares = spares;
                spares.add(domain);
            }
            // Sizing may burst others of this type, which then join the spares.
            PooledDomain domain = spares.remove(spares.size() - 1);
            boolean opened = domain.tryOpen(particle);
            if (!opened) {
                spares.add(domain);
            }
            return opened;
        }
    }

    public DomainFactory(SimulationState state, Reactor reactor, Multi multi) {
        this.state = state;
        this.multi = multi;
        context = new DomainContext(state, reactor);
        freeSingle = new Single(context, false);
        foldedSingle = new Single(context, true);
        DomainPool radialPair = new DomainPool(context, RadialPair::new);
        DomainPool mixedPair = new DomainPool(context, MixedPair2D3D::new);
        Map<CleftInteraction.Kind, CleftInterval> clefts = new HashMap<>();
        pools = new DomainPool[][] {
            {},
            {
                new DomainPool(context, CylindricalSurfacePair::new),
                new DomainPool(context, CapInteraction::new),
                new DomainPool(context, CylindricalSurfaceSink::new)
            },
            {radialPair, mixedPair, new DomainPool(context, InterfaceInteraction::new)},
            {
                radialPair,
                mixedPair,
                new DomainPool(context, shared -> new CleftInteraction(shared, clefts)),
                new DomainPool(context, shared -> new WeakPlaneInteraction(shared, false)),
                new DomainPool(context, PlanarSurfaceInteraction::new),
                new DomainPool(context, CylindricalSurfaceInteraction::new),
                new DomainPool(context, RoundSurfaceInteraction::new),
                new DomainPool(context, CurvedSurfaceInteraction::new),
                new DomainPool(context, shared -> new WeakPlaneInteraction(shared, true))
            }
        };
    }

    /** Leaves no particle idle. */
    public void assignAll() {
        for (Particle particle = state.takeIdle(); particle != null; particle = state.takeIdle()) {
            if (!particle.species.mobile) {
                continue;
            }
            if (state.brownianOnly || particle.mustStep) {
                multi.join(particle, Double.POSITIVE_INFINITY);
            } else if (!assignExact(particle)) {
                Particle walker = context.around.limitingWalker();
                if (walker != null) {
                    multi.hurry(walker, particle);
                }
                multi.join(particle, neighbourStep());
            }
        }
    }

    private boolean assignExact(Particle particle) {
        EngineSpecies species = particle.species;
        SurfaceClearance clearance = context.clearance;
        ShellSizer sizer = context.around;
        clearance.read(particle);
        boolean leans = clearance.reactivePlane != null
                || clearance.curve != null
                || clearance.filament != null
                || (species.dimension == 1 && !species.roams);
        double most = leans ? state.geometry.largestShell : clearance.singleRoom;
        Particle close;
        do {
            sizer.around(particle, most, clearance.membraneDistance);
            close = sizer.nearest;
            if (close != null && !Pair.isInviting(particle, close, sizer)) {
                close = null;
            }
        } while (close != null && freeUp(close));
        if (close != null || leans) {
            for (DomainPool pool : pools[species.dimension]) {
                if (pool.tryOpen(particle)) {
                    return true;
                }
            }
            if (close != null && sizer.nearestGap < Multi.CROWDED * species.stepLengthWith(close.species)) {
                return false;
            }
        }
        double least = (sizer.limitingWalker() != null ? LEAST_SINGLE_BY_MULTI : LEAST_SINGLE)
                * Math.min(species.stepLength, Math.sqrt(2 * species.diffusion * neighbourStep()));
        if (clearance.singleRoom < Multi.CROWDED * species.stepLength || sizer.room < least) {
            return false;
        }
        double radius = Math.min(sizer.room, Math.min(clearance.singleRoom, clearance.curveRoom));
        (clearance.mayFold(particle, radius) ? foldedSingle : freeSingle).open(particle, radius);
        return true;
    }

    private double neighbourStep() {
        Particle nearest = context.around.nearest;
        return nearest == null ? Double.POSITIVE_INFINITY : nearest.species.stepTime;
    }

    /** Makes a close neighbour idle, so that a Pair can be tried, unless it has only just had its own turn. */
    private boolean freeUp(Particle close) {
        if (close.shelled && close.since < state.now) {
            state.burst(close);
            return true;
        }
        if (close.brownian && multi.mayLeave(close)) {
            multi.drop(close);
            return true;
        }
        return false;
    }
}
