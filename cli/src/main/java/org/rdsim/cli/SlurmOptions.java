package org.rdsim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a job asks of the cluster. */
final class SlurmOptions {
    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,5})-)?(\\d{1,7})(?::(\\d{1,7}))?(?::(\\d{1,7}))?");

    @Option(names = "--time", paramLabel = "T", description = "Each task's time limit, as in 4h or Slurm's 1-12:00:00.")
    @Nullable
    String time;

    @Option(names = "--mem", paramLabel = "SIZE", description = "Each task's memory, as in 2G.")
    @Nullable
    String memory;

    @Option(names = "--partition", paramLabel = "NAME", description = "The partition to run in.")
    @Nullable
    String partition;

    @Option(names = "--account", paramLabel = "NAME", description = "The account to charge.")
    @Nullable
    String account;

    @Option(names = "--sbatch", paramLabel = "OPTION", description = "Any other option, as in --sbatch=--qos=long.")
    List<String> others = new ArrayList<>();

    /** The options that every job gets. */
    List<String> arguments() {
        List<String> arguments = new ArrayList<>();
        if (time != null) {
            arguments.add("--time=" + minutes(time));
        }
        if (memory != null) {
            arguments.add("--mem=" + memory);
        }
        if (partition != null) {
            arguments.add("--partition=" + partition);
        }
        if (account != null) {
            arguments.add("--account=" + account);
        }
        for (String other : others) {
            if (!other.startsWith("-")) {
                throw CommandFailure.wrongCall("--sbatch takes one whole option, as in --sbatch=--qos=long");
            }
            arguments.add(other);
        }
        return arguments;
    }

    /** How long before its limit a task is told to stop. Slurm may be up to a minute earlier still. */
    long warningSeconds() {
        long minutes = time == null ? 0 : minutes(time);
        return minutes == 0 ? 60 : Math.max(10, Math.min(120, 6 * minutes));
    }

    /** Slurm's forms are M, M:S, H:M:S, D-H, D-H:M and D-H:M:S. It rounds up to minutes, and 0 is no limit. */
    static long minutes(String text) {
        Matcher match = TIME.matcher(text);
        if (!match.matches()) {
            return (long) Math.ceil(StudyOptions.time("--time", text) / 60);
        }
        boolean fromHours = match.group(1) != null || match.group(4) != null;
        long seconds = field(match, 1) * 86_400
                + (fromHours
                        ? field(match, 2) * 3600 + field(match, 3) * 60 + field(match, 4)
                        : field(match, 2) * 60 + field(match, 3));
        return (seconds + 59) / 60;
    }

    private static long field(Matcher match, int group) {
        return match.group(group) == null ? 0 : Long.parseLong(match.group(group));
    }
}
