package org.rdsim.library;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.rdsim.model.Model;
import org.rdsim.runtime.Simulation;

/** Channels, clefts and nuclei, against reaction-diffusion equations. Lengths are in µm. */
final class CellTest {
    /** Particles in a µm³ at one mole a litre. */
    private static final double MOLAR = 6.02214076e8;

    /** Moves the share {@code chance} of one state to another, in a step of Euler's method. */
    private static void flow(double[] now, double[] next, int from, int to, double chance) {
        next[from] -= chance * now[from];
        next[to] += chance * now[from];
    }

    /**
     * With the buffer in excess an ion is free for τ = 1 / (kon B), and the density exp(−r/λ)/r puts the share
     * 1 − 2/e within λ = √(Dτ). Here the buffer is freed at once, so it stays in excess, and is slow, which saves time.
     */
    @Tag("long")
    @Test
    void calciumIsFreeWithinALengthConstantOfItsChannel() {
        double flux = 1e6;
        double lifetime = 1 / (4.4e8 * 2e-3);
        double length = Math.sqrt(220 * lifetime);
        // An ion is caught where it was free, and leaves a mark there.
        String marks = """
                region core { center = mouth, radius = %s um }
                region rest { outside = core }
                species Near, Away { radius = 0.1 nm, D = 0 }
                reaction Bound -> Bapta + Near @ 1e8 /s in core
                reaction Bound -> Bapta + Away @ 1e8 /s in rest
                at 0 s { set exchange @ 0 }
                """.formatted(length);
        Simulation run =
                Simulation.start(Runs.extended("calcium-nanodomain", marks, "Kd=0 M", "mobility=1 um^2/s"), Runs.SEED);
        // Neighbouring ions meet the same buffer, so the errors come from batches that are long beside its mixing.
        double[] free = new double[25];
        double[] near = new double[free.length];
        for (int batch = 0; batch < free.length; batch++) {
            int nearBefore = run.count("Near");
            int awayBefore = run.count("Away");
            free[batch] =
                    Runs.batchMeans(run, 1e-5 + batch * 32e-5, 33e-5 + batch * 32e-5, 1, 200, () -> run.count("Ca"))[0];
            double caught = run.count("Near") - nearBefore;
            near[batch] = caught / (caught + run.count("Away") - awayBefore);
        }
        Estimate.of(free).agreesWith(flux * lifetime, 0.05);
        Estimate.of(near).agreesWith(1 - 2 / Math.E, 0.05);
    }

    /** The shares of the receptors' states after {@code time}, at a distance from the vesicle. */
    private static double[] receptorStates(double distance, double time) {
        double[] now = {1, 0, 0, 0, 0, 0};
        double step = 2e-8;
        for (double t = step / 2; t < time; t += step) {
            double spread = 4 * 200 * t;
            double glutamate = 4000 / (Math.PI * spread * 0.02) * Math.exp(-distance * distance / spread);
            double binding = -Math.expm1(-1.3e7 / MOLAR * glutamate * step);
            double[] next = now.clone();
            flow(now, next, 0, 1, binding);
            flow(now, next, 1, 0, 5.9 * step);
            flow(now, next, 1, 2, binding);
            flow(now, next, 2, 1, 86_000 * step);
            flow(now, next, 2, 5, 2700 * step);
            flow(now, next, 5, 2, 200 * step);
            for (int bound = 1; bound <= 2; bound++) {
                flow(now, next, bound, bound + 2, 900 * step);
                flow(now, next, bound + 2, bound, 64 * step);
            }
            now = next;
        }
        return now;
    }

    /** A quarter of the glutamate at four times the rate binds as often. The equations leave out the 2% that is bound. */
    @Tag("long")
    @Test
    void receptorsFollowTheGlutamateThatSpreadsInTheCleft() {
        double time = 0.3e-3;
        List<String> states =
                List.of("Closed[0]", "Closed[1]", "Closed[2]", "Desensitised[1]", "Desensitised[2]", "Open");
        double[] expected = new double[states.size()];
        int rings = 40;
        for (int ring = 0; ring < rings; ring++) {
            double[] shares = receptorStates(0.11 * Math.sqrt((ring + 0.5) / rings), time);
            for (int state = 0; state < shares.length; state++) {
                expected[state] += shares[state] / rings;
            }
        }
        Model model = Runs.model("synaptic-cleft", "glutamate=1000", "kon=5.2e7 /M/s");
        int runs = 40;
        int[] found = new int[states.size()];
        for (int seed = 0; seed < runs; seed++) {
            Simulation run = Simulation.start(model, seed);
            run.advanceTo(time);
            for (int state = 0; state < found.length; state++) {
                found[state] += run.count(states.get(state));
            }
        }
        Estimate.share(found[1], 20 * runs).agreesWith(expected[1], 0.04);
        Estimate.share(found[3], 20 * runs).agreesWith(expected[3], 0.12);
        Estimate.share(found[5], 20 * runs).agreesWith(expected[5], 0.12);
    }

    /** States 0 to 2 are Smad, Phospho and Complex in the cytosol, and 3 to 5 the same in the nucleus. */
    private static double nuclearShare(double time, double inhibit) {
        double entry = 5.93e-15 / 2.27e-12;
        double exit = 1.26e-14 / 1e-12;
        double[] now = {exit / (entry + exit), 0, 0, entry / (entry + exit), 0, 0};
        double step = 0.01;
        for (double t = step / 2; t < time; t += step) {
            double[] next = now.clone();
            for (int form = 0; form < 2; form++) {
                flow(now, next, form, form + 3, entry * step);
                flow(now, next, form + 3, form, exit * step);
                flow(now, next, 1 + 3 * form, 2 + 3 * form, 0.001839 * 50.78 * step);
                flow(now, next, 2 + 3 * form, 1 + 3 * form, 0.016 * step);
            }
            flow(now, next, 2, 5, 5.672 * entry * step);
            flow(now, next, 0, 1, t < inhibit ? 4.037e-4 * step : 0);
            flow(now, next, 4, 3, 0.006566 * step);
            now = next;
        }
        return now[3] + now[4] + now[5];
    }

    /** Diffusion across the cell takes seconds and passage minutes, so both compartments are well mixed. */
    @Test
    void smadGathersInTheNucleusAndLeavesAgain() {
        int molecules = 300;
        Simulation run = Runs.start("nuclear-import", "molecules=" + molecules, "inhibit=1800 s");
        for (double time : new double[] {1800, 3000}) {
            run.advanceTo(time);
            Estimate.share(run.observe().get("nuclear").intValue(), molecules)
                    .agreesWith(nuclearShare(time, 1800), 0.12);
        }
    }
}
