package org.rdsim.cli.viewing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.rdsim.cli.Rdsim;

/** What a call of rdsim gave; also runs the outside programs. */
record Call(int status, String out, String err) {
    static Call rdsim(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Rdsim.execute(new PrintWriter(out), new PrintWriter(err), words(arguments));
        return new Call(status, out.toString(), err.toString());
    }

    Call succeeds() {
        assertEquals(0, status, err);
        return this;
    }

    void fails(int expectedStatus, String expectedWords) {
        assertEquals(expectedStatus, status, err);
        assertTrue(err.contains(expectedWords), err);
        assertFalse(err.contains("\tat "), err);
    }

    /** Runs a program, which must succeed, and returns what it printed. */
    static String program(Path scratch, Object... arguments) throws IOException, InterruptedException {
        Path out = scratch.resolve("program.out");
        Path err = scratch.resolve("program.err");
        Process process = new ProcessBuilder(words(arguments))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "the program hangs");
        } finally {
            process.destroy();
        }
        assertEquals(0, process.exitValue(), Files.readString(out) + Files.readString(err));
        return Files.readString(out);
    }

    private static String[] words(Object... arguments) {
        return Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    }
}
