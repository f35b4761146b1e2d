package org.rdsim.benchmarks.internal.jmh;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.rdsim.benchmarks.internal.scenario.Scenarios;
import org.rdsim.model.Model;
import org.rdsim.model.Reaction;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.SurfaceIndex;
import org.rdsim.runtime.internal.state.IntList;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/** The shells and their index, in a bulk whose particles lie 100 nm apart on average. */
@SuppressWarnings("NullAway.Init")
public class NeighbourSearchBenchmark extends Microbenchmark {
    private static final double SHELL_RADIUS = 30e-9;
    private static final double REACH = 60e-9;

    private final Position position = new Position();
    private final IntList found = new IntList();
    private SimulationState state;

    @Param({"100", "1000", "1000000"})
    public int particles;

    @Setup
    public void fill() {
        Model model = Scenarios.atFixedDensity(particles).model();
        Geometry geometry = new Geometry(model.world(), List.of());
        SpeciesTable speciesTable = new SpeciesTable(model, geometry);
        double[] rates = model.reactions().stream().mapToDouble(Reaction::rate).toArray();
        Chemistry chemistry = new Chemistry(speciesTable, rates);
        state = new SimulationState(
                geometry, new SurfaceIndex(geometry, REACH), speciesTable, chemistry, particles, false);
        EngineSpecies species = speciesTable.named("A");
        double side = model.world().size().x();
        for (int id = 0; id < particles; id++) {
            position.set(side * random.uniform(), side * random.uniform(), side * random.uniform());
            state.shells.surround(state.add(species, position, id), position, SHELL_RADIUS);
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
        position.set(random.uniform() - 0.5, random.uniform() - 0.5, random.uniform() - 0.5);
        particle.addScaled(position.normalize(), SHELL_RADIUS);
        state.wrap(particle);
        int neighbours = searchRound(particle);
        state.shells.surround(particle, particle, SHELL_RADIUS);
        return neighbours;
    }

    private Particle anyParticle() {
        return state.population.at(random.below(particles));
    }

    private int searchRound(Particle particle) {
        found.size = 0;
        state.shells.search(particle.species.layer, particle, REACH, found);
        return found.size;
    }
}
