package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A command to start in a folder, in a process of its own. */
final class Program {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final Path JAR = CHECKOUT.resolve("cli/target/rdsim.jar");
    static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final long PATIENCE_MINUTES = 10;

    private final List<String> command;
    private final ProcessBuilder builder = new ProcessBuilder();

    Program(Path folder, Object... command) {
        this.command = Answer.words(command);
        builder.directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(RDSIM|SLURM|SBATCH)_.*|.*JAVA.*_OPTIONS"));
        with("JAVA_HOME", System.getProperty("java.home")).with("RDSIM_CACHE", CHECKOUT.resolve("cli/target/cache"));
    }

    /** The built jar, through the archive's launcher. */
    static Program rdsim(Path folder) {
        return new Program(folder, CHECKOUT.resolve("cli/src/dist/bin/rdsim")).with("RDSIM_JAR", JAR);
    }

    Program with(String variable, Object value) {
        builder.environment().put(variable, value.toString());
        return this;
    }

    Answer run(Object... arguments) throws Exception {
        try (Running running = start(arguments)) {
            return running.answer();
        }
    }

    Running start(Object... arguments) throws IOException {
        Path out = Files.createTempFile("rdsim", ".out");
        Path err = Files.createTempFile("rdsim", ".err");
        builder.command(Answer.words(command, Answer.words(arguments)));
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        return new Running(process, out, err);
    }

    static void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
        while (!condition.call()) {
            assertTrue(System.nanoTime() - deadline < 0, "it never happened");
            Thread.sleep(10);
        }
    }

    /** Closing it kills the process. */
    record Running(Process process, Path out, Path err) implements AutoCloseable {
        Answer answer() throws Exception {
            assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "the program hangs");
            return new Answer(process.exitValue(), Files.readString(out), Files.readString(err));
        }

        /** Waits for something that the process is to bring about before it ends. */
        void until(Callable<Boolean> condition) throws Exception {
            await(() -> !process.isAlive() || condition.call());
            assertTrue(process.isAlive(), "it ended early: " + Files.readString(err));
        }

        Answer signal(String name) throws Exception {
            new Program(CHECKOUT, "sh", "-c", "kill -s " + name + " " + process.pid())
                    .run()
                    .ok();
            return answer();
        }

        @Override
        public void close() throws IOException {
            process.destroyForcibly().onExit().join();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
