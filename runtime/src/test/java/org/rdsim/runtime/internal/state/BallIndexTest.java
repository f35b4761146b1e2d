package org.rdsim.runtime.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Vec;

/** Holds the search for neighbours to a look at every particle, while shells of very unlike sizes come, move and go. */
class BallIndexTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({
        "40, periodic, 1000, 1000, 3",
        "900, reflecting, 1000, 1000, 12",
        "900, periodic, 30, 1000, 3",
        "7000, periodic, 1000, 1000, 1",
        "4000, reflecting, 30, 1000, 12",
        "3000, periodic, 1000, 100, 1",
        "3000, periodic, 1000, 1000, 300"
    })
    void findsJustTheShellsThatReachIntoABall(int count, String walls, double height, double cluster, int kinds) {
        TestState test = new TestState("""
                world { size = (1000, 700, %s) nm, boundary = %s, exclusion = reactive }
                species S[0..%d] { radius = 0.1 nm, D = 1 um^2/s }
                for n in 0..%3$d { reaction S[n] + S[min(n + 1, %3$d)] -> 0 @ 1e-9 um^3/s }
                """.formatted(height, walls, kinds - 1));
        SimulationState state = test.state;
        List<Particle> particles = new ArrayList<>();
        Position point = new Position();
        int met = 0;
        for (int step = 0; step < 6 * count + 3000; step++) {
            double within = step % 3 == 0 ? 1000 : cluster;
            point.set(
                    random.nextDouble(within),
                    random.nextDouble(Math.min(within, 700)),
                    random.nextDouble(Math.min(within, height)));
            if (particles.size() < (step < 5 * count ? count : count / 5)) {
                particles.add(test.add("S[" + random.nextInt(kinds) + "]", point.x, point.y, point.z));
                continue;
            }
            Particle particle = particles.get(random.nextInt(particles.size()));
            if (step % 5 == 0 || step > 5 * count) {
                particles.remove(particle);
                state.remove(particle);
            } else {
                state.shells.surround(particle, point.copy(particle), length());
                particle.shelled = false;
            }
            if (step % (3 + count / 50) == 0) {
                met += compare(
                        state,
                        particles,
                        particle.species,
                        particle,
                        step % 2 == 0 ? length() : random.nextDouble(900e-9));
            }
        }
        assertTrue(met > 100, "met " + met);
    }

    /** From 0.3 nm to 300 nm, and mostly short. */
    private double length() {
        return 0.3e-9 * Math.pow(1000, Math.pow(random.nextDouble(), 5));
    }

    private static int compare(
            SimulationState state, List<Particle> all, EngineSpecies viewer, Vec point, double radius) {
        Vec way = new Vec();
        List<Integer> expected = all.stream()
                .filter(other -> viewer.sees(other.species))
                .filter(other -> state.space
                                .between(point, state.shells.centerOf(other, way), way)
                                .length()
                        < radius + state.shells.bound(other))
                .map(other -> other.slot)
                .sorted()
                .toList();
        IntList found = new IntList();
        state.shells.search(viewer, point, radius, found);
        assertEquals(
                expected,
                Arrays.stream(found.values, 0, found.size)
                        .filter(slot -> viewer.sees(state.population.at(slot).species))
                        .sorted()
                        .boxed()
                        .toList());
        return expected.size();
    }
}
