package org.rdsim.benchmarks.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdsim.benchmarks.internal.scenario.CoarseScenarios;
import org.rdsim.model.Model;
import org.rdsim.model.internal.geometry.Shape;

class CoarseCommandTest {
    private final StringWriter output = new StringWriter();

    private int execute(String... args) {
        PrintWriter writer = new PrintWriter(output, true);
        return new CoarseCommand().commandLine().setOut(writer).setErr(writer).execute(args);
    }

    @Test
    void timesOneRunOnOneThreadAndOnTwo(@TempDir Path out) {
        assertEquals(0, execute("--rows=cores", "--turns=1", "--jit=0", "--out=" + out), output::toString);
        assertTrue(output.toString().contains(" | one thread | "), output::toString);
    }

    @Test
    void theMeshHasTheAreaOfTheCapsule(@TempDir Path folder) throws IOException {
        Model model = CoarseScenarios.minOnMesh(folder);
        assertEquals(
                4e-12 * Math.PI,
                Shape.of(model.world(), model.surfaces()).get(0).measure(),
                5e-14);
    }

    @ParameterizedTest
    @CsvSource({
        "--rows=min, without --smoldyn",
        "--smoldyn=absent, go together",
        "--smoldyn=absent --examples=., absent is not a program",
        "--turns=0, must be above 0"
    })
    void namesTheCauseOfBadInput(String arguments, String message) {
        assertNotEquals(0, execute(arguments.split(" ")));
        assertTrue(output.toString().contains(message), output::toString);
    }
}
