package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RandomStream;

/** Moves particles, each on its own. One that reacts with a surface stops there, and leaves an {@link Event}. */
final class Mover {
    /** A particle that a curved membrane has released starts with this part of a step; see {@link #release}. */
    private static final double FIRST_PART = 0.02;

    /** The variance of an angle up to which a move by the tangent slows diffusion by under 0.1%. */
    private static final double SHORT_ON_SPHERE = 4e-4;

    private final Worker worker;
    private final CoarsePlan plan;
    private final RandomStream random;
    private final BulkMover inBulk;
    private final FilamentMover onFilaments;
    private final Position position = new Position();
    private final Position foot = new Position();
    private final Vec normal = new Vec();
    private final Vec way = new Vec();
    private final List<Membrane> absorbingWalls = new ArrayList<>();

    Mover(Worker worker) {
        this.worker = worker;
        plan = worker.state.plan;
        random = worker.random;
        inBulk = new BulkMover(worker);
        onFilaments = new FilamentMover(worker);
        for (Structure structure : plan.geometry.structures) {
            if (structure instanceof Membrane wall && wall.absorbs) {
                absorbingWalls.add(wall);
            }
        }
    }

    /** Brings a run of slots to a time. */
    void moveAll(Points points, int from, int to, double until) {
        if (points.species.dimension == 3) {
            inBulk.move(points, from, to, until);
            return;
        }
        List<Structure> homes = points.species.structures;
        if (homes.size() == 1
                && homes.get(0) instanceof Membrane round
                && round.sphereRadius() > 0
                && round.liesInside()
                && absorbingWalls.isEmpty()) {
            onSphere(points, from, to, round, until);
        }
        for (int slot = from; slot < to; slot++) {
            move(points, slot, until);
        }
    }

    /**
     * Makes the moves that are short beside a sphere's radius, along its tangent and back onto it. By symmetry that
     * keeps an even density even.
     */
    private void onSphere(Points points, int from, int to, Membrane sphere, double until) {
        double[] place = points.place;
        Vec center = sphere.center;
        double radius = sphere.sphereRadius();
        double perTime = 2 * points.species.diffusion / (radius * radius);
        for (int slot = from; slot < to; slot++) {
            double variance = perTime * (until - points.since[slot]);
            if (variance > 0 && variance < SHORT_ON_SPHERE) {
                long bits = random.bits();
                normal.set(place[3 * slot], place[3 * slot + 1], place[3 * slot + 2])
                        .addScaled(center, -1)
                        .scale(1 / radius);
                way.set(NormalTable.value(bits, 0), NormalTable.value(bits, 1), NormalTable.value(bits, 2))
                        .scale(Math.sqrt(variance))
                        .flatten(normal)
                        .add(normal);
                way.scale(radius / way.length()).add(center);
                points.moveTo(slot, way.x, way.y, way.z);
                points.since[slot] = until;
            }
        }
    }

    /**
     * Moves a particle that starts at a surface. A curved one errs in the chance to rebind from exactly there, so the
     * first moves are short.
     */
    void release(Points points, int slot, double until) {
        double part = mayRebindOnCurve(points, slot) ? FIRST_PART * plan.step : Double.POSITIVE_INFINITY;
        while (points.since[slot] < until && move(points, slot, Math.min(until, points.since[slot] + part))) {
            part *= 2;
        }
    }

    private boolean mayRebindOnCurve(Points points, int slot) {
        if (points.species.dimension < 3 || !plan.meetsMembranes.get(points.species.index)) {
            return false;
        }
        for (PeriodicImage image : plan.surfaces.around(points.read(slot, position)).images) {
            if (image.structure() instanceof Membrane membrane
                    && !membrane.isFlat()
                    && membrane.clearance(image.offset(position, way)) < plan.geometry.space.tolerance
                    && worker.contacts.membrane(points.species, membrane, 0).reacts()) {
                return true;
            }
        }
        return false;
    }

    /** Brings a particle to a time. False if it stopped before, to react. */
    boolean move(Points points, int slot, double until) {
        EngineSpecies species = points.species;
        int events = worker.found.size();
        if (species.dimension == 3 && species.mobile) {
            inBulk.move(points, slot, slot + 1, until);
        }
        while (worker.found.size() == events && species.mobile && points.since[slot] < until) {
            points.read(slot, position);
            if (position.structure instanceof Filament filament) {
                onFilaments.move(points, slot, filament, until);
            } else {
                moveOnMembrane(points, slot, (Membrane) Objects.requireNonNull(position.structure), until);
            }
        }
        return worker.found.size() == events;
    }

    /** Makes one move towards a time. */
    private void moveOnMembrane(Points points, int slot, Membrane membrane, double target) {
        EngineSpecies species = points.species;
        double longest =
                Math.min(plan.longestMove, plan.speciesTable.steps.widestInCurve(membrane.discScale(position)) * 0.8);
        double until = Math.min(target, points.since[slot] + longest * longest / (2 * species.diffusion));
        double spread = Math.sqrt(2 * species.diffusion * (until - points.since[slot]));
        foot.copy(position);
        membrane.along(position, spread * random.gaussian(), spread * random.gaussian(), way);
        worker.tracer.fold(position, way, species.homes);
        for (int i = 0; i < absorbingWalls.size(); i++) {
            Membrane wall = absorbingWalls.get(i);
            // A mirrored move ends here with or without a bounce, and a path with none may still touch the wall.
            double gaps = membrane.distanceToWall(foot, wall)
                    * ((Membrane) Objects.requireNonNull(position.structure)).distanceToWall(position, wall);
            if (random.uniform() * (1 + Math.exp(2 * gaps / (spread * spread))) < 2) {
                worker.stopMove(
                        points, slot, position, worker.contacts.membrane(species, wall, 0), random.uniform(), until);
                return;
            }
        }
        points.write(slot, position);
        points.since[slot] = until;
    }
}
