package org.rdsim.benchmarks.internal.jmh;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.rdsim.benchmarks.internal.scenario.Scenarios;
import org.rdsim.model.Model;
import org.rdsim.model.Reaction;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.chemistry.Kinds;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.SurfaceIndex;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.IntList;
import org.rdsim.runtime.internal.state.Particle;

/** The shells and their cell grid, in a bulk whose particles lie 100 nm apart on average. */
@SuppressWarnings("NullAway.Init")
public class NeighbourSearchBenchmark extends Microbenchmark {
    private static final double SHELL_RADIUS = 30e-9;
    private static final double REACH = 60e-9;

    private final Spot spot = new Spot();
    private final IntList found = new IntList();
    private Arena arena;

    @Param({"100", "1000", "1000000"})
    public int particles;

    @Setup
    public void fill() {
        Model model = Scenarios.atFixedDensity(particles).model();
        Geometry geometry = new Geometry(model.world(), List.of());
        Kinds kinds = new Kinds(model, geometry);
        double[] rates = model.reactions().stream().mapToDouble(Reaction::rate).toArray();
        Chemistry chemistry = new Chemistry(model, kinds, rates);
        arena = new Arena(geometry, new SurfaceIndex(geometry, REACH), kinds, chemistry, particles, false);
        Kind kind = kinds.named("A");
        double side = model.world().size().x();
        for (int id = 0; id < particles; id++) {
            spot.set(side * random.uniform(), side * random.uniform(), side * random.uniform());
            arena.shells.surround(arena.add(kind, spot, id), spot, SHELL_RADIUS);
        }
    }

    /** Lists the shells near a particle. */
    @Benchmark
    public int search() {
        return searchRound(anyParticle());
    }

    /** What an ordinary event asks: a particle steps to its shell's edge, looks round, and gets a new shell. */
    @Benchmark
    public int moveAndSearch() {
        Particle particle = anyParticle();
        spot.set(random.uniform() - 0.5, random.uniform() - 0.5, random.uniform() - 0.5);
        particle.addScaled(spot.normalize(), SHELL_RADIUS);
        arena.wrap(particle);
        int neighbours = searchRound(particle);
        arena.shells.surround(particle, particle, SHELL_RADIUS);
        return neighbours;
    }

    private Particle anyParticle() {
        return arena.population.at(random.below(particles));
    }

    private int searchRound(Particle particle) {
        found.size = 0;
        arena.shells.search(particle.kind.layer, particle, REACH, found);
        return found.size;
    }
}
