package org.rdsim.runtime.internal.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.model.RunSettings;

/** Holds particles by and on curved membranes to theory, with both exact engines. */
class CurvedMembraneTest {
    private static final String WORLD = "world { size = 1 um, exclusion = reactive }\nrun { until = 1 s }\n";

    private static final String CUBE = Runs.text("""
            world { size = 3 um, exclusion = reactive }
            mesh cube { file = "%s", scale = 2 um, offset = (1, 1, 1) um }
            run { until = 1 s }
            """, TestMeshes.file(TestMeshes.CUBE));

    private static String shape(String name) {
        return switch (name) {
            case "sphere" -> "sphere cell { center = (500, 500, 500) nm, radius = 20 nm }\n";
            case "capsule" -> "capsule cell { from = (480, 490, 500) nm, to = (510, 530, 500) nm, radius = 20 nm }\n";
            case "tube" -> "tube cell { from = (480, 490, 500) nm, to = (510, 530, 500) nm, radius = 20 nm }\n";
            default ->
                Runs.text(
                        "mesh cell { file = \"%s\", scale = 40 nm, offset = (500, 500, 500) nm }\n",
                        TestMeshes.file(TestMeshes.BIPYRAMID));
        };
    }

    /** The bound and the free are as K times the area is to the volume. The mesh is two pyramids on a triangle. */
    @ParameterizedTest
    @CsvSource({"sphere, 0.15", "capsule, 0.1173913", "tube, 0.14", "mesh, 0.1677051"})
    void bindingToTheInsideHasItsEquilibrium(String name, double areaOverVolume) {
        String text = WORLD + shape(name) + """
                species A { radius = 1 nm, D = 1 um^2/s }
                species Am on cell { radius = 1 nm, D = 0.1 um^2/s }
                reaction A(inside) + cell <-> Am @ 100 um/s, 15000 /s
                add 500 of A in cell
                """;
        double odds = 1e5 / 15_000 * areaOverVolume;
        Engine engine = Runs.engine(text, false);
        Mean.over(40 * Runs.SCALE, run -> Runs.run(engine, 1, run, 6e-4).count(1))
                .assertIs(500 * odds / (1 + odds), 0.01, text);
    }

    /** The mean squared chord is 2R²(1 − exp(−2Dt/R²)). */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void particlesSpreadOverASphere(boolean brownianOnly) {
        String text = WORLD + shape("sphere") + "species M on cell { radius = 5 nm, D = 1 um^2/s }\nadd 500 of M";
        Engine engine = Runs.engine(text, brownianOnly);
        Mean.over(40 * Runs.SCALE, run -> Runs.squaredDisplacements(Runs.run(engine, 1, run, 5e-5), 0) / 500)
                .assertIs(800e-18 * -Math.expm1(-0.25), 0.01, text);
    }

    /**
     * A harmonic function keeps its mean. Outside the edge of a cube, r^⅔ sin ⅔φ is one, with φ measured from the bisector. A
     * membrane that binds, however weakly, has moves of another kind.
     */
    @ParameterizedTest
    @ValueSource(strings = {"", "reaction A + cube -> 0 @ 1e-9 um/s"})
    void particlesGetRoundASharpEdgeAtTheirRate(String reaction) {
        String text =
                CUBE + "species A { radius = 1 nm, D = 1 um^2/s }\nadd 1000 of A at (1.03, 0.99, 1.5) um\n" + reaction;
        assertKeepsItsMean(text, 0.03, -0.01, 0.5, (x, y, z) -> {
            double angle = Math.atan2(x - y, -x - y);
            return Math.pow(x * x + y * y, 1.0 / 3) * Math.sin(2 * angle / 3);
        });
    }

    /** The three faces at a corner unfold to three quarters of a plane, on which r^(4/3) cos 4φ/3 is harmonic. */
    @Test
    void particlesGetRoundASharpCornerAtTheirRate() {
        String text = CUBE + "species M on cube { radius = 1 nm, D = 1 um^2/s }\nadd 1000 of M at (1.04, 1.04, 1) um";
        assertKeepsItsMean(text, 0.04, 0.04, 0, (x, y, z) -> {
            double angle = z <= x && z <= y
                    ? Math.atan2(y, x)
                    : x <= y ? Math.PI / 2 + Math.atan2(z, y) : Math.PI + Math.atan2(x, z);
            return Math.pow(x * x + y * y + z * z, 2.0 / 3) * Math.cos(4 * (angle - Math.PI / 4) / 3);
        });
    }

