package org.rdsim.runtime.internal.ensemble;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Provenance;
import org.rdsim.model.RunSettings;
import org.rdsim.model.internal.files.UncheckedFiles;
import org.rdsim.runtime.internal.checkpoint.Settings;
import org.rdsim.runtime.internal.output.Json;
import org.rdsim.runtime.results.Failure;
import org.rdsim.runtime.results.Fit;
import org.rdsim.runtime.results.Outcome;
import org.rdsim.runtime.results.ReactionCount;
import org.rdsim.runtime.results.RunWarning;
import org.rdsim.runtime.results.Status;

/** Writes {@code run.json}. */
final class RunFile {
    static final String NAME = "run.json";

    private RunFile() {}

    static void write(ModelFolder modelFolder, Outcome outcome) {
        write(modelFolder.folder, "rdsim-run", json -> {
            json.name("status").value(outcome.status().word());
            error(json, outcome);
            origin(json, modelFolder.model.provenance().name(), modelFolder.seed(), modelFolder.settings);
            Json.number(json.name("until"), outcome.until());
            json.name("runs").value(modelFolder.runs()).name("runsDone").value(outcome.runsDone());
            if (outcome.status() == Status.INTERRUPTED) {
                Json.number(json.name("timeReached"), outcome.timeReached());
            }
            Json.number(json.name("refine"), modelFolder.model.run().refine());
            if (modelFolder.settings.method() == RunSettings.Method.COARSE) {
                Json.number(json.name("step"), modelFolder.coarseStep());
            }
            json.name("params").beginObject();
            for (Provenance.Param param : modelFolder.model.provenance().params()) {
                Json.quantity(json.name(param.name()), param.values());
            }
            timings(json.endObject(), outcome.cpuSeconds(), outcome.wallSeconds());
            counts(json.name("events"), outcome.events());
            json.name("eventsBySpecies").beginObject();
            for (Map.Entry<String, Map<String, Long>> species :
                    outcome.eventsBySpecies().entrySet()) {
                counts(json.name(species.getKey()), species.getValue());
            }
            Json.number(json.endObject().name("brownianShare"), outcome.brownianShare());
            json.name("blockedReactions").value(outcome.blockedReactions());
            json.name("reactions").beginObject();
            for (Map.Entry<String, ReactionCount> reaction : outcome.reactions().entrySet()) {
                json.name(reaction.getKey()).beginObject();
                json.name("fired").value(reaction.getValue().fired());
                json.name("blocked").value(reaction.getValue().blocked()).endObject();
            }
            warnings(json.endObject(), outcome);
            json.name("fits").beginObject();
            for (Map.Entry<String, Optional<Fit>> fit : outcome.fits().entrySet()) {
                fit(json.name(fit.getKey()), fit.getValue().orElse(null));
            }
            json.endObject();
        });
    }

    static void write(Path folder, String format, Json.Members members) {
        UncheckedFiles.replace(folder.resolve(NAME), Json.document(format, "  ", members) + "\n");
    }

    static void error(JsonWriter json, Outcome outcome) throws IOException {
        Failure failure = outcome.failure();
        if (failure != null) {
            json.name("error").value(failure.message());
        }
    }

    static void warnings(JsonWriter json, Outcome outcome) throws IOException {
        json.name("warnings").beginArray();
        for (RunWarning warning : outcome.warnings()) {
            json.beginObject().name("id").value(warning.id()).name("message").value(warning.message());
            if (warning.runs() > 0) {
                json.name("runs").value(warning.runs());
            }
            json.endObject();
        }
        json.endArray();
    }

    static void origin(JsonWriter json, String model, long seed, Settings settings) throws IOException {
        json.name("release").value(Build.release()).name("java").value(System.getProperty("java.version"));
        json.name("model").value(model).name("seed").value(seed).name("engine").value(settings.engineName());
    }

    static void timings(JsonWriter json, double cpuSeconds, double wallSeconds) throws IOException {
        Json.number(json.name("cpuSeconds"), cpuSeconds);
        Json.number(json.name("wallSeconds"), wallSeconds);
    }

    private static void counts(JsonWriter json, Map<String, Long> counts) throws IOException {
        json.beginObject();
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            json.name(count.getKey()).value(count.getValue());
        }
        json.endObject();
    }

    private static void fit(JsonWriter json, @Nullable Fit fit) throws IOException {
        if (fit == null) {
            json.nullValue();
            return;
        }
        json.beginObject();
        for (int index = 0; index < Fit.NAMES.size(); index++) {
            Json.number(json.name(Fit.NAMES.get(index)), fit.values().get(index));
        }
        json.endObject();
    }
}
