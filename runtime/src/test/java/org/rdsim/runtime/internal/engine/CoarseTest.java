package org.rdsim.runtime.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.model.RunSettings;

/** Holds the coarse engine to theory, in steps many times longer than a particle. Lengths are in micrometres. */
class CoarseTest {
    private static Engine engine(String text) {
        return new EngineFactory(Runs.compile(text), RunSettings.Method.COARSE, false).create();
    }

    /** Targets on a wall see half of the space. The rate is that of Collins and Kimball, whose transient is over. */
    @ParameterizedTest
    @CsvSource({"'', 4", "on floor, 2"})
    void targetsAreFoundAtTheRateOfCollinsAndKimball(String home, double solidAngle) {
        String text = Runs.text("""
                world { size = (1, 1, 0.25) um, boundary = (periodic, periodic, reflecting), exclusion = reactive }
                plane floor { z = 0 }
                species Target %s { radius = 0.25 nm, D = 0 }
                species Searcher { radius = 0.25 nm, D = 10 um^2/s }
                reaction Target + Searcher -> Searcher @ 0.05 um^3/s
                add 100 of Target
                add 400 of Searcher
                run { until = 1 s, step = 0.1 ms, engine = coarse }
                """, home);
        double rate = 1 / (1 / 0.05 + 1 / (solidAngle * Math.PI * 0.0005 * 10));
        Engine engine = engine(text);
        Mean.over(200 * Runs.SCALE, run -> Runs.run(engine, 1, run, 0.02).count(0))
                .assertIs(100 * Math.pow(1 - rate * 0.02 / 0.25, 400), 0.01, text);
    }

    /**
     * A substrate that lives for 1/s reaches an enzyme from within 1/q = √(D/s), here less than their contact. The
     * diffusion limit is then 2πD qσ K₁/K₀ in a membrane, where K₁/K₀ is 1.18514 at 2.5, and 4πσD (1 + qσ) in the bulk.
     */
    @ParameterizedTest
    @CsvSource({"on m, 2, 16, 0.093081, 2000", "'', 3, 4, 0.0109956, 15000"})
    void aShortLivedSubstrateIsFoundAtItsOwnRate(String home, int dimension, double room, double limit, int births) {
        String text = Runs.text("""
                world { size = (4, 4, 0.25) um, exclusion = reactive }
                %s
                species A, Enzyme %s { radius = 25 nm, D = 0.0025 um^2/s }
                species Done %2$s { radius = 1 nm, D = 0 }
                reaction 0 -> A @ %d /s
                reaction A -> 0 @ 12.5 /s
                reaction A + Enzyme -> Done + Enzyme @ 1.4 um^%d/s
                add 40 of Enzyme
                run { until = 1 s, step = 10 ms, engine = coarse }
                """, home.isEmpty() ? "" : "plane m { z = 0.1 um }", home, births, dimension);
        double taken = 40 / room / (1 / 1.4 + 1 / limit);
        Engine engine = engine(text);
        Mean.over(20 * Runs.SCALE, run -> {
                    int before = Runs.run(engine, 1, run, 1).count(2);
                    engine.advance(11, Long.MAX_VALUE);
                    return (engine.count(2) - before) / 10.0;
                })
                .assertIs(births * taken / (12.5 + taken), 0.015, text);
    }

    /**
     * A floor with n sinks on each area absorbs as one of the reactivity nk, so a particle lives L²/3D + L/nk. The
     * error that is left goes as (nk)²τ/D, so here and below the denser floors have shorter steps.
     */
    @ParameterizedTest
    @CsvSource({"0.001, 2", "0.005, 0.5"})
    void aMembraneThatIsDenseWithPartnersAbsorbsAtTheirSum(double rate, double step) {
        String text = Runs.text("""
                world { size = (1, 1, 0.5) um, boundary = (periodic, periodic, reflecting), exclusion = reactive }
                plane floor { z = 0 }
                species A { radius = 0.5 nm, D = 2.5 um^2/s }
                species Sink on floor { radius = 0.5 nm, D = 0 }
                reaction 0 -> A @ 2000 /s
                reaction A + Sink -> Sink @ effective %s um^3/s
                add 2000 of Sink
                run { until = 1 s, step = %s ms, engine = coarse }
                """, rate, step);
        Engine engine = engine(text);
        double life = 0.25 / 7.5 + 0.5 / (2000 * rate);
        Mean.over(12 * Runs.SCALE, run -> {
                    Runs.run(engine, 1, run, 8 * life);
                    double sum = 0;
                    for (int sample = 1; sample <= 40; sample++) {
                        engine.advance((8 + sample / 2.0) * life, Long.MAX_VALUE);
                        sum += engine.count(0);
                    }
                    return sum / 40;
                })
                .assertIs(2000 * life, 0.015, text);
    }