    /** A function of the offset from the cube's lowest corner, in µm. */
    private interface Harmonic {
        double at(double x, double y, double z);
    }

    private static void assertKeepsItsMean(
            String text, double startX, double startY, double startZ, Harmonic harmonic) {
        Engine engine = Runs.engine(text, false);
        Mean.over(30 * Runs.SCALE, run -> {
                    double[] sum = {0};
                    Runs.run(engine, 1, run, 1e-3)
                            .visit((id, species, surface, x, y, z, squared) ->
                                    sum[0] += harmonic.at(1e6 * x - 1, 1e6 * y - 1, 1e6 * z - 1));
                    return sum[0] / 1000;
                })
                .assertIs(harmonic.at(startX, startY, startZ), 0.01, text);
    }

    /** A smooth mesh spares most moves a search, by bounds that the self-check does not use. */
    @ParameterizedTest
    @ValueSource(strings = {"all", "reactive"})
    void nothingCrossesASmoothMesh(String exclusion) {
        String text = Runs.text("""
                world { size = 1 um, exclusion = %s }
                mesh cell { file = "%s", scale = 400 nm, offset = (500, 500, 500) nm }
                species A, B { radius = 2 nm, D = 1 um^2/s }
                species Am on cell { radius = 2 nm, D = 0.1 um^2/s }
                reaction A + cell <-> Am @ 100 um/s, 2000 /s
                add 20 of A in cell
                add 20 of B in cell
                add 20 of B
                run { until = 1 s }
                """, exclusion, TestMeshes.file(TestMeshes.SMOOTH_PEANUT));
        Map<String, Long> events = new TreeMap<>();
        SoakTest.soak(text, 1, RunSettings.Method.EGFRD, 100_000, events);
        assertTrue(events.get("decay") > 500, events.toString());
    }

    /** The mean height is 2R j₁(xr/R)/((x² − 2) j₁(x)) exp(−x²Dt/R²), summed over the roots 2.0816, 5.9404, … of j₁′. */
    @Test
    void bulkParticlesSlideRoundTheInsideOfASphere() {
        String text = """
                world { size = 2 um, exclusion = reactive }
                sphere cell { center = (1, 1, 1) um, radius = 0.5 um }
                species A { radius = 2 nm, D = 1 um^2/s }
                add 1000 of A at (1, 1, 1.49) um
                run { until = 1 s }
                """;
        Engine engine = Runs.engine(text, false);
        Mean.over(400 * Runs.SCALE, run -> {
                    double[] sum = {0};
                    Runs.run(engine, 1, run, 0.05)
                            .visit((id, species, surface, x, y, z, squared) -> sum[0] += 1e6 * z - 1);
                    return sum[0] / 1000;
                })
                .assertIs(0.18013, 0.0025, text);
    }

    /** A receptor in a hollow has less than half of a sphere to be met on, and must still have its whole rate. */
    @Test
    void aReceptorInATightCurveIsMetAtItsRate() {
        String text = WORLD + shape("sphere") + """
                species L { radius = 1 nm, D = 1 um^2/s }
                species R on cell { radius = 4 nm, D = 0 }
                reaction L + R -> L + R @ 0.05 um^3/s
                add 1 of R
                add 4 of L in cell
                """;
        // A ball of radius s about a point of a sphere shares the volume (2 − 3s/4R)πs³/3 with it.
        double free = 4 * Math.PI / 3 * 8000 - Math.PI * 125 / 3 * (2 - 3 * 5 / 80.0);
        Engine engine = Runs.engine(text, false);
        Mean.over(100 * Runs.SCALE, run -> Runs.firings(Runs.run(engine, 1, run, 0.05), 0))
                .assertIs(5e7 * 4 / free * 0.05, 0.015, text);
    }
}
