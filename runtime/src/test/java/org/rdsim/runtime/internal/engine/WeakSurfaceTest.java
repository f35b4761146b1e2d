package org.rdsim.runtime.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds clefts, and membranes that are nearly mirrors, to theory. Lengths are in nanometres. */
class WeakSurfaceTest {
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
}
