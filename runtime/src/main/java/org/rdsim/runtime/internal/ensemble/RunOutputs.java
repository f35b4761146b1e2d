package org.rdsim.runtime.internal.ensemble;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Recording;
import org.rdsim.runtime.internal.checkpoint.CheckpointException;
import org.rdsim.runtime.internal.checkpoint.RunCheckpoint;
import org.rdsim.runtime.internal.output.Csv;
import org.rdsim.runtime.internal.output.ReactionLog;
import org.rdsim.runtime.internal.output.Spool;
import org.rdsim.runtime.internal.output.Table;
import org.rdsim.runtime.internal.output.TrajectoryWriter;

/** Where one thread's present run puts its rows and frames. */
final class RunOutputs {
    private static final long FLUSH_NANOS = 1_000_000_000;

    private final Subject subject;
    private final Spool counts = new Spool(() -> fileOf(Table.COUNTS));
    private final Spool reactions = new Spool(() -> fileOf(Table.REACTIONS));
    private final Spool frames = new Spool(this::trajectoryFile);
    private final List<Spool> spools = List.of(counts, reactions, frames);
    private final @Nullable ReactionLog log;
    private final @Nullable TrajectoryWriter trajectory;
    private long run;
    private long flushedAt = System.nanoTime();

    RunOutputs(Subject subject) {
        this.subject = subject;
        Recording recording = subject.model.recording();
        log = recording.reactions() ? new ReactionLog(subject.model, reactions) : null;
        Recording.Trajectory settings = recording.trajectory();
        trajectory = settings == null ? null : new TrajectoryWriter(subject.observations, settings, frames);
    }

    private Path fileOf(Table table) {
        return subject.isSingleRun() ? subject.folder.resolve(table.fileName()) : subject.checkpoints.rows(run, table);
    }

    private Path trajectoryFile() {
        return subject.folder.resolve(TrajectoryWriter.fileName(run));
    }

    @Nullable
    ReactionLog log() {
        return log;
    }

    /** Null if the present run has none. */
    @Nullable
    TrajectoryWriter trajectory() {
        return run < subject.settings.trajectoryRuns() ? trajectory : null;
    }

    private void turnTo(long number) {
        run = number;
        if (log != null) {
            log.startRun(number);
        }
    }

    void start(long number) {
        turnTo(number);
        spools.forEach(Spool::clear);
        if (subject.isSingleRun()) {
            Table.COUNTS.header(counts.text(), subject.observations);
            Table.REACTIONS.header(reactions.text(), subject.observations);
        }
        TrajectoryWriter writer = trajectory();
        if (writer != null) {
            writer.writeHeader(run);
        }
    }

    /** Checks the files against the checkpoint, and changes none. */
    void restore(RunCheckpoint saved) {
        turnTo(saved.run());
        for (int index = 0; index < spools.size(); index++) {
            if (!spools.get(index).restore(saved.outputs().get(index))) {
                throw CheckpointException.changed(spools.get(index).file(), subject.checkpoints.run(run));
            }
        }
    }

    List<Spool.Mark> marks() {
        return spools.stream().map(Spool::mark).toList();
    }

    void sync() {
        spools.forEach(Spool::sync);
    }

    void addSample(double time, double[] row) {
        Csv.sample(counts.text(), run, time, row);
        counts.flushIfFull();
    }

    /** Lets the user watch the files of a slow run grow. */
    void flushNowAndThen() {
        if (System.nanoTime() - flushedAt > FLUSH_NANOS) {
            flushedAt = System.nanoTime();
            flushTables();
            if (trajectory() != null) {
                frames.flush();
            }
        }
    }

    private void flushTables() {
        if (subject.isSingleRun()) {
            counts.flush();
            if (log != null) {
                reactions.flush();
            }
        }
    }

    /** Leaves valid files, whether or not the run has ended. */
    void close() {
        flushTables();
        TrajectoryWriter writer = trajectory();
        if (writer != null) {
            writer.writeEnd();
            frames.sync();
        }
        if (subject.isSingleRun()) {
            counts.sync();
            reactions.sync();
        }
    }

    /** Passes on a finished run's rows. Those that its checkpoint refers to stay on disk as well. */
    void handTo(Batch batch, double endTime, double[] lastRow, boolean hasCheckpoint) {
        if (subject.isSingleRun()) {
            batch.last = Arrays.stream(lastRow).boxed().toList();
        } else {
            counts.moveTo(batch.rows(Table.COUNTS), hasCheckpoint);
            reactions.moveTo(batch.rows(Table.REACTIONS), hasCheckpoint);
            Csv.sample(batch.rows(Table.RUNS).text(), run, endTime, lastRow);
        }
    }
}
