package org.rdsim.benchmarks.internal.peer;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.rdsim.benchmarks.internal.timing.ChildProcess;
import org.rdsim.benchmarks.internal.timing.Sample;
import org.rdsim.benchmarks.internal.timing.Stretch;

/** One of Smoldyn's own example files, run without its graphics and its commands. */
public record SmoldynExample(Path program, Path file) {
    private static final Pattern DROPPED =
            Pattern.compile("\\s*(graphic|cmd|output_|molperbox|boxsize|time_stop|random_seed|end_file).*");
    private static final String READ_FILE = "read_file ";
    private static final double PATIENCE_SECONDS = 600;

    /** Its input, which prints the time and the counts about a hundred times in the stretch. */
    private String input(String setting, Stretch stretch, int seed) throws IOException {
        List<String> lines = new ArrayList<>(List.of("random_seed " + seed));
        for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            lines.addAll(
                    line.startsWith(READ_FILE)
                            ? Files.readAllLines(
                                    file.resolveSibling(
                                            line.substring(READ_FILE.length()).strip()),
                                    StandardCharsets.ISO_8859_1)
                            : List.of(line));
        }
        lines.removeIf(line -> DROPPED.matcher(line).matches());
        lines.add(setting);
        lines.add("time_stop " + 2 * stretch.to());
        lines.add(
                "cmd i " + stretch.from() + " " + 2 * stretch.to() + " " + stretch.length() / 100 + " molcount stdout");
        return String.join("\n", lines) + "\nend_file\n";
    }

    /** Times a stretch by the program's CPU clock. The setting is a statement that sizes its boxes. */
    public Sample time(String setting, Stretch stretch, int seed, Path folder) throws IOException {
        Files.writeString(folder.resolve("smoldyn.txt"), input(setting, stretch, seed));
        List<String> command = List.of(program.toAbsolutePath().toString(), "smoldyn.txt", "-qtw");
        try (ChildProcess smoldyn = new ChildProcess(command, folder)) {
            Sample total = Sample.NONE;
            double time = Double.NaN;
            double cpu = 0;
            String remark = "";
            while (!(time >= stretch.to())) {
                String line = smoldyn.nextLine(PATIENCE_SECONDS).orElse(null);
                if (line == null) {
                    throw new IOException("Smoldyn ended early on " + file + ": " + remark);
                } else if (!PeerSession.REPORT.matcher(line.strip()).matches()) {
                    remark = line.isBlank() ? remark : line;
                    continue;
                }
                double[] fields = Pattern.compile("\\s+")
                        .splitAsStream(line.strip())
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                double now = smoldyn.cpuSeconds().orElse(cpu);
                if (!Double.isNaN(time)) {
                    double particles = Arrays.stream(fields).skip(1).sum();
                    total = total.plus(new Sample(now - cpu, fields[0] - time, 0, particles * (fields[0] - time), 0));
                }
                time = fields[0];
                cpu = now;
            }
            return total;
        }
    }
}
