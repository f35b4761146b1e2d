package org.rdsim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.model.Model;
import org.rdsim.runtime.Particle;
import org.rdsim.runtime.Simulation;

/** Motion on membranes and filaments, against solutions of the diffusion equation. Lengths are in µm. */
final class TransportTest {
    private static double integral(double to, DoubleUnaryOperator function) {
        int steps = 2000;
        return IntStream.range(0, steps)
                        .mapToDouble(step -> function.applyAsDouble((step + 0.5) * to / steps))
                        .sum()
                * to
                / steps;
    }

    /** K1(x) / K0(x). */
    private static double besselRatio(double x) {
        double to = Math.log(2 + 80 / x);
        return integral(to, t -> Math.exp(x - x * Math.cosh(t)) * Math.cosh(t))
                / integral(to, t -> Math.exp(x - x * Math.cosh(t)));
    }

    /** The mean first-passage time as a sum over the modes along the DNA, each damped by sliding and by hops. */
    @Test
    void dnaSearchTakesTheTimeOfFacilitatedDiffusion() {
        double side = 0.3;
        double reach = 0.004;
        double free = 3;
        double sliding = 0.05;
        double kon = 10;
        double koff = 500;
        double excursion = (side * side - Math.PI * reach * reach) / kon;
        int modes = 500;
        double onDna = side / 50 + side * side / (2 * Math.PI * Math.PI * sliding * (modes + 0.5));
        for (int mode = 1; mode <= modes; mode++) {
            double q = 2 * Math.PI * mode / side;
            double escape = 2 * Math.PI * reach * free * q * besselRatio(q * reach);
            onDna += 2 / (sliding * q * q + koff * escape / (escape + kon));
        }
        // 1.3105 is the constant of a square lattice of absorbing circles.
        double firstLanding = excursion + side * side / (2 * Math.PI * free) * (Math.log(side / reach) - 1.3105);

        Model model = Runs.model("dna-search");
        Estimate.of(IntStream.range(0, 1000)
                        .mapToDouble(seed -> {
                            Simulation run = Simulation.start(model, seed);
                            run.advanceTo(100);
                            return run.time();
                        })
                        .toArray())
                .agreesWith(firstLanding + (1 + koff * excursion) * onDna, 0.04);
    }

    /** Soumpasis: the spot regains exp(-x) (I0(x) + I1(x)) of its signal, with x = spot² / 2Dt. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 2.24})
    void frapRecoversAsADiskDoes(double time) {
        Model model = Runs.model("frap", "spot=1 um", "density=5 /um^2");
        int bleached = 0;
        int left = 0;
        for (int seed = 0; seed < 200; seed++) {
            Simulation run = Simulation.start(model, seed);
            run.advanceTo(0.5 + time);
            bleached += run.count("Bleached");
            left += (int) run.particles().stream()
                    .filter(particle -> particle.species().equals("Bleached"))
                    .map(Particle::position)
                    .filter(place -> Math.hypot(place.x() - 3e-6, place.y() - 3e-6) < 1e-6)
                    .count();
        }
        double x = 1 / (2 * 0.1 * time);
        double recovered =
                integral(Math.PI, angle -> Math.exp(x * (Math.cos(angle) - 1)) * (1 + Math.cos(angle))) / Math.PI;
        Estimate.share(left, bleached).agreesWith(1 - recovered, 0.02);
    }

    /** Hard rods pushed against a wall lie, on average, D / speed plus half of their stack away from it. */
    @Test
    void motorsQueueAsHardRods() {
        int motors = 4;
        Simulation run = Runs.start("motors-at-tip", "motors=" + motors, "koff=0");
        Runs.timeAverage(
                        run,
                        30,
                        130,
                        40,
                        () -> run.particles().stream()
                                .mapToDouble(
                                        motor -> 1.8 - 1e6 * motor.position().x())
                                .average()
                                .orElseThrow())
                .agreesWith(0.02 / 0.5 + 0.008 * (motors - 1) / 2, 0.03);
        assertEquals(motors, run.count("Walking"));
    }
}
