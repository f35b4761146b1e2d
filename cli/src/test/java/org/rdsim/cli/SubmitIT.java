package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rdsim.cli.Samples.BINDING;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code submit} asks of Slurm, seen by stand-ins for its commands. */
class SubmitIT {
    @TempDir
    Path folder;

    private Program rdsim(String sbatch) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        Files.writeString(bin.resolve("scontrol"), "#!/bin/sh\necho 'MaxArraySize            = 3'\n");
        Files.writeString(bin.resolve("sbatch"), "#!/bin/sh\n" + sbatch + "\n");
        assertTrue(bin.resolve("scontrol").toFile().setExecutable(true)
                && bin.resolve("sbatch").toFile().setExecutable(true));
        return Program.rdsim(folder).with("PATH", bin + File.pathSeparator + System.getenv("PATH"));
    }

    @Test
    void aDryRunPrintsTheScriptsAndChangesNothing() throws Exception {
        rdsim("exit 1")
                .run(
                        "submit",
                        BINDING,
                        "--runs",
                        50,
                        "-o",
                        "it's here",
                        "--dry-run",
                        "--report",
                        "--threads",
                        2,
                        List.of("--time", "1.5h", "--mem", "2G", "--partition", "a b", "--account", "lab"))
                .ok()
                .says("--array=0-2 --cpus-per-task=2", "--time=90 --mem=2G '--partition=a b' --account=lab")
                .says("/it'\\''s here' \"$SLURM_ARRAY_TASK_ID\" --threads 2", "--dependency=afterany:", "' --report\n");
        assertFalse(Files.exists(folder.resolve("it's here")));
    }

    @Test
    void aRefusedJobIsExplainedAndCanBeSentAgain() throws Exception {
        rdsim("echo 'sbatch: error: invalid partition specified: x' >&2; exit 1")
                .run("submit", BINDING, "--runs", 5)
                .refuses(3, "invalid partition");
        Answer.of("task", folder.resolve("binding.out"), 1).ok();
        rdsim("echo '77;cluster'")
                .run("submit", BINDING, "--runs", 5)
                .ok()
                .says("into binding.out\n", "job 77 does tasks 0,2 of 3");
        rdsim("exit 1").run("submit", "binding.out", "--runs", 6).refuses(2, "--runs");
    }

    /** The task here has its script warned of the time limit, and may have it cancelled while it saves its work. */
    @ParameterizedTest
    @CsvSource({"true, true", "kill -TERM $PPID, false"})
    void aWarnedTaskIsRequeuedUnlessItIsCancelled(String whileSaving, boolean requeued) throws Exception {
        Path task = Files.writeString(folder.resolve("task"), """
                #!/bin/sh
                trap 'trap "" TERM; %s; sleep 0.2; exit 143' TERM
                sleep 0.5
                kill -USR1 $PPID
                while sleep 0.1; do :; done
                """.formatted(whileSaving));
        assertTrue(task.toFile().setExecutable(true));
        rdsim("echo 7").with("RDSIM_COMMAND", task).run("submit", BINDING).ok();
        Answer answer = new Program(folder, "sh", "binding.out/slurm/task.sh")
                .with("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"))
                .run();
        assertEquals(143, answer.status());
        assertEquals(requeued, answer.out().contains("MaxArraySize"), "whether scontrol was called");
    }

    @ParameterizedTest
    @CsvSource({"90,90", "10:30,11", "2:00:00,120", "1-12,2160", "1-0:30,1470", "1-00:00:01,1441", "4h,240", "90s,2"})
    void timesAreReadAsTheManualOfSbatchSpellsThem(String text, long minutes) {
        assertEquals(minutes, SlurmOptions.minutes(text));
    }
}
