package org.rdsim.runtime.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.model.RunSettings;

/** Holds clefts, and membranes that are nearly mirrors, to theory. Lengths are in nanometres. */
class WeakSurfaceTest {
    private static final String PATCH = """
            world { size = (300, 300, 30) nm, boundary = (periodic, periodic, reflecting), exclusion = reactive }
            plane floor { z = 0 }
            plane patch { corner = (100, 100, %s) nm, u = (100, 0, 0) nm, v = (0, 100, 0) nm }
            species A { radius = 1 nm, D = 10 um^2/s }
            reaction A + floor -> 0 @ 0.01 um/s
            reaction A + patch -> 0 @ 100 um/s
            add 200 of A
            run { until = 1 s }
            """;

    private static long events(Engine engine, String kind) {
        return engine.statistics().events().getOrDefault(kind, 0L);
    }

    /** A particle ends on each face in inverse proportion to the resistance on the way, and spreads as 4Dt till then. */
    @ParameterizedTest
    @CsvSource({"1e-3, 3e-3", "2, 0.5", "300, 0", "400, 2000"})
    void aCleftSharesItsParticlesBetweenItsFaces(double floorRate, double roofRate) {
        String text = Runs.text("""
                world { size = (2000, 2000, 50) nm, boundary = (periodic, periodic, reflecting), exclusion = reactive }
                plane floor { z = 0 }
                plane roof { z = 10 nm }
                plane hidden { z = 12 nm }
                species A { radius = 1 nm, D = 10 um^2/s }
                species Low on floor { radius = 1 nm, D = 0 }
                species High on roof { radius = 1 nm, D = 0 }
                reaction A + floor -> Low @ %s um/s
                reaction A + roof -> High @ %s um/s
                reaction A + hidden -> 0 @ inf
                add 1000 of A at (1000, 1000, 7) nm
                run { until = 1 s }
                """, floorRate, roofRate);
        double h0 = floorRate / 1e4;
        double h1 = roofRate / 1e4;
        double low = h0 * (1 + 3 * h1) / (h0 + h1 + 10 * h0 * h1);
        // D T = −x²/2 + a x + a/h₀ meets both conditions.
        double slope = h0 * (10 + 50 * h1) / (h0 + h1 + 10 * h0 * h1);
        double spread = 4 * (-49.0 / 2 + 7 * slope + slope / h0) + 49 * low + 9 * (1 - low);
        Engine engine = Runs.engine(text, false);
        double[] spreads = new double[floorRate < 0.01 ? 4 : 30];
        double[] lows = new double[spreads.length];
        for (int run = 0; run < spreads.length; run++) {
            Runs.run(engine, 1, run, 1e3);
            assertEquals(1000, engine.count(1) + engine.count(2));
            lows[run] = engine.count(1);
            spreads[run] = 1e15 * (Runs.squaredDisplacements(engine, 1) + Runs.squaredDisplacements(engine, 2));
        }
        int particles = 1000 * spreads.length;
        assertEquals(low, Mean.of(lows).value() / 1000, 4 * Math.sqrt(low * (1 - low) / particles) + 1e-12);
        // The square of a Gaussian step that lasts an exponential time has the relative variance 3.
        assertEquals(spread, Mean.of(spreads).value(), 4 * spread * Math.sqrt(3.0 / particles));
        assertTrue(events(engine, "cleftInteraction") >= 1000);
    }

    /** A weak box takes a particle at the rate kA/V, with no Brownian step in its corners. */
    @Test
    void aWeakBoxTakesItsParticlesAtItsRate() {
        String text = """
                world { size = 400 nm, exclusion = reactive }
                box cell { from = (190, 190, 190) nm, to = (210, 210, 210) nm, sides = inside }
                species A { radius = 10 nm, D = 1 um^2/s }
                reaction A + cell -> 0 @ 0.05 um/s
                add 1000 of A in cell
                run { until = 1 s }
                """;
        Engine engine = Runs.engine(text, false);
        Mean.over(8 * Runs.SCALE, run -> Runs.run(engine, 1, run, 0.2 / 3).count(0))
                .assertIs(1000 / Math.E, 0.025, text);
        assertTrue(events(engine, "weakPlaneInteraction") > engine.work() / 3);
        assertEquals(0, events(engine, "multi"));
    }

