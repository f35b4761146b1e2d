package org.rdsim.library;

import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.model.Model;
import org.rdsim.runtime.Simulation;

/** The enzymes and the receptor in the bulk. Lengths are in µm. */
final class KineticsTest {
    /**
     * A substrate that was just phosphorylated once gains its second phosphate from the same kinase, or escapes. At
     * contact it binds with the chance a = k / (k + kD); an enzyme that wakes at the rate w keeps the share
     * qσ / (1 + qσ) of that, with q² = w / D.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-2})
    void mapkIsProcessiveIfItsKinaseRecoversFast(double recovery) {
        Model lonePairs = Runs.extended(
                "mapk",
                "add 8000 of Kinase_K\n",
                "recovery=" + recovery + " s",
                "volume=1e8 fL",
                "substrates=0",
                "kinases=0",
                "phosphatases=0");
        Simulation run = Simulation.start(lonePairs, Runs.SEED);
        run.advanceTo(10);

        double k = 0.056 / 0.602214076;
        double binds = k / (k + 4 * Math.PI * 0.005 * 2);
        double reach = 0.005 * Math.sqrt(Math.log(2) / recovery / 2);
        double catalysed = 15 / (15 + 1.73);
        double expected = binds * reach / (1 + reach) * catalysed / (1 - (1 - catalysed) * binds);
        Estimate.share(run.count("Kpp"), run.count("Kp") + run.count("Kpp")).agreesWith(expected, 0.01 / expected);
    }

    /** The rate equations give the mean; the products are counts of a process that is less noisy than Poisson's. */
    @Test
    void michaelisMentenFollowsMassAction() {
        double complex = 0;
        double product = 0;
        double step = 1e-3;
        for (int index = 0; index < 100_000; index++) {
            double binding = 0.01 / 90.9 * (91 - complex) * (909 - complex - product);
            product += step * 0.1 * complex;
            complex += step * (binding - 0.2 * complex);
        }
        Simulation run = Runs.start("michaelis-menten");
        run.advanceTo(100);
        new Estimate(run.count("Product"), Math.sqrt(product)).agreesWith(product, 0.07);
    }

    /**
     * The correlation time of Kaizu and others, (1 + k / kD) / (k c + koff), shows in the variance 2 τ p (1 - p) / T of
     * the occupancy averaged over a time T. The box and the finite T lower it by a few percent.
     */
    @Test
    void receptorNoiseIsSetByRebinding() {
        int batches = 200;
        double window = 1;
        Simulation run = Runs.start("receptor-noise");
        double[] means = Runs.batchMeans(run, 0.1, 0.1 + batches * window, batches, 1000, () -> run.count("Bound"));
        Estimate.of(means).agreesWith(0.5, 0.03);
        double time = StatUtils.variance(means) * window / (2 * 0.25);
        new Estimate(time, time * Math.sqrt(2.0 / batches)).agreesWith(18.8e-3, 0.15);
    }
}
