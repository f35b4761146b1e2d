package org.rdsim.runtime.internal.domain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdsim.runtime.internal.brownian.Multi;
import org.rdsim.runtime.internal.engine.Mean;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;
import org.rdsim.runtime.internal.state.TestState;

/**
 * Opens one domain at a time. Each case names a function f of the positions with ∂f/∂n = 0 at every contact and a
 * generator of 1, so the mean change of f is the mean time, whether the domain fires or is burst (Dynkin's formula).
 */
class DomainTest {
    private static final int TRIALS = 20_000;

    /** D is 1 nm²/µs, so that times are in microseconds. */
    private static final String WORLD = """
            world { size = (1000, 1000, 1000) nm, boundary = (periodic, periodic, reflecting) }
            plane floor { z = 50 nm }
            cylinder track { from = (100, 100, 50) nm, to = (100, 100, 190) nm, radius = 5 nm }
            disk site on track { at = 100 nm }
            species A, Sticky, Faint { radius = 2 nm, D = 1 um^2/s }
            species M on floor { radius = 2 nm, D = 1 um^2/s }
            species Fixed on floor { radius = 2 nm, D = 0 }
            species F on track { radius = 2 nm, D = 1 um^2/s }
            reaction Sticky + floor -> Sticky @ 1 um/s
            reaction Faint + floor -> Faint @ 1e-3 um/s
            reaction F + site -> 0 @ 1e-9 um/s
            """;

    record Case(String name, Class<?> type, Consumer<TestState> setUp, ToDoubleFunction<Vec[]> f) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Consumer<TestState> one(String species, double x, double y, double z) {
        return test -> test.add(species, x, y, z);
    }

    private static double squared(double value) {
        return value * value;
    }

    /** For a distance r in space or in a plane, with a mirror at sigma and the given diffusion constant. */
    private static double radial(int dimension, double r, double sigma, double diffusion) {
        double harmonic = dimension == 3 ? 2 * sigma * sigma * sigma / r : -2 * sigma * sigma * Math.log(r);
        return (r * r + harmonic) / (2 * dimension * diffusion);
    }

    private static double apart(Vec[] at) {
        return new Vec().setDifference(at[0], at[1]).length();
    }

    static Stream<Case> cases() {
        Consumer<TestState> bulkPair = one("A", 300, 300, 120).andThen(one("A", 300, 304.5, 120));
        Consumer<TestState> planarPair = one("M", 300, 300, 50).andThen(one("M", 300, 304.5, 50));
        Consumer<TestState> linePair = one("F", 100, 100, 100).andThen(one("F", 100, 100, 104.5));
        ToDoubleFunction<Vec[]> fromAxis = at -> radial(2, Math.hypot(at[0].x - 100, at[0].y - 100), 7, 1);
        return Stream.of(
                new Case("a mirrored Single", Single.class, one("A", 300, 300, 55), at -> squared(at[0].z - 50) / 2),
                new Case("a Single on a plane", Single.class, one("M", 300, 300, 50), at -> squared(at[0].x - 300) / 2),
                new Case("a Pair's distance", RadialPair.class, bulkPair, at -> radial(3, apart(at), 4, 2)),
                new Case("a Pair's centre", RadialPair.class, bulkPair, at -> squared(at[0].x + at[1].x - 600) / 4),
                new Case("a planar Pair", RadialPair.class, planarPair, at -> radial(2, apart(at), 4, 2)),
                new Case(
                        "a Pair on a filament",
                        CylindricalSurfacePair.class,
                        linePair,
                        at -> squared(apart(at) - 4) / 4),
                new Case(
                        "a mixed pair",
                        MixedPair2D3D.class,
                        one("A", 300, 303, 53).andThen(one("Fixed", 300, 300, 50)),
                        at -> radial(3, apart(at), 4, 1)),
                new Case(
                        "height over a plane",
                        PlanarSurfaceInteraction.class,
                        one("Sticky", 300, 300, 52),
                        at -> squared(at[0].z - 50) / 2),
                new Case(
                        "along a plane",
                        PlanarSurfaceInteraction.class,
                        one("Sticky", 300, 300, 52),
                        at -> squared(at[0].x - 300) / 2),
                new Case(
                        "over a weak plane",
                        WeakPlaneInteraction.class,
                        one("Faint", 300, 300, 52),
                        at -> squared(at[0].z - 50) / 2),
                new Case(
                        "along a cleft",
                        CleftInteraction.class,
                        one("Sticky", 300, 300, 46),
                        at -> squared(at[0].x - 300) / 2),
                new Case("beside a cylinder", CylindricalSurfaceInteraction.class, one("A", 108, 100, 120), fromAxis),
                new Case("at a cylinder's foot", InterfaceInteraction.class, one("M", 108, 100, 50), fromAxis),
                new Case("at an end", CapInteraction.class, one("F", 100, 100, 188), at -> squared(at[0].z - 190) / 2),
                new Case(
                        "at a sink",
                        CylindricalSurfaceSink.class,
                        one("F", 100, 100, 151),
                        at -> squared(at[0].z - 150) / 2));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itMovesAsDiffusionDoesUntilItFires(Case one) {
        check(one, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itMovesAsDiffusionDoesUntilItIsBurst(Case one) {
        check(one, 20e-6);
    }

    private static void check(Case one, double burstAt) {
        TestState test = new TestState(WORLD);
        SimulationState state = test.state;
        DomainFactory factory = new DomainFactory(state, test.reactor, new Multi(state, test.reactor, () -> false));
        double[] changes = new double[TRIALS];
        double[] times = new double[TRIALS];
        for (int trial = 0; trial < TRIALS; trial++) {
            state.clear();
            one.setUp.accept(test);
            double before = value(one, test);
            factory.assignAll();
            Particle owner = state.population.at(state.queue.firstSlot());
            assertEquals(one.type, owner.domain.getClass());
            state.now = Math.min(burstAt, owner.eventAt);
            if (state.now < owner.eventAt) {
                state.burst(owner);
            } else {
                owner.domain.fire(owner);
            }
            changes[trial] = value(one, test) - before;
            times[trial] = state.now * 1e6;
        }
        Mean.of(changes).assertIs(Mean.of(times), 0.02, one.name);
    }

    private static double value(Case one, TestState test) {
        return one.f.applyAsDouble(test.particles().stream()
                .map(particle -> new Vec().set(particle).scale(1e9))
                .toArray(Vec[]::new));
    }
}
