package org.rdsim.runtime.internal.greens;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdsim.runtime.internal.engine.Mean;

/**
 * Holds the cleft to the solution u of u″ = s u with u′ = h₀(u − 1) at 0 and u′ = −h₁u at 1. That is the mean of
 * exp(−sT) over the exits at 0, and also of exp(−st) u(x) if the path is stopped first at a time t.
 */
class CleftIntervalTest {
    private static final int DRAWS = 40_000;

    @ParameterizedTest
    @CsvSource({
        "1e-9, 3e-9, 0.2", "1e-20, 0, 0", "1e-3, 1e-2, 0.5", "0.7, 2, 0", "2, 0, 0.4",
        "30, 0.1, 0.02", "Infinity, 1, 0.1", "5, Infinity, 0.3", "Infinity, Infinity, 0.5", "1e-2, 1e3, 0.5"
    })
    void timesExitsAndPlacesHaveTheirLaplaceTransforms(double near, double far, double start) {
        CleftInterval cleft = new CleftInterval(1, 1, near, far);
        SolverScratch scratch = new SolverScratch(new RandomStream(1, 0));
        double life = 0.1 + 1 / (near + far);
        for (double s : new double[] {0.3 / life, 3 / life}) {
            for (double stop : new double[] {1e-3, 0.02, life / 2, Double.POSITIVE_INFINITY}) {
                Mean mean = Mean.over(DRAWS, draw -> {
                    double time = cleft.drawExitTime(start, scratch);
                    if (time > stop) {
                        return Math.exp(-s * stop) * transform(near, far, s, cleft.drawPlace(start, stop, scratch));
                    }
                    return cleft.drawExit(start, time, scratch) == Exit.INNER ? Math.exp(-s * time) : 0;
                });
                // Where a face is weak, the exits before an early stop are too rare to be seen.
                double unseen = Math.min(2 * Math.sqrt(stop) * (near + far) + 1e-10, 4.0 / DRAWS);
                assertEquals(transform(near, far, s, start), mean.value(), 4 * mean.error() + unseen, s + " " + stop);
            }
        }
    }

    @Test
    void aFaceThatDoesNotReactIsNeverTheExit() {
        CleftInterval cleft = new CleftInterval(2, 4, 0, 6);
        SolverScratch scratch = new SolverScratch(new RandomStream(1, 0));
        // The mean time is (L² − x²)/2D + L/k.
        Mean.over(DRAWS, draw -> {
                    double time = cleft.drawExitTime(0.5, scratch);
                    assertEquals(Exit.OUTER, cleft.drawExit(0.5, time, scratch));
                    return time;
                })
                .assertIs(3.75 / 8 + 2.0 / 6, 0.01, "the mean time");
    }

    private static double transform(double near, double far, double s, double x) {
        double q = Math.sqrt(s);
        double h0 = Math.min(near, 1e15);
        double h1 = Math.min(far, 1e15);
        return h0
                * (q * Math.cosh(q * (1 - x)) + h1 * Math.sinh(q * (1 - x)))
                / ((s + h0 * h1) * Math.sinh(q) + q * (h0 + h1) * Math.cosh(q));
    }
}
