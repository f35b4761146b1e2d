package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rdsim.cli.Samples.BINDING;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a process is ended, {@code resume} arrives at the bytes of an unbroken run. */
class KillIT {
    private static final int KILLS = 8;
    private static final List<String> OFTEN = List.of("--checkpoint-every", "5ms", "--threads", "2");

    @TempDir
    Path folder;

    /** A short life is spent mostly in compiling, so this makes it go further. */
    private Program rdsim() {
        return Program.rdsim(folder).with("RDSIM_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    }

    private static long bytesIn(Path out) {
        File[] files = out.toFile().listFiles();
        return files == null
                ? out.toFile().length()
                : Stream.of(files).mapToLong(file -> bytesIn(file.toPath())).sum();
    }

    /** Kills come when the folder has grown to a random size, so that they spread over the work on any machine. */
    @ParameterizedTest
    @ValueSource(strings = {"--until=1s", "--until=40ms --runs=25", "--until=0.1s --runs=3 --sweep=n=8,10,12,14"})
    void afterKillsAtRandomMoments(String shape) throws Exception {
        List<String> options = List.of((shape + " --checkpoint-work=3000 --trajectory-runs=30").split(" ", -1));
        Results unbroken = Samples.run(BINDING, folder.resolve("unbroken"), options);
        long whole = bytesIn(unbroken.folder());
        Path out = folder.resolve("killed");
        SplittableRandom random = new SplittableRandom(9);
        int killed = 0;
        for (long size : random.longs(KILLS, 0, whole).sorted().toArray()) {
            try (Program.Running running = Files.exists(out)
                    ? rdsim().start("resume", out, OFTEN)
                    : rdsim().start("run", BINDING, "-o", out, options, OFTEN)) {
                Program.await(
                        () -> !running.process().isAlive() || (Files.size(running.out()) > 0 && bytesIn(out) >= size));
                Thread.sleep(random.nextInt(20));
                running.process().destroyForcibly();
                Answer answer = running.answer();
                assertTrue(answer.status() == 137 || answer.status() == 0, answer.err());
                killed += answer.status() == 137 ? 1 : 0;
            }
        }
        assertTrue(killed >= KILLS / 2, "only " + killed + " kills came in time");
        rdsim().run("resume", out).ok();
        assertEquals(unbroken.fingerprints(), new Results(out).fingerprints());
    }

    @ParameterizedTest
    @CsvSource({"INT, 130, 1, 0.5s", "TERM, 143, 10, 50ms"})
    void aSignalLeavesValidFiles(String signal, int status, int runs, String until) throws Exception {
        List<Object> options = List.of("--runs", runs, "--until", until, "--checkpoint-work", 3000);
        Results results = new Results(folder.resolve("out"));
        // A build that runs in the background hands on an ignored SIGINT, which Perl can undo and a shell cannot.
        Program rdsim = new Program(folder, "perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", Program.JAVA);
        try (Program.Running running = rdsim.start("-jar", Program.JAR, "run", BINDING, "-o", "out", options, OFTEN)) {
            running.until(() -> Files.exists(folder.resolve("out/checkpoint/run-0.bin")));
            running.signal(signal).refuses(status, "go on with: rdsim resume out");
        }
        assertEquals("interrupted", results.valid().status());
        Answer.of("resume", results.folder()).ok();
        assertEquals(Samples.run(BINDING, folder.resolve("unbroken"), options).fingerprints(), results.fingerprints());
    }
}
