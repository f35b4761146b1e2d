package org.rdsim.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The calls that rdsim makes to Slurm. */
final class Slurm {
    private static final int USUAL_ARRAY_LIMIT = 1001;

    private Slurm() {}

    /** Ascending numbers as {@code --array} takes them, such as {@code 0-3,7}. */
    static String ranges(List<Integer> numbers) {
        List<String> ranges = new ArrayList<>();
        for (int first = 0, last = 0; first < numbers.size(); first = ++last) {
            while (last + 1 < numbers.size() && numbers.get(last + 1) == numbers.get(last) + 1) {
                last++;
            }
            ranges.add(numbers.get(first) + (first == last ? "" : "-" + numbers.get(last)));
        }
        return String.join(",", ranges);
    }

    /** The most tasks that an array numbered from 0 may have; Slurm's default if the cluster does not say. */
    static int arrayLimit() {
        try {
            return arrayLimit(call(List.of("scontrol", "show", "config")));
        } catch (CommandFailure noAnswer) {
            return USUAL_ARRAY_LIMIT;
        }
    }

    static int arrayLimit(String configuration) {
        return Pattern.compile("(?:MaxArraySize|max_array_tasks)\\s*=\\s*(\\d{1,9})")
                .matcher(configuration)
                .results()
                .mapToInt(match -> Integer.parseInt(match.group(1)))
                .min()
                .orElse(USUAL_ARRAY_LIMIT);
    }

    /** Queues a job, and returns its id. */
    static String submit(List<String> sbatch) {
        String answer = call(sbatch);
        // With --parsable the answer is "id" or "id;cluster", though a site's filter may add lines of its own.
        Matcher id = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(answer);
        if (!id.find()) {
            throw new CommandFailure(CommandFailure.RUN_FAILED, "sbatch gave no job id: " + answer.strip());
        }
        return id.group(1);
    }

    private static String call(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            process.getOutputStream().close();
            String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new CommandFailure(
                        CommandFailure.RUN_FAILED, answer.strip().replace("\n", "; "));
            }
            return answer;
        } catch (IOException notThere) {
            throw new CommandFailure(
                    CommandFailure.RUN_FAILED,
                    "cannot start " + command.get(0) + "; submit from a login node, or see the scripts with --dry-run");
        } catch (InterruptedException asked) {
            Thread.currentThread().interrupt();
            throw new CommandFailure(CommandFailure.RUN_FAILED, "interrupted");
        }
    }
}
