package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rdsim.cli.Samples.BINDING;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked outside the checkout. */
class LauncherIT {
    @TempDir
    static Path installs;

    static Path home;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws Exception {
        home = Archive.unpack(installs);
        Files.createSymbolicLink(installs.resolve("link"), installs.relativize(home.resolve("bin/rdsim")));
    }

    private Program rdsim() {
        return new Program(folder, installs.resolve("link")).with("RDSIM_CACHE", installs.resolve("cache é"));
    }

    @Test
    void runsALibraryModelIntoAFreshFolder() throws Exception {
        rdsim().run("run", "mapk", "--until", "1ms").ok().says("into mapk.out\n");
        rdsim().run("run", "mapk", "--until", "1ms").ok().says("into mapk.out.2\n");
        assertEquals(
                "finished", new Results(folder.resolve("mapk.out.2")).valid().status());
    }

    /** Java 17 shares no classes of a jar with a space in its path, so this one is a copy. */
    @Test
    void classesComeFromTheSharedArchive() throws Exception {
        rdsim().with("RDSIM_JAR", Files.copy(Program.JAR, folder.resolve("rdsim.jar")))
                .with("RDSIM_JAVA_OPTS", "-Xlog:class+load")
                .run("check", BINDING)
                .ok()
                .says("ModelCompiler source: shared objects file");
    }

    @ParameterizedTest
    @CsvSource({"de, DE, C.UTF-8", "tr, TR, C", "ar, SA, POSIX"})
    void noLocaleChangesAByte(String language, String country, String locale) throws Exception {
        Path model = Files.copy(
                BINDING, Files.createDirectory(folder.resolve("Données İı")).resolve("binding.rd"));
        List<String> options = List.of("--sweep", "koff=0.5/ms,1E3/s", "--runs", "2", "--until", "7.5ms");
        Program foreign = rdsim().with("LC_ALL", locale)
                .with("RDSIM_JAVA_OPTS", "-Duser.language=" + language + " -Duser.country=" + country);
        foreign.run("run", model, "-o", "résultats 1", options).ok().says("into résultats 1");
        foreign.run("export", "résultats 1/point-0", "--to", "simularium").ok();
        Results plain = Samples.run(BINDING, folder.resolve("plain"), options);
        Answer.of("export", folder.resolve("plain/point-0"), "--to", "simularium")
                .ok();
        assertEquals(plain.fingerprints(), new Results(folder.resolve("résultats 1")).fingerprints());
        assertEquals(Answer.of("check", model), foreign.run("check", model));
    }

    @Test
    void aTerminalGetsABarAndColoursUnlessItRefusesThem() throws Exception {
        Program rdsim = rdsim().with("RDSIM_JAVA_OPTS", "-Drdsim.terminal=true")
                .with("TERM", "xterm")
                .with("NO_COLOR", "");
        try (Program.Running running = rdsim.start("run", BINDING, "--until", "1h")) {
            Pattern bar = Pattern.compile("\\[-{20}] 0%  \\S+ m?s of 3600 s  \\S+ events/s  .* left");
            running.until(() -> bar.matcher(Files.readString(running.err())).find());
        }
        Path wrong = Samples.model(folder, "species");
        assertTrue(rdsim.run("check", wrong).err().contains("\033["));
        assertFalse(rdsim.with("NO_COLOR", "1").run("check", wrong).err().contains("\033["));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392", "11.0.2"})
    void anOldJavaGetsAPlainMessage(String version) throws Exception {
        Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2019-01-15' >&2\n");
        assertTrue(java.toFile().setExecutable(true));
        rdsim().with("JAVA_HOME", folder.resolve("old")).run("--help").refuses(3, "is Java " + version);
        rdsim().with("JAVA_HOME", folder).run("--help").refuses(3, "no Java found");
    }

    /** A class from the future stands to this Java as ours do to Java 8. */
    @Test
    void soDoesOneThatIsGivenTheJar() throws Exception {
        try (ZipFile jar = new ZipFile(Program.JAR.toFile())) {
            assertEquals(
                    52,
                    jar.getInputStream(jar.getEntry("org/rdsim/cli/Main.class")).readAllBytes()[7]);
            byte[] future = jar.getInputStream(jar.getEntry("org/rdsim/cli/Rdsim.class"))
                    .readAllBytes();
            future[7] = 127;
            Files.write(Files.createDirectories(folder.resolve("org/rdsim/cli")).resolve("Rdsim.class"), future);
        }
        new Program(folder, Program.JAVA, "-cp", "." + File.pathSeparator + Program.JAR, "org.rdsim.cli.Main")
                .run()
                .refuses(3, "needs Java 17 or later");
    }

    @Test
    void theZipHoldsWhatWindowsNeeds() throws IOException {
        try (ZipFile zip =
                new ZipFile(Program.JAR.resolveSibling(Archive.NAME + ".zip").toFile())) {
            assertEquals(
                    Files.size(Program.JAR),
                    zip.getEntry(Archive.NAME + "/lib/rdsim.jar").getSize());
            byte[] launcher = zip.getInputStream(zip.getEntry(Archive.NAME + "/bin/rdsim.cmd"))
                    .readAllBytes();
            assertTrue(new String(launcher, StandardCharsets.US_ASCII).startsWith("@echo off\r\n"));
        }
    }

    @Test
    void theManualsJavaExampleRuns() throws Exception {
        Matcher example = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(home.resolve("share/rdsim/docs/java.md")));
        assertTrue(example.find());
        Files.writeString(folder.resolve("Example.java"), example.group(1));
        String out = new Program(folder, Program.JAVA, "-cp", home.resolve("lib/rdsim.jar"), "Example.java")
                .run()
                .ok()
                .out();
        assertTrue(out.matches("(?s)(0\\.0\\d s: \\d+ bound\n){5}Particle\\[id=.*"), out);
        assertEquals(
                10,
                new Results(folder.resolve("decay.out"))
                        .valid()
                        .rows("runs.csv")
                        .size());
    }
}
