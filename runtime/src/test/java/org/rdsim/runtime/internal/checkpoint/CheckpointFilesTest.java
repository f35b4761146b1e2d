package org.rdsim.runtime.internal.checkpoint;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.model.Model;
import org.rdsim.model.RunSettings;
import org.rdsim.runtime.internal.engine.Engine;
import org.rdsim.runtime.internal.engine.EngineFactory;
import org.rdsim.runtime.internal.engine.EngineState;
import org.rdsim.runtime.internal.engine.EngineStatistics;
import org.rdsim.runtime.internal.observe.Observations;
import org.rdsim.runtime.internal.output.SpooledText;
import org.rdsim.runtime.internal.output.Table;
import org.rdsim.runtime.internal.state.SpeciesEvent;
import org.rdsim.runtime.internal.state.Warning;
import org.rdsim.runtime.results.CheckpointException;
import org.rdsim.runtime.results.Failure;
import org.rdsim.runtime.results.ReactionCount;

/** Each kind of checkpoint file gives back what was written, and refuses anything else in words. */
class CheckpointFilesTest {
    private static final Model MODEL =
            ModelCompiler.compile("cell.rd", """
            world { size = 1 um }
            plane P { z = 0.5 um }
            species A { radius = 2 nm, D = 1 um^2/s }
            species R on P { radius = 2 nm, D = 1 um^2/s }
            reaction A + P <-> R @ 100 um/s, 100 /s
            add 3 of A
            add 3 of R
            observe profile height { of = A, along = z, bins = 2 }
            run { until = 1 s, runs = 5, seed = 1 }
            """, Map.of()).orThrow();
    private static final Observations OBSERVATIONS = new Observations(MODEL);
    private static final long IDENTITY = StoredModel.of(MODEL).identity();
    private static final Failure FAILURE = new Failure(Failure.Cause.MODEL, "no room for 5 µm", "initial/1");
    private static final SpooledText.Mark MARK = new SpooledText.Mark(7, 11, new byte[] {1, 2});
    private static final Plan PLAN = new Plan(
            "cell",
            -1,
            new Settings(RunSettings.Method.BD, false, 2, 100),
            List.of("size"),
            List.of(
                    new Plan.Point(List.of("(1, 2, 3) m"), List.of(List.of(1.0, 2.0, 3.0)), IDENTITY, 5, null),
                    new Plan.Point(List.of("0"), List.of(), 0, 0, FAILURE)),
            3,
            2.5);

    @TempDir
    Path folder;

    private final Engine engine = new EngineFactory(MODEL, false, false).create();

    private Path write(CheckpointKind kind) {
        Path file = folder.resolve(kind + ".bin");
        engine.start(1, 4);
        engine.advance(0.02, Long.MAX_VALUE);
        switch (kind) {
            case PLAN -> PLAN.write(file);
            case MODEL -> StoredModel.of(MODEL).write(file);
            case RUN ->
                new RunCheckpoint(
                                IDENTITY,
                                4,
                                2,
                                1,
                                99,
                                List.of(MARK, MARK, MARK),
                                OBSERVATIONS.emptySums(),
                                engine.checkpoint())
                        .write(file);
            case LEDGER -> {
                RunTotals totals = new RunTotals(OBSERVATIONS);
                totals.addRun(engine.statistics(), OBSERVATIONS.emptySums());
                new EnsembleCheckpoint(
                                IDENTITY,
                                1,
                                2,
                                5,
                                false,
                                FAILURE,
                                Map.of(Table.RUNS, MARK),
                                totals,
                                List.of(1.5, 4.5),
                                99,
                                0.25)
                        .write(file);
            }
        }
        return file;
    }

    private static Object read(CheckpointKind kind, Path file, long identity) {
        return switch (kind) {
            case PLAN -> Plan.read(file);
            case MODEL -> StoredModel.read(file, identity);
            case RUN -> RunCheckpoint.read(file, identity, 4, OBSERVATIONS);
            case LEDGER -> EnsembleCheckpoint.read(file, identity, OBSERVATIONS).orElseThrow();
        };
    }

