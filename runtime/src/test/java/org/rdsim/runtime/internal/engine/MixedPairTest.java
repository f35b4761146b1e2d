package org.rdsim.runtime.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The course of a capture by the quickest receptor that the mixed pair takes, against a walk on spheres. In nm and µs. */
class MixedPairTest {
    private static final int RUNS = Integer.getInteger("mixed.runs", 60_000);

    /** The bound that the manual states. */
    private static final double ERROR = 0.005;

    private static final double CONTACT = 10;
    private static final double ALONG = 2.5;
    private static final double ACROSS = 2;
    private static final double[] TIMES = {0.02, 0.06, 0.2, 0.6, 2, 6, 20, 60};
    private static final double TABLE_STEP = 1e-4;
    private static final double[] BALL_EXITS = ballExits();

    @ParameterizedTest(name = "{0} nm beside, {1} nm above")
    @CsvSource({"0, 10.5", "10.5, 0.1", "0, 12", "12, 0.1", "0, 14.5", "10, 10"})
    void captureTakesAsLongAsItShould(double beside, double above) {
        double[] walked = walkOnSpheres(beside, above);
        double[] simulated = simulate(beside, above);
        double largest = 0;
        for (int i = 0; i < TIMES.length; i++) {
            double standardError = Math.sqrt(2 * walked[i] * (1 - walked[i]) / RUNS);
            assertEquals(walked[i], simulated[i], ERROR + 4 * standardError, "at " + TIMES[i] + " us");
            largest = Math.max(largest, Math.abs(simulated[i] - walked[i]));
        }
        System.out.println(beside + " beside, " + above + " above: largest difference " + largest);
    }

    private static double[] simulate(double beside, double above) {
        String text = """
                world { size = 10 um, boundary = (periodic, periodic, reflecting) }
                plane membrane { z = 0 }
                species Ligand { radius = 5 nm, D = 2 um^2/s }
                species Receptor on membrane { radius = 5 nm, D = 0.5 um^2/s }
                reaction Ligand + Receptor -> Receptor @ inf
                add 1 of Receptor at (5000, 5000, 0) nm
                add 1 of Ligand at (%s, 5000, %s) nm
                run { until = 1 s }
                """.formatted(5000 + beside, above);
        Engine engine = new EngineFactory(Runs.compile(text), false, false).create();
        double[] captured = new double[TIMES.length];
        engine.listen((time, index, x, y, z, reactants, products) -> count(time * 1e6, captured));
        long mixedPairs = 0;
        for (int run = 0; run < RUNS; run++) {
            engine.start(1, run);
            engine.advance(TIMES[TIMES.length - 1] * 1e-6, Long.MAX_VALUE);
            mixedPairs += engine.statistics().events().getOrDefault("mixedPair2D3D", 0L);
        }
        assertTrue(mixedPairs > RUNS / 4);
        return captured;
    }

    /** Jumps to the surface of the largest ellipsoid of equal passage time that is clear of contact. */
    private static double[] walkOnSpheres(double beside, double above) {
        Random random = new Random(1);
        double[] captured = new double[TIMES.length];
        for (int run = 0; run < RUNS; run++) {
            double x = beside;
            double y = 0;
            double z = above;
            for (double time = 0; time <= TIMES[TIMES.length - 1]; ) {
                double gap = Math.sqrt(x * x + y * y + z * z) - CONTACT;
                if (gap < 1e-5) {
                    count(time, captured);
                    break;
                }
                double cosine = 2 * random.nextDouble() - 1;
                double turn = 2 * Math.PI * random.nextDouble();
                x += gap * Math.sqrt(1 - cosine * cosine) * Math.cos(turn);
                y += gap * Math.sqrt(1 - cosine * cosine) * Math.sin(turn);
                z += gap * cosine * Math.sqrt(ACROSS / ALONG);
                int index = -1 - Arrays.binarySearch(BALL_EXITS, random.nextDouble());
                time += (index - 0.5) * TABLE_STEP * gap * gap / ALONG;
            }
        }
        return captured;
    }

    /** The chance of having left the unit ball from its centre, with D = 1. */
    private static double[] ballExits() {
        double[] exits = new double[25_000];
        for (int i = 100; i < exits.length; i++) {
            exits[i] = 1;
            for (int n = 1; n <= 30; n++) {
                exits[i] += (n % 2 == 0 ? 2 : -2) * Math.exp(-n * n * Math.PI * Math.PI * i * TABLE_STEP);
            }
        }
        return exits;
    }

    private static void count(double time, double[] captured) {
        for (int i = 0; i < TIMES.length; i++) {
            captured[i] += time <= TIMES[i] ? 1.0 / RUNS : 0;
        }
    }
}