    /**
     * Of what a floor secretes, the share 1/(1 + nkL/D) gets past its sinks to a ceiling at the height L. It makes no
     * difference if the floor holds each particle for a while on the way.
     */
    @ParameterizedTest
    @CsvSource({"0.002, 0, 2", "0.012, 0, 0.5", "0.005, 15, 1"})
    void aDenseMembraneRecapturesWhatItReleases(double rate, double adsorption, double step) {
        String text = Runs.text("""
                world { size = (1, 1, 0.5) um, boundary = (periodic, periodic, reflecting), exclusion = reactive }
                plane floor { z = 0 }
                plane ceiling { z = 0.5 um }
                species A { radius = 0.5 nm, D = 2.5 um^2/s }
                species Out on ceiling { radius = 0.5 nm, D = 0 }
                species Sink, Held on floor { radius = 0.5 nm, D = 0 }
                reaction floor -> A @ 10000 /s
                reaction A + floor <-> Held @ %s um/s, 200 /s
                reaction A + Sink -> Sink @ effective %s um^3/s
                reaction A + ceiling -> Out @ inf
                add 2000 of Sink
                run { until = 1 s, step = %s ms, engine = coarse }
                """, adsorption, rate, step);
        Engine engine = engine(text);
        Mean.over(12 * Runs.SCALE, run -> {
                    int before = Runs.run(engine, 1, run, 0.5).count(1);
                    engine.advance(1, Long.MAX_VALUE);
                    return (engine.count(1) - before) / 5000.0;
                })
                .assertIs(1 / (1 + 2000 * rate * 0.5 / 2.5), 0.02, text);
    }

    /** So many particles are sorted by place, and those that appear within a step look for partners in a cell list. */
    @Test
    void veryManyParticlesKeepTheirRateAndTheirDisplacements() {
        Engine engine = Runs.run(engine("""
                world { size = 10 um, exclusion = reactive }
                species A, B, C { radius = 1 nm, D = 5 um^2/s }
                reaction 0 -> B @ 1e7 /s
                reaction A + B -> A + C @ effective 0.02 um^3/s
                add 250000 of A
                run { until = 1 s, step = 1 ms, engine = coarse }
                """), 1, 0, 0.004);
        double made = 1e7 * (0.004 + Math.expm1(-5 * 0.004) / 5);
        assertEquals(made, engine.count(2), 4 * Math.sqrt(made));
        double[] sum = {0};
        engine.visit((id, species, surface, x, y, z, squared) -> sum[0] += species == 0 ? squared : 0);
        assertEquals(1, sum[0] / 250_000 / (6 * 5e-12 * 0.004), 4 * Math.sqrt(2.0 / 3 / 250_000));
    }

    /** One ligand and one receptor are bound with the odds K/V, wherever they live and however near the walls are. */
    @ParameterizedTest
    @CsvSource({
        "'', '', 0.1 um^3/s, 0.00418879",
        "'', on cell, 0.1 um^3/s, 0.00418879",
        "on cell, on cell, 3 um^2/s, 0.12566371"
    })
    void aPairInASmallCellHasItsEquilibriumConstant(String ligand, String receptor, String rate, double room) {
        String text = Runs.text("""
                world { size = 1 um }
                sphere cell { center = (0.5, 0.5, 0.5) um, radius = 0.1 um, sides = inside }
                species L %s { radius = 1 nm, D = 5 um^2/s }
                species R, LR %s { radius = 1 nm, D = 0.5 um^2/s }
                reaction L + R <-> LR @ %s, 20 /s
                add 1 of L in cell
                add 1 of R in cell
                run { until = 1 s, step = 0.2 ms, engine = coarse }
                """, ligand, receptor, rate);
        double odds = Double.parseDouble(rate.substring(0, rate.indexOf(' '))) / 20 / room;
        Engine engine = engine(text);
        Mean.over(36 * Runs.SCALE, run -> {
                    Runs.run(engine, 1, run, 0.5);
                    double bound = 0;
                    for (int sample = 1; sample <= 1500; sample++) {
                        engine.advance(0.5 + sample * 0.02, Long.MAX_VALUE);
                        bound += engine.count(2);
                    }
                    return bound / 1500;
                })
                .assertIs(odds / (1 + odds), 0.015, text);
    }

    /** A floor that holds and releases a ligand within a step or two has no say in how it binds a receptor. */
    @Test
    void quickAdsorptionLeavesTheEquilibriumOfAReceptor() {
        Engine engine = engine("""
                world { size = (1, 1, 0.25) um, boundary = (periodic, periodic, reflecting), exclusion = reactive }
                plane floor { z = 0 }
                species L { radius = 1 nm, D = 2.5 um^2/s }
                species Held, R, LR on floor { radius = 1 nm, D = 0 }
                reaction L + floor <-> Held @ 25 um/s, 400 /s
                reaction L + R <-> LR @ 0.005 um^3/s, 20 /s
                add 1 of L
                add 1250 of R
                run { until = 1 s, step = 2 ms, engine = coarse }
                """);
        Mean.over(20 * Runs.SCALE, run -> {
                    double bound = 0;
                    Runs.run(engine, 1, run, 0.5);
                    for (int sample = 1; sample <= 3000; sample++) {
                        engine.advance(0.5 + sample * 0.05, Long.MAX_VALUE);
                        bound += engine.count(3);
                    }
                    return bound / 3000;
                })
                .assertIs(0.5, 0.005, "the volume and the floor together weigh as much as the receptors");
    }

