package org.rdsim.library;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.model.Model;
import org.rdsim.runtime.Simulation;

/** Compiles and samples the library's models. */
final class Runs {
    static final long SEED = 1;

    private static final int BATCHES = 25;

    private Runs() {}

    /** Each setting is written as for {@code --set}. */
    static Model model(String name, String... settings) {
        return extended(name, "", settings);
    }

    static Model extended(String name, String moreText, String... settings) {
        return compile(ModelLibrary.text(name).orElseThrow() + moreText, settings);
    }

    static Model compile(String text, String... settings) {
        Map<String, String> overrides = new HashMap<>();
        for (String setting : settings) {
            String[] halves = setting.split("=", 2);
            overrides.put(halves[0], halves[1]);
        }
        return ModelCompiler.compile("library.rd", text, overrides).orThrow();
    }

    static Simulation start(String name, String... settings) {
        return Simulation.start(model(name, settings), SEED);
    }

    /** A mean over time, with its error from 25 batches, each of which must be long beside the run's memory. */
    static Estimate timeAverage(Simulation run, double from, double to, int samplesABatch, DoubleSupplier measure) {
        return Estimate.of(batchMeans(run, from, to, BATCHES, samplesABatch, measure));
    }

    static double[] batchMeans(
            Simulation run, double from, double to, int batches, int samplesABatch, DoubleSupplier measure) {
        double[] means = new double[batches];
        int samples = batches * samplesABatch;
        for (int sample = 0; sample < samples; sample++) {
            run.advanceTo(from + (to - from) * sample / samples);
            means[sample / samplesABatch] += measure.getAsDouble() / samplesABatch;
        }
        return means;
    }
}
