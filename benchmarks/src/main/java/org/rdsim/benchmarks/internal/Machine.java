package org.rdsim.benchmarks.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Says what the benchmark runs on. */
final class Machine {
    private Machine() {}

    static String describe() throws IOException {
        return processor() + " (" + Runtime.getRuntime().availableProcessors() + " cores), "
                + System.getProperty("os.name") + ", Java " + System.getProperty("java.version");
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
