package org.rdsim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rdsim.runtime.Simulation;

/** Cells in their own shapes. Lengths are in µm. */
final class WholeCellTest {
    /** Huang and others give about 40 s. A swing counts once two thirds of the bound MinD are in the other half. */
    @Test
    void minSwingsFromPoleToPoleInFortySeconds() {
        String text = ModelLibrary.text("min").orElseThrow().replace("step = 2 ms", "step = 10 ms");
        Simulation run = Simulation.start(Runs.compile(text), Runs.SEED);
        List<Double> swings = new ArrayList<>();
        for (double time = 10; time <= 85; time += 0.5) {
            run.advanceTo(time);
            double far = run.observe().get(swings.size() % 2 == 0 ? "bound_right" : "bound_left");
            if (far > 2.0 / 3 * (run.count("BoundD") + run.count("BoundDE"))) {
                swings.add(time);
            }
        }
        assertTrue(swings.size() >= 4, swings.toString());
        assertEquals(40, swings.get(3) - swings.get(1), 4, swings.toString());
    }

    /**
     * A half ball takes as much as a disc π / 2 times as wide, and the cell as much as a perfect sink of the radius
     * a Ns / (Ns + πa). Between that sink and the edge, the chance to be caught falls as 1 / r.
     */
    @Test
    void sparseReceptorsCatchWhatBergAndPurcellPredict() {
        int ligands = 4000;
        double discs = 200 * Math.PI / 2 * 0.005;
        double sink = 0.5 * discs / (discs + Math.PI * 0.5);
        Simulation run = Runs.start("berg-purcell", "ligands=" + ligands);
        run.advanceTo(1);
        assertEquals(0, run.count("Ligand"));
        Estimate.share(ligands - run.count("Escaped"), ligands)
                .agreesWith((1 / 0.75 - 1 / 2.0) / (1 / sink - 1 / 2.0), 0.03);
    }

    /**
     * Without pairing, a molecule that leaves at the rate k hardly gets past its cap. On a sphere the mean of cos θ
     * decays at the rate a = 2D / R², so the mean depth below the pole is R (1 − cos θ₀ k / (k + a)).
     */
    @Test
    void pom1ReturnsToThePolesAndSpreadsOverTheirCaps() {
        double radius = 1.75;
        double leaving = 0.2;
        double decay = 2 * 0.026 / (radius * radius);
        Simulation run = Simulation.start(
                Runs.extended(
                        "pom1-cell",
                        "reaction P[0] -> Free @ " + leaving + " /s\n",
                        "molecules=20",
                        "kpair=0",
                        "ku=1/s"),
                Runs.SEED);
        Runs.timeAverage(
                        run,
                        50,
                        550,
                        20,
                        () -> run.particles().stream()
                                .filter(particle -> particle.species().equals("P[0]"))
                                .mapToDouble(particle ->
                                        5 - Math.abs(1e6 * particle.position().x() - 5.25))
                                .average()
                                .orElseThrow())
                .agreesWith(radius * (1 - Math.cos(0.06 / radius) * leaving / (leaving + decay)), 0.1);
    }

    /** The share of the bound receptors that face the best partner, while few are bound. */
    private static Estimate facingShare(String protease) {
        Simulation run = Runs.start("bar1", "protease=" + protease, "kon=0.03 um^3/s", "far=9 um", "koff=0");
        run.advanceTo(4);
        return Estimate.share(run.observe().get("facing").intValue(), run.count("Bound"));
    }

    @Test
    void bar1SharpensTheGradientOfBoundReceptors() {
        Estimate without = facingShare("0");
        Estimate with = facingShare("100 /um^2/s");
        new Estimate(without.value() - with.value(), Math.hypot(without.error(), with.error())).liesBetween(-0.5, 0);
    }

    /**
     * An even cover has its centre in the middle of the cell, and an even cover of one half has it half a radius out.
     */
    @Test
    void cdc42GathersOnLessThanHalfOfTheCell() {
        double radius = 1.25;
        Simulation run = Runs.start("cdc42", "radius=" + radius + " um");
        double[] offsets = Runs.batchMeans(run, 120, 160, 1, 40, () -> {
            double squared = 0;
            for (String axis : List.of("x", "y", "z")) {
                squared += Math.pow(1e6 * run.observe().get("patch." + axis) / radius - 1.1, 2);
            }
            return Math.sqrt(squared);
        });
        assertTrue(offsets[0] > 0.5, "the centre is " + offsets[0] + " radii out");
    }
}
