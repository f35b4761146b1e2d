package org.rdsim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.model.Model;
import org.rdsim.runtime.Simulation;

/** The two halves of the Pom1 cycle: the way to the pole, and the gradient on the membrane. Lengths are in µm. */
final class Pom1Test {
    /** Keeps the cluster full and the cytoplasm empty, which leaves the membrane with a steady source. */
    private static final String FED = """
            reaction Cluster[0] -> Cluster[1] @ 1e6 /s
            reaction Free -> 0 @ 1e6 /s
            """;

    /** The microtubule and its periodic images are a square lattice of absorbing circles, whose constant is 1.3105. */
    @ParameterizedTest
    @ValueSource(strings = {"pom1-cis", "pom1-trans"})
    void theMicrotubuleGathersAtTheRateThatDiffusionAllows(String name) {
        double lifetime = 1000 / 9.85 * (1 / 10.0 + (Math.log(10 / 0.035) - 1.3105) / (2 * Math.PI * 1.5));
        Model model = Runs.model(name, "molecules=10", "j=0");
        int[] waiting = IntStream.range(0, 30)
                .map(seed -> {
                    Simulation run = Simulation.start(model, seed);
                    run.advanceTo(lifetime);
                    int free = run.count("Free");
                    assertEquals(1, run.count("Cluster[" + (10 - free - run.count("Carried")) + "]"));
                    return free;
                })
                .toArray();
        Estimate.share(IntStream.of(waiting).sum(), 300).agreesWith(Math.exp(-1), 0.1);
    }

    /**
     * A molecule stays for seven exponential steps, whose sum has the Laplace transform f and the mean T. So the
     * profile's Fourier component at q is (1 - f(D q²)) / (D q² T), whatever the supply.
     */
    @Test
    void theCisGradientIsSetByItsTimerAlone() {
        double j = 0.1;
        double q = 2 * Math.PI / 10;
        double decay = 0.026 * q * q;
        double stay = 7 / 0.05;
        double component = (1 - Math.pow(0.05 / (0.05 + decay), 7)) / (decay * stay);
        Simulation run = Simulation.start(Runs.extended("pom1-cis", FED, "molecules=1", "j=" + j + "/s"), Runs.SEED);
        Runs.timeAverage(
                        run,
                        500,
                        20_500,
                        20,
                        () -> run.particles().stream()
                                        .filter(particle -> particle.species().startsWith("P["))
                                        .mapToDouble(particle -> Math.cos(q
                                                        * (1e6
                                                                        * particle.position()
                                                                                .x()
                                                                - 5))
                                                + Math.cos(q
                                                        * (1e6
                                                                        * particle.position()
                                                                                .y()
                                                                - 5)))
                                        .sum()
                                / 2)
                .agreesWith(j * stay * component, 0.04);
    }

    /**
     * The paper's slope of log length against log amplitude is -0.19 for slow unbinding, and falls towards the limit of
     * -0.5 for fast unbinding, as here.
     */
    @Test
    void theTransGradientShortensAsItRises(@TempDir Path folder) throws IOException {
        double[] slopes = new double[10];
        for (int pair = 0; pair < slopes.length; pair++) {
            JsonObject low = fit(1, pair, folder);
            JsonObject high = fit(6, pair, folder);
            slopes[pair] = logRatio(high, low, "length") / logRatio(high, low, "amplitude");
        }
        Estimate.of(slopes).liesBetween(-0.5, -0.19);
    }

    private static double logRatio(JsonObject above, JsonObject below, String key) {
        return Math.log(above.get(key).getAsDouble() / below.get(key).getAsDouble());
    }

    private static JsonObject fit(int j, int seed, Path folder) throws IOException {
        String text = ModelLibrary.text("pom1-trans").orElseThrow().replace("run { ", "run { seed = " + seed + ", ");
        Path results = folder.resolve(j + "-" + seed);
        Simulation.run(Runs.compile(text + FED, "molecules=1", "ku=5/s", "j=" + j + "/s"), results);
        return JsonParser.parseString(Files.readString(results.resolve("run.json")))
                .getAsJsonObject()
                .getAsJsonObject("fits")
                .getAsJsonObject("gradient");
    }
}
