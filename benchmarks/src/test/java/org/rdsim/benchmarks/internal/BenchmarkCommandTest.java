package org.rdsim.benchmarks.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdsim.benchmarks.internal.report.Results;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.timing.Row;

class BenchmarkCommandTest {
    private final StringWriter output = new StringWriter();

    private int execute(String... args) {
        PrintWriter writer = new PrintWriter(output, true);
        return new BenchmarkCommand()
                .commandLine()
                .setOut(writer)
                .setErr(writer)
                .execute(args);
    }

    @Test
    void timesBothEnginesOnTheChosenRow(@TempDir Path out) throws IOException {
        assertEquals(0, execute("--rows=3d-inert-10", "--budget=0.1", "--jit=0", "--out=" + out), output::toString);
        List<Row> rows = Results.read(out.resolve("results.json")).rows();
        assertEquals(List.of("3d-inert-10"), rows.stream().map(Row::id).toList());
        assertTrue(rows.get(0).best(Entrant.RDSIM).orElseThrow().brownianShare() < 0.5);
        assertEquals(1, rows.get(0).best(Entrant.BROWNIAN).orElseThrow().brownianShare(), 0.01);
        assertEquals(
                10,
                rows.get(0).best(Entrant.RDSIM).orElseThrow().meanParticles().value(),
                0.01);
    }

    @Test
    void timesWholeEnsemblesOnOneThreadAndOnTwo(@TempDir Path out) throws IOException {
        assertEquals(0, execute("--rows=ensemble", "--budget=0.1", "--jit=0", "--turns=1", "--out=" + out));
        Row row = Results.read(out.resolve("results.json")).rows().get(0);
        assertTrue(row.best(Results.ONE_THREAD).isPresent(), output::toString);
        assertTrue(row.best(Results.TWO_THREADS).orElseThrow().total().events() > 0);
    }

    @ParameterizedTest
    @CsvSource({
        "--rows=4d, No row matches",
        "--smoldyn=absent, absent is not a program",
        "--budget=0, must be above 0",
        "--page=absent.md, no such file: absent.md"
    })
    void namesTheCauseOfBadInput(String argument, String message) {
        assertNotEquals(0, execute(argument));
        assertTrue(output.toString().contains(message), output::toString);
    }
}
