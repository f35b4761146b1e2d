package org.rdsim.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.model.Model;

class SimulationTest {
    private static Model model(String more) {
        return ModelCompiler.compile("decay.rd", """
                        world { size = 4 um }
                        plane P { z = 1 um }
                        region R { from = (0, 0, 0) um, to = (1, 4, 4) um }
                        species A { radius = 2 nm, D = 0.01 um^2/s }
                        species S on P { radius = 2 nm, D = 0.01 um^2/s }
                        reaction A -> 0 @ 2 /s
                        add 400 of A
                        add 3 of S
                        observe count left { of = A, in = R }
                        run { until = 0.1 s, seed = 3 }
                        """ + more, Map.of()).orThrow();
    }

    @Test
    void stepsPastTheModelsEndAndShowsItsParticles() {
        Simulation simulation = Simulation.start(model(""), 1);
        simulation.advanceTo(0.5);
        double survival = Math.exp(-1);
        assertEquals(0.5, simulation.time());
        assertEquals(400 * survival, simulation.count("A"), 4 * Math.sqrt(400 * survival * (1 - survival)));
        List<Particle> particles = simulation.particles();
        assertEquals(simulation.counts().get("A") + 3, particles.size());
        for (Particle particle : particles) {
            assertEquals(particle.species().equals("S") ? "P" : null, particle.surface());
        }
        long left = particles.stream()
                .filter(one -> one.surface() == null && one.position().x() <= 1e-6)
                .count();
        assertEquals(Map.of("A", particles.size() - 3.0, "S", 3.0, "left", (double) left), simulation.observe());
        assertThrows(IllegalArgumentException.class, () -> simulation.advanceTo(0.4));
        assertThrows(IllegalArgumentException.class, () -> simulation.count("B"));
    }

    private static List<Particle> particlesAfter(long seed, int steps) {
        Simulation simulation = Simulation.start(model(""), seed);
        for (int step = 1; step <= steps; step++) {
            simulation.advanceTo(0.125 * step / steps);
            simulation.counts();
        }
        return simulation.particles();
    }

    @Test
    void theSeedDecidesTheRunAndCountingDoesNotDisturbIt() {
        assertEquals(particlesAfter(1, 1), particlesAfter(1, 8));
        assertNotEquals(particlesAfter(1, 1), particlesAfter(2, 1));
    }

    @Test
    void aStopConditionEndsIt() {
        Simulation simulation = Simulation.start(model("stop when A <= 390"), 1);
        simulation.advanceTo(1);
        double end = simulation.time();
        simulation.advanceTo(2);
        assertTrue(simulation.stopped() && end < 1);
        assertEquals(end, simulation.time());
        assertEquals(390, simulation.count("A"));
    }

    @Test
    void aWholeRunGoesIntoAnEmptyFolderOnly(@TempDir Path folder) throws IOException {
        Simulation.run(model(""), folder);
        assertEquals(102, Files.readAllLines(folder.resolve("counts.csv")).size());
        assertThrows(IllegalArgumentException.class, () -> Simulation.run(model(""), folder));
    }
}