    private static void assertRefused(String words, Executable reading) {
        String message = assertThrows(CheckpointException.class, reading).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aPlanAndAModelComeBackEqual() {
        assertEquals(PLAN, Plan.read(write(CheckpointKind.PLAN)));
        assertEquals(MODEL, StoredModel.read(write(CheckpointKind.MODEL), IDENTITY));
    }

    @Test
    void anEnsembleComesBackWithItsTotalsAndItsFailure() {
        EnsembleCheckpoint saved =
                (EnsembleCheckpoint) read(CheckpointKind.LEDGER, write(CheckpointKind.LEDGER), IDENTITY);
        assertEquals(
                List.of(1.0, 2L, 5L, false, FAILURE, List.of(1.5, 4.5), 99L, 0.25),
                List.of(
                        saved.until(),
                        saved.next(),
                        saved.end(),
                        saved.complete(),
                        saved.failure(),
                        saved.last(),
                        saved.wallNanos(),
                        saved.timeReached()));
        assertArrayEquals(MARK.tail(), saved.tables().get(Table.RUNS).tail());
        assertEquals(0, saved.tables().get(Table.COUNTS).length());
        assertEquals(engine.statistics().events(), saved.totals().events());
        assertEquals(engine.statistics().reactions().get(1), saved.totals().reaction(1));
    }

    @Test
    void aRunThatIsReadBackGoesOnAsTheOneThatWasSaved() {
        RunCheckpoint saved = (RunCheckpoint) read(CheckpointKind.RUN, write(CheckpointKind.RUN), IDENTITY);
        assertEquals(List.of(2L, 1L, 99L), List.of(saved.sample(), saved.frame(), saved.cpuNanos()));
        Engine restored = new EngineFactory(MODEL, false, false).create();
        restored.restore(saved.engine());
        engine.advance(0.1, Long.MAX_VALUE);
        restored.advance(0.1, Long.MAX_VALUE);
        EngineState expected = engine.checkpoint();
        EngineState actual = restored.checkpoint();
        assertArrayEquals(expected.id(), actual.id());
        assertArrayEquals(expected.position(), actual.position());
        assertArrayEquals(expected.origin(), actual.origin());
        assertEquals(expected.statistics(), actual.statistics());
    }

    @ParameterizedTest
    @EnumSource(CheckpointKind.class)
    void anyChangedByteAndAnyCutIsDamage(CheckpointKind kind) throws IOException {
        byte[] bytes = Files.readAllBytes(write(kind));
        Function<CheckpointReader, Object> body = in -> {
            throw new AssertionError("the values of a damaged file were read");
        };
        for (int at = 0; at < bytes.length; at++) {
            byte[] changed = bytes.clone();
            changed[at] ^= 0x10;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(bytes, at))) {
                assertRefused("f is damaged; " + kind.remedy, () -> CheckpointReader.read(damaged, "f", kind, body));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(CheckpointKind.class)
    void aFileOfAnotherKindModelOrReleaseIsRefused(CheckpointKind kind) throws IOException {
        Path file = write(kind);
        assertRefused(
                "is damaged",
                () -> read(kind == CheckpointKind.PLAN ? CheckpointKind.RUN : CheckpointKind.PLAN, file, IDENTITY));
        if (kind != CheckpointKind.PLAN) {
            assertRefused("belongs to another run", () -> read(kind, file, IDENTITY + 1));
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        bytes.putInt(CheckpointWriter.MAGIC.length() + 1, CheckpointWriter.VERSION + 1);
        int end = bytes.capacity() - Integer.BYTES;
        CRC32 checksum = new CRC32();
        checksum.update(bytes.array(), 0, end);
        Files.write(file, bytes.putInt(end, (int) checksum.getValue()).array());
        assertRefused("use the newer rdsim", () -> read(kind, file, IDENTITY));
    }

    /** Sums of doubles that span twelve decades would differ in their last bits. */
    @Test
    void totalsDoNotDependOnTheOrderOrTheGroupingOfRuns() {
        Random random = new Random(1);
        Warning warning = new Warning("an-id", "a message");
        List<EngineStatistics> runs = new ArrayList<>();
        for (int run = 0; run < 100; run++) {
            double seconds = Math.pow(10, random.nextDouble(-6, 6));
            runs.add(new EngineStatistics(
                    Map.of("pair", 2L),
                    Map.of(new SpeciesEvent(0, "pair"), 2L),
                    seconds,
                    seconds * random.nextDouble(),
                    1,
                    Map.of(1, new ReactionCount(3, 1)),
                    List.of(warning)));
        }
        RunTotals inOrder = new RunTotals(OBSERVATIONS);
        runs.forEach(run -> inOrder.addRun(run, OBSERVATIONS.emptySums()));
        Collections.shuffle(runs, random);
        RunTotals grouped = new RunTotals(OBSERVATIONS);
        for (int first = 0; first < 100; first += 10) {
            RunTotals group = new RunTotals(OBSERVATIONS);
            runs.subList(first, first + 10).forEach(run -> group.addRun(run, OBSERVATIONS.emptySums()));
            grouped.add(group);
        }
        assertEquals(inOrder.brownianShare(), grouped.brownianShare());
        assertEquals(Map.of("pair", 200L), grouped.events());
        assertEquals(new ReactionCount(300, 100), grouped.reaction(1));
        assertEquals(Map.of(warning, 100L), grouped.warnings());
    }
}