    /**
     * In an octahedron with corners at the distance a, the mean of |x| + |y| + |z| is 3a/4. Its wall of the area 4√3 a²
     * holds as much as the volume 4a³/3 does if the two rates are as a/(3√3).
     */
    @Test
    void aConvexMeshHoldsAnEvenDensityAndItsShare(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("cell.obj"), """
                v 1 0 0
                v 0 1 0
                v -1 0 0
                v 0 -1 0
                v 0 0 1
                v 0 0 -1
                f 1 2 5
                f 2 3 5
                f 3 4 5
                f 4 1 5
                f 2 1 6
                f 3 2 6
                f 4 3 6
                f 1 4 6
                """);
        Path file = Files.writeString(folder.resolve("cell.rd"), """
                world { size = 3 um }
                mesh cell { file = "cell.obj", scale = 1 um, offset = (1.5, 1.5, 1.5) um }
                species A { radius = 1 nm, D = 5 um^2/s }
                species Held on cell { radius = 1 nm, D = 0 }
                reaction A + cell -> Held @ 10 um/s / (3 * sqrt(3))
                reaction Held -> A(inside) @ 10 /s
                add 2000 of A in cell
                run { until = 1 s, step = 2 ms, engine = coarse }
                """);
        Engine engine = new EngineFactory(
                        ModelCompiler.compile(file, Map.of()).orThrow(), RunSettings.Method.COARSE, false)
                .create();
        Mean.over(40 * Runs.SCALE, run -> {
                    double[] sum = {0};
                    Runs.run(engine, 1, run, 0.5).visit((id, species, surface, x, y, z, squared) -> {
                        double out = Math.abs(1e6 * x - 1.5) + Math.abs(1e6 * y - 1.5) + Math.abs(1e6 * z - 1.5);
                        assertTrue(out < 1 + 1e-9, "a particle has left the cell");
                        sum[0] += species == 0 ? out : 0;
                    });
                    return sum[0] / 2000;
                })
                .assertIs(0.75 / 2, 0.005, "half of the particles are free");
    }

    /**
     * Moves in a cell are traced only if they may meet its wall or what is in it. The means are those of even
     * densities.
     */
    @Test
    void aCellAndItsNucleusEachKeepTheirOwn() {
        Engine engine = engine("""
                world { size = 3 um }
                sphere cell { center = (1.5, 1.5, 1.5) um, radius = 1 um }
                sphere nucleus { center = (1.5, 1.5, 1.5) um, radius = 0.5 um }
                region cytosol { in = cell, outside = nucleus }
                species A, B { radius = 1 nm, D = 5 um^2/s }
                add 20000 of A in cytosol
                add 20000 of B in nucleus
                run { until = 1 s, step = 2 ms, engine = coarse }
                """);
        double[] cubes = new double[2];
        Runs.run(engine, 1, 0, 0.1).visit((id, species, surface, x, y, z, squared) -> {
            double r = Math.hypot(1e6 * x - 1.5, Math.hypot(1e6 * y - 1.5, 1e6 * z - 1.5));
            assertTrue(species == 0 ? r > 0.5 && r < 1 : r < 0.5, "a particle has crossed a membrane");
            cubes[species] += r * r * r / 20_000;
        });
        assertEquals(9.0 / 16, cubes[0], 4 * 0.875 / Math.sqrt(12 * 20_000));
        assertEquals(1.0 / 16, cubes[1], 4 * 0.125 / Math.sqrt(12 * 20_000));
    }

    private static final String MANY = """
            world { size = 3 um, boundary = reflecting, exclusion = reactive }
            species A, B, C { radius = 1 nm, D = 5 um^2/s }
            reaction A + B <-> C @ 0.05 um^3/s, 50 /s
            add 20000 of A
            add 10000 of B
            run { until = 1 s, step = 1 ms, engine = coarse }
            """;

    @Test
    void threadsAndCheckpointsChangeNothing() {
        Engine one = engine(MANY);
        EngineState half = Runs.run(one, 1, 0, 0.005).checkpoint();
        one.advance(0.01, Long.MAX_VALUE);
        Engine three = engine(MANY);
        three.useThreads(3);
        three.restore(half);
        three.advance(0.01, Long.MAX_VALUE);
        assertTrue(one.count(2) > 1000);
        assertArrayEquals(one.checkpoint().position(), three.checkpoint().position());
    }

    @ParameterizedTest
    @CsvSource({"50 /s, 0", "500 /s, 1"})
    void aRunNamesAReactionThatIsTooQuickForItsStep(String rate, int warnings) {
        Engine engine = Runs.run(engine(MANY.replace("50 /s", rate)), 1, 0, 0.01);
        assertEquals(
                warnings,
                engine.statistics().warnings().stream()
                        .filter(warning -> warning.message().contains("C.reverse"))
                        .count());
    }
}
