package org.rdsim.cli.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rdsim.cli.Rdsim;

class FormatCommandTest {
    private final StringWriter printed = new StringWriter();

    @TempDir
    private Path folder;

    private int rdsim(String... arguments) {
        return Rdsim.execute(new PrintWriter(printed), new PrintWriter(printed), arguments);
    }

    @Test
    void checkChangesNothingAndFormatDoes() throws IOException {
        Path model = Files.writeString(folder.resolve("a.rd"), "param a=1");
        assertEquals(1, rdsim("fmt", "--check", folder.toString()));
        assertEquals("param a=1", Files.readString(model));
        assertEquals(0, rdsim("fmt", model.toString()));
        assertEquals("param a = 1\n", Files.readString(model));
        assertEquals(0, rdsim("fmt", "--check", folder.toString()));
        assertEquals(
                List.of("would format " + model, "formatted " + model),
                printed.toString().lines().toList());
    }

    @Test
    void aBrokenFileIsLeftAloneAndTheOthersAreFormatted() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.rd"), "param a=");
        Path other = Files.writeString(folder.resolve("b.rd"), "param b=1");
        assertEquals(1, rdsim("fmt", folder.toString()));
        assertEquals(List.of("param a=", "param b = 1\n"), List.of(Files.readString(broken), Files.readString(other)));
        assertTrue(printed.toString().contains("a.rd:1:8: error: "), printed.toString());
    }

    @Test
    void aMissingFileIsAWrongCall() {
        assertEquals(2, rdsim("fmt", folder.resolve("absent.rd").toString()));
    }
}