    /** Receptors cover part of a weak membrane, and the rest of it is met at the even density. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "0.1"})
    void aWeakMembraneHasItsRateBesideAReceptor(String receptorDiffusion) {
        String text = Runs.text("""
                world { size = (100, 100, 50) nm, boundary = (periodic, periodic, reflecting), exclusion = reactive }
                plane floor { z = 0 }
                                species A { radius = 1 nm, D = 1 um^2/s }
                species R on floor { radius = 9 nm, D = %s um^2/s }
                reaction A + R -> A + R @ 0.001 um^3/s
                reaction A + floor -> A @ 0.99 um/s
                add 1 of R at (50, 50, 0) nm
                add 3 of A
                run { until = 1 s }
                """, receptorDiffusion);
        double density = 3 / (5e5 - 2 * Math.PI * 1000 / 3);
        Engine engine = Runs.engine(text, false);
        Mean.over(12 * Runs.SCALE, run -> Runs.firings(Runs.run(engine, 1, run, 5), 1))
                .assertIs(990 * (1e4 - 100 * Math.PI) * density * 5, 0.03, text);
        assertTrue(events(engine, "mixedPair2D3D") > 1000);
    }

    /** Random models seldom have the clefts, weak faces and wide curves that these domains need. */
    @ParameterizedTest
    @ValueSource(strings = {"all", "reactive"})
    void nothingLeaksOrOverlapsByWeakMembranes(String exclusion) {
        String text = Runs.text("""
                world { size = (900, 400, 400) nm, boundary = reflecting, exclusion = %s }
                capsule cell { from = (200, 200, 200) nm, to = (500, 200, 200) nm, radius = 200 nm }
                box gap { from = (750, 0, 0) nm, to = (900, 400, 12) nm }
                species A, B { radius = 0.8 nm, D = 3 um^2/s }
                species R, RA on cell { radius = 1.5 nm, D = 0.2 um^2/s }
                species Fixed on cell { radius = 1 nm, D = 0 }
                species M, MA on gap { radius = 2 nm, D = 0.1 um^2/s }
                reaction A + R <-> RA @ 0.1 um^3/s, 3000 /s
                reaction A + M <-> MA @ 0.1 um^3/s, 3000 /s
                reaction A + Fixed -> A + Fixed @ 0.01 um^3/s
                reaction A + cell -> A @ 5 um/s
                reaction A + gap -> A @ 0.1 um/s
                reaction B + gap -> B @ 30 um/s
                add 30 of RA
                add 30 of Fixed
                add 8 of MA
                add 3 of B in gap
                run { until = 1 s }
                """, exclusion);
        Map<String, Long> events = new TreeMap<>();
        SoakTest.soak(text, 1, RunSettings.Method.EGFRD, 150_000L * Runs.SCALE, events);
        for (String kind : List.of("mixedPair2D3D", "cleftInteraction", "weakPlaneInteraction")) {
            assertTrue(events.getOrDefault(kind, 0L) > 300, events.toString());
        }
    }

    /** Receptors on either side of a curved membrane are met at the rate k/V, as on a plane. */
    @ParameterizedTest
    @CsvSource({"in cell, 2144661", "in medium, 2768339"})
    void receptorsOnAWideCurveAreMetAtTheirRate(String where, double volume) {
        String text = Runs.text("""
                world { size = 170 nm, exclusion = reactive }
                sphere cell { center = (85, 85, 85) nm, radius = 80 nm }
                region medium { outside = cell }
                species A { radius = 0.5 nm, D = 10 um^2/s }
                species R on cell { radius = 0.7 nm, D = 0.5 um^2/s }
                reaction A + R -> A + R @ 0.05 um^3/s
                add 60 of R
                add 20 of A %s
                run { until = 1 s }
                """, where);
        Engine engine = Runs.engine(text, false);
        Mean.over(20 * Runs.SCALE, run -> Runs.firings(Runs.run(engine, 1, run, 0.01), 0))
                .assertIs(0.05e9 * 60 * 20 / volume * 0.01, 0.03, text);
        assertTrue(events(engine, "mixedPair2D3D") > 300);
    }

    /** A receptor's domain on one lid must not reach the other. */
    @Test
    void aFlatTubeHoldsItsParticles() {
        String text = """
                world { size = 1200 nm, exclusion = reactive }
                tube coin { from = (600, 600, 595) nm, to = (600, 600, 605) nm, radius = 500 nm }
                species A { radius = 2 nm, D = 1 um^2/s }
                species R on coin { radius = 3 nm, D = 0 }
                reaction A + R -> A + R @ 1e-4 um^3/s
                add 200 of R
                add 30 of A in coin
                run { until = 1 s }
                """;
        Map<String, Long> events = new TreeMap<>();
        SoakTest.soak(text, 1, RunSettings.Method.EGFRD, 50_000, events);
        assertTrue(events.get("multi") > 0, events.toString());
    }

    /** A patch in the wall of a cleft takes as many, whichever way its height is rounded. */
    @Test
    void aCleftSeesAPatchInItsWall() {
        Mean[] taken = new Mean[2];
        for (int rounded = 0; rounded < 2; rounded++) {
            Engine engine = Runs.engine(Runs.text(PATCH, rounded == 0 ? "30" : "30.00000000001"), false);
            taken[rounded] = Mean.over(20, run -> Runs.firings(Runs.run(engine, 1, run, 0.002), 1));
        }
        taken[1].assertIs(taken[0], 0.06, PATCH);
    }
}
