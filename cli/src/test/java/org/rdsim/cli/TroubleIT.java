package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rdsim.cli.Samples.BINDING;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the machine fails us, the user gets one line and loses nothing. */
class TroubleIT {
    @TempDir
    Path folder;

    /** A limit on the size of files fails a write halfway, as a full disk does. */
    @ParameterizedTest
    @ValueSource(strings = {"--until=0.2s", "--until=20ms --runs=12"})
    void aDiskThatTakesNoMore(String shape) throws Exception {
        List<String> options = List.of((shape + " --checkpoint-work=3000").split(" ", -1));
        Results results = new Results(folder.resolve("out"));
        new Program(folder, "sh", "-c", "ulimit -f 24; exec \"$@\"", "sh", Program.JAVA, "-jar", Program.JAR)
                .run("run", BINDING, "-o", "out", options, "--checkpoint-every", "1ms")
                .refuses(3, "File too large; once that is mended");
        assertEquals("failed", results.status());
        Answer.of("resume", results.folder()).ok();
        assertEquals(Samples.run(BINDING, folder.resolve("unbroken"), options).fingerprints(), results.fingerprints());
    }

    @Test
    void aHeapThatIsTooSmall() throws Exception {
        Path model = Samples.model(folder, """
                world { size = 100 um }
                species A { radius = 1 nm, D = 1 um^2/s }
                add 10 of A
                at 3 us { add 150000 of A }
                run { until = 2 us, every = 1 us, seed = 1 }
                """);
        Results results = Samples.run(model, folder.resolve("out"));
        String earlier = results.text("counts.csv");
        Program.rdsim(folder)
                .with("RDSIM_JAVA_OPTS", "-Xmx16m")
                .run("resume", "out", "--until", "3us")
                .refuses(3, "RDSIM_JAVA_OPTS=-Xmx");
        assertEquals("failed", results.valid().status());
        assertEquals(earlier, results.text("counts.csv"));
        Answer.of("resume", results.folder()).ok();
        assertEquals(List.of("10", "10", "10", "150010"), results.column("counts.csv", "A"));
    }

    @Test
    void aSecondProcessInTheSameFolder() throws Exception {
        Path out = folder.resolve("out");
        try (Program.Running first = Program.rdsim(folder).start("run", BINDING, "-o", out, "--until", "1h")) {
            first.until(() -> Files.exists(out.resolve("run.json")));
            Answer.of("resume", out).refuses(3, "another rdsim is working");
            Answer.of("run", BINDING, "-o", out, "--force").refuses(3, "another rdsim is working");
            assertEquals(143, first.signal("TERM").status());
        }
        assertEquals(
                3600, new Results(out).valid().json("run.json").get("until").getAsDouble());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--set=every=0.001ms", "--runs=200000"})
    void resultsLargerThanTheHeapAreStreamed(String option) throws Exception {
        Path model = Samples.model(folder, """
                param every = 0.1 s
                world { size = 1 um }
                species A[1..8] { radius = 1 nm, D = 0 }
                for i in 1..8 { add 1 of A[i] }
                run { until = 2 s, every = every, seed = 1 }
                """);
        Program.rdsim(folder)
                .with("RDSIM_JAVA_OPTS", "-Xmx40m")
                .run("run", model, "--threads", 1, option)
                .ok();
        assertTrue(Files.size(folder.resolve("model.out/counts.csv")) > 40 << 20);
    }
}
