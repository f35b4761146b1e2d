package org.rdsim.benchmarks.internal.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.benchmarks.internal.timing.ChildProcess;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.timing.Sample;
import org.rdsim.benchmarks.internal.timing.Session;

/**
 * Times a peer from outside, by reading its CPU clock whenever it prints the time. All before its first line after time
 * 0 is start-up. It is suspended between turns, and begun again with a new seed when it ends.
 */
public final class PeerSession implements Session {
    static final Pattern REPORT = Pattern.compile("\\d[\\d.]*(?:[eE][+-]?\\d+)?(?:\\s+\\d+)+");
    private static final int TOLERATED_CRASHES = 2;

    private final Peer peer;
    private final Scenario scenario;
    private final double setting;
    private final Path input;
    private @Nullable ChildProcess process;
    private @Nullable Reading last;
    private String lastRemark = "";
    private double reached;
    private int launches;
    private int crashes;

    private record Reading(double cpuSeconds, double time) {}

    private PeerSession(Peer peer, Scenario scenario, double setting, Path folder) {
        this.peer = peer;
        this.scenario = scenario;
        this.setting = setting;
        input = folder.resolve(scenario.id() + "-" + peer.name() + "-" + setting + ".txt")
                .toAbsolutePath();
    }

    public static Entrant entrant(Peer peer, Scenario scenario, double setting, Path folder) {
        String label = (peer.settingName() + " " + setting).replaceFirst("\\.0$", "");
        return new Entrant(peer.name(), label, () -> new PeerSession(peer, scenario, setting, folder));
    }

    @Override
    public Sample run(double seconds) throws IOException {
        Sample total = Sample.NONE;
        ChildProcess running = process == null ? launch() : process;
        running.resume();
        while (total.seconds() < seconds) {
            Optional<String> line = running.nextLine(0);
            if (line.isPresent()) {
                total = total.plus(read(line.get().strip(), running));
            } else if (reached < scenario.span() / 2 && ++crashes > TOLERATED_CRASHES) {
                throw new IOException("it ended early: " + lastRemark);
            } else {
                running = launch();
            }
        }
        running.suspend();
        return total;
    }

    private ChildProcess launch() throws IOException {
        close();
        Files.writeString(input, peer.input(scenario, setting, ++launches));
        last = null;
        reached = 0;
        process = new ChildProcess(peer.command(input, setting), Objects.requireNonNull(input.getParent()));
        return process;
    }

    /** The stretch that this line ends, if it ends one. */
    private Sample read(String line, ChildProcess running) {
        if (!REPORT.matcher(line).matches()) {
            lastRemark = line.isEmpty() ? lastRemark : line;
            return Sample.NONE;
        }
        double[] fields =
                Stream.of(line.split("\\s+")).mapToDouble(Double::parseDouble).toArray();
        reached = fields[0];
        Optional<Double> cpuSeconds = running.cpuSeconds();
        if (reached == 0 || cpuSeconds.isEmpty()) {
            return Sample.NONE;
        }
        Reading before = last;
        last = new Reading(cpuSeconds.get(), reached);
        if (before == null) {
            return Sample.NONE;
        }
        double simulated = reached - before.time();
        double particles = Arrays.stream(fields).skip(1).sum();
        return new Sample(cpuSeconds.get() - before.cpuSeconds(), simulated, 0, particles * simulated, 0);
    }

    @Override
    public void close() {
        if (process != null) {
            process.close();
        }
    }
}
