package org.rdsim.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.ensemble.Control;
import picocli.CommandLine.Option;

/** How to go about the work. No result depends on these. */
final class WorkOptions {
    @Option(names = "--threads", paramLabel = "N", description = "How many runs go at once. Default: all cores.")
    @Nullable
    Integer threads;

    @Option(
            names = "--checkpoint-every",
            paramLabel = "T",
            description = "The time on the clock between checkpoints. Default: 5min.")
    @Nullable
    String checkpointEvery;

    @Option(
            names = {"-q", "--quiet"},
            description = "Prints no progress and no summary.")
    boolean quiet;

    Control control() {
        if (threads != null && (threads < 1 || threads > 4096)) {
            throw CommandFailure.wrongCall("--threads must be between 1 and 4096");
        }
        return new Control(
                Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors()),
                checkpointEvery == null
                        ? Control.USUAL_CHECKPOINT_SECONDS
                        : StudyOptions.time("--checkpoint-every", checkpointEvery));
    }
}
