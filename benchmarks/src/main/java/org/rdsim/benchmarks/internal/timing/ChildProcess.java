package org.rdsim.benchmarks.internal.timing;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A program that is read line by line, and that never outlives the benchmark. */
public final class ChildProcess implements AutoCloseable {
    private static final double PATIENCE_SECONDS = 45;

    private final Process process;
    private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

    static {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    }

    public ChildProcess(List<String> command, Path folder) throws IOException {
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        Thread reader = new Thread(this::readAll);
        reader.setDaemon(true);
        reader.start();
    }

    private void readAll() {
        try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                lines.add(Optional.of(line));
            }
        } catch (IOException e) {
            lines.add(Optional.of(e.toString()));
        }
        lines.add(Optional.empty());
    }

    /** The next line of its output and errors, due within these CPU seconds; empty once it has ended. */
    public Optional<String> nextLine(double dueSeconds) throws IOException {
        long seconds = Math.round(2 * dueSeconds + PATIENCE_SECONDS);
        try {
            double spent = 0;
            double lately;
            // On a busy machine it is waited for as long as it works and has CPU time left.
            do {
                double before = cpuSeconds().orElse(0.0);
                Optional<String> line = lines.poll(seconds, TimeUnit.SECONDS);
                if (line != null) {
                    return line;
                }
                lately = cpuSeconds().orElse(0.0) - before;
                spent += lately;
            } while (lately > 1 && spent < (double) seconds / 2);
            throw new IOException("it fell silent for over " + seconds + " s");
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    public void send(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Its CPU seconds so far; empty once it has ended. */
    public Optional<Double> cpuSeconds() {
        return process.info().totalCpuDuration().map(duration -> duration.toNanos() * 1e-9);
    }

    public void suspend() throws IOException {
        signal("STOP");
    }

    public void resume() throws IOException {
        signal("CONT");
    }

    private void signal(String name) throws IOException {
        if (process.isAlive()) {
            waitFor(new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start());
        }
    }

    private static void waitFor(Process awaited) throws IOException {
        try {
            awaited.waitFor();
        } catch (InterruptedException e) {
            throw interrupted();
        }
    }

    private static IOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("interrupted");
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
