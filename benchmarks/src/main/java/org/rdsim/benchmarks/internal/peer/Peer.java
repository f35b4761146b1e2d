package org.rdsim.benchmarks.internal.peer;

import java.nio.file.Path;
import java.util.List;
import org.rdsim.benchmarks.internal.scenario.Scenario;

/** Another simulator, run as a program that prints a line of the time and the counts every few milliseconds. */
public interface Peer {
    /** The CPU seconds wanted between two lines: enough to make printing them free. */
    double REPORT_SECONDS = 0.005;

    String name();

    /** The name of the one number by which it is tuned. */
    String settingName();

    /** The settings worth trying on this scenario, the likely best first; none if it cannot run the scenario. */
    List<Double> settings(Scenario scenario);

    /** The text of its input file. */
    String input(Scenario scenario, double setting, int seed);

    List<String> command(Path input, double setting);
}
