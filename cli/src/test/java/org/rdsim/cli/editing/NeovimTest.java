package org.rdsim.cli.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("external")
class NeovimTest {
    @Test
    @Timeout(240)
    void getsAnErrorAHoverAndACompletion(@TempDir Path folder) throws IOException, InterruptedException {
        Path model = Files.writeString(folder.resolve("wrong model.rd"), """
                world { size = 1 um }
                species A, 𝛼 { D = 1 µm²/s, raduis = 5 nm }
                reaction A + A -> 0 @ 1 um^3/s
                run { until = 1 s }
                """);
        Path launcher = Files.writeString(
                folder.resolve("rdsim"), "#!/bin/sh\nexec \"$TEST_JAVA\" org.rdsim.cli.Rdsim \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        Path log = folder.resolve("neovim.log");
        ProcessBuilder neovim = new ProcessBuilder(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                "../editor-support/neovim/rdsim.lua",
                model.toString(),
                "-c",
                "luafile src/test/resources/org/rdsim/cli/editing/ask.lua");
        neovim.environment()
                .putAll(Map.of(
                        "PATH", folder + File.pathSeparator + System.getenv("PATH"),
                        "TEST_JAVA",
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "XDG_CACHE_HOME", folder.toString(),
                        "XDG_STATE_HOME", folder.toString()));
        int status = neovim.redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        String printed = Files.readString(log);
        assertEquals(0, status, printed);
        for (String expected : List.of(
                "error at [raduis]: species has no field raduis",
                "hover: 6.022e8 /M/s = 1 um^3/s",
                "completion: /M/s")) {
            assertTrue(printed.contains(expected), printed);
        }
    }
}
