package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rdsim.cli.Samples.BINDING;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    @TempDir
    Path folder;

    private Results run(String name, Object... options) {
        return Samples.run(BINDING, folder.resolve(name), options);
    }

    @Test
    void anEnsembleWritesEveryFileAndConservesItsParticles() throws IOException {
        Results results =
                run("out", "--runs", 3, "--set", "n=7", "--self-check").valid();
        assertEquals(
                "counts.csv height.csv model.json reactions.csv run.json runs.csv spread.csv summary.csv"
                        + " trajectory.json",
                String.join(" ", results.names()));
        assertTrue(results.text("counts.csv").startsWith("run,time,A,B,C,\"Pair[1,2]\",below,moved\r\n0,0,7,7,0,3,"));
        double[] free = results.numbers("counts.csv", "A");
        assertArrayEquals(Arrays.stream(free).map(count -> 7 - count).toArray(), results.numbers("counts.csv", "C"));
        assertEquals(15, free.length);
        assertEquals("finished", results.status());
        assertEquals(
                7, results.json("run.json").getAsJsonObject("params").get("n").getAsInt());
    }

    @Test
    void theReactionLogAndTheTrajectoryAgreeWithTheCounts() throws IOException {
        Results results = run("out", "--until", "100ms");
        long bindings = results.column("reactions.csv", "reactants").stream()
                .filter(ids -> ids.contains(" "))
                .count();
        long partings = results.rows("reactions.csv").size() - bindings;
        assertTrue(partings > 0);
        assertEquals((double) (bindings - partings), results.numbers("counts.csv", "C")[20]);
        JsonArray frames = results.json("trajectory.json").getAsJsonArray("frames");
        double[] shown = frames.asList().stream()
                .map(frame -> frame.getAsJsonObject().getAsJsonArray("species").asList())
                .mapToDouble(species -> (double)
                        species.stream().filter(index -> index.getAsInt() == 2).count())
                .toArray();
        assertArrayEquals(results.numbers("counts.csv", "C"), shown);
        assertEquals(frames.size() + 2, results.text("trajectory.json").lines().count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--engine=egfrd --until=10ms", "--engine=bd --until=0.2ms"})
    void theBytesDoNotDependOnTheThreads(String options) throws IOException {
        List<String> words = List.of((options + " --runs=7 --trajectory-runs=3").split(" ", -1));
        assertEquals(
                run("one", words, "--threads", 1).fingerprints(),
                run("three", words, "--threads", 3).fingerprints());
    }

    @Test
    void aDrawnSeedIsPrintedAndTheStoredModelRepeatsTheRun() throws IOException {
        Path model = Samples.model(folder, Files.readString(BINDING).replace(", seed = 1", ""));
        Answer answer = Answer.of("run", model, "-o", folder.resolve("drawn")).ok();
        Results drawn = new Results(folder.resolve("drawn"));
        answer.says("seed " + drawn.json("run.json").get("seed") + ",");
        Results again = Samples.run(folder.resolve("drawn/model.json"), folder.resolve("again"));
        assertEquals(drawn.fingerprints(), again.fingerprints());
        assertNotEquals(
                drawn.text("trajectory.json"),
                Samples.run(model, folder.resolve("other")).text("trajectory.json"));
    }

    @Test
    void theSummaryEndsWithSparklinesFitsAndWhatToDoNext() {
        Path out = folder.resolve("my results");
        Answer.of("run", BINDING, "-o", out)
                .ok()
                .says(
                        "events in",
                        "Brownian share",
                        "events of all species 100% single",
                        "of A",
                        "Pair[1,2] █████ 3 → 3",
                        "height: ")
                .says("rdsim report '" + out + "'\n");
        assertFalse(Files.exists(out.resolve("report.html")));
        Answer.of("resume", out, "--report").ok().says("report.html");
        assertTrue(Files.exists(out.resolve("report.html")));
    }

    @Test
    void theFlagBeatsTheModelsRefineAndAResumeKeepsIt() throws IOException {
        Path model = Samples.model(folder, Files.readString(BINDING).replace(", seed = 1", ", refine = 2"));
        Results own = Samples.run(model, folder.resolve("own"), "--until=1ms");
        assertEquals(2, own.json("run.json").get("refine").getAsDouble());
        Results flagged = Samples.run(model, folder.resolve("flagged"), "--until=1ms", "--refine=1.5");
        Answer.of("resume", folder.resolve("flagged"), "--until=2ms").ok();
        assertEquals(1.5, flagged.valid().json("run.json").get("refine").getAsDouble());
        for (String wrong : List.of("0.5", "NaN", "1e9")) {
            Answer.of("run", model, "-o", folder.resolve("no"), "--refine", wrong)
                    .refuses(2, "must be from 1 to");
        }
    }

    @Test
    void quietPrintsNothingEvenWithAReport() {
        assertEquals(new Answer(0, "", ""), Answer.of("run", BINDING, "-o", folder, "--quiet", "--report"));
        assertTrue(Files.exists(folder.resolve("report.html")));
    }

    @Test
    void aTrajectoryIsRecordedOnRequest() throws IOException {
        Path model = Samples.model(folder, Files.readString(BINDING).replaceAll("record .*", ""));
        assertFalse(Samples.run(model, folder.resolve("none")).names().contains("trajectory.json"));
        Answer.of("run", "--trajectory", model, "-o", folder.resolve("each")).ok();
        assertEquals(5, frames(new Results(folder.resolve("each"))));
        assertEquals(11, frames(Samples.run(model, folder.resolve("often"), "--trajectory=2ms")));
    }

    private static int frames(Results results) throws IOException {
        return results.json("trajectory.json").getAsJsonArray("frames").size();
    }

    @Test
    void aFolderInUseIsReplacedOnlyByForce() throws IOException {
        Results first = run("out", "--runs", 2);
        Files.writeString(first.folder().resolve("notes.txt"), "mine");
        Map<String, String> before = first.fingerprints();
        Answer.of("run", BINDING, "-o", first.folder()).refuses(2, "--force");
        assertEquals(before, first.fingerprints());
        assertFalse(run("out", "--force").names().contains("summary.csv"));
        assertEquals("mine", first.text("notes.txt"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--until 5 | --until",
                "--until 5nm | --until",
                "--until -1s | --until",
                "--until 1e9s | samples",
                "--runs 0 | run",
                "--runs many | --runs",
                "--threads 0 | --threads",
                "--engine ode | egfrd, bd or coarse",
                "--step 1ms | --engine coarse",
                "--engine coarse --step 0s | above zero",
                "--engine coarse --step 2um | --step",
                "--set koff | NAME=VALUE",
                "--set kof=1/s | koff",
                "--set koff=1nm | koff",
                "--sweep n=1,,2 | empty value",
                "--set n=1 --sweep n=2,3 | both set and swept",
                "--trajectory=0s | between frames",
                "--checkpoint-every soon | --checkpoint-every",
                "--bogus | --bogus"
            })
    void aWrongCallIsOneLineAndMakesNoFolder(String options, String phrase) {
        Path out = folder.resolve("out");
        Answer.of("run", BINDING, "-o", out, List.of(options.split(" ", -1))).refuses(2, phrase);
        assertFalse(Files.exists(out));
    }

    @Test
    void aWrongModelHasStatusOneAndMakesNoFolder() throws IOException {
        Path model = Samples.model(folder, Files.readString(BINDING).replace("1e8 /M/s", "5 /s"));
        Answer answer = Answer.of("run", model, "-o", folder.resolve("out"));
        assertEquals(1, answer.status());
        assertTrue(answer.err().startsWith(model + ":11:30: error: "), answer.err());
        assertFalse(Files.exists(folder.resolve("out")));
        Answer.of("run", folder.resolve("model")).refuses(2, "did you mean");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--runs=1", "--runs=3", "--sweep=n=4,8"})
    void anExtendedRunIsTheLongerRun(String shape) throws IOException {
        Results extended = run("extended", shape, "--checkpoint-work", 500);
        Answer.of("resume", extended.folder(), "--until", "10ms").refuses(2, "can only extend");
        Answer.of("resume", extended.folder(), "--until", "35ms").ok();
        assertEquals(
                run("long", shape, "--checkpoint-work", 500, "--until", "35ms").fingerprints(),
                extended.fingerprints());
    }

    @Test
    void aSweepNamesThePointThatFailsAndFinishesTheOthers() throws IOException {
        Path out = folder.resolve("sweep");
        Answer answer = Answer.of(
                "run", BINDING, "-o", out, "--sweep", "n=3,-1", "--sweep", "koff=1/ms,2/ms", "--runs", 2, "--report");
        assertEquals(1, answer.status());
        assertTrue(answer.err().contains("point-3 (n=-1 koff=2/ms) failed: "), answer.err());
        answer.says("point-1 3 2/ms", "point-2 -1 1/ms failed");
        Results sweep = new Results(out).valid();
        assertEquals(List.of("finished", "finished", "failed", "failed"), sweep.column("sweep.csv", "status"));
        assertEquals(List.of("1000", "2000"), sweep.column("sweep.csv", "koff").subList(0, 2));
        Results alone = run("alone", "--set", "n=3", "--set", "koff=2/ms", "--runs", 2);
        assertEquals(alone.fingerprints(), new Results(out.resolve("point-1")).fingerprints());
        assertEquals(
                alone.column("summary.csv", "A.mean").get(4),
                sweep.column("sweep.csv", "A").get(1));
    }

    @Test
    void tasksOfAnyOtherSchedulerGatherIntoALocalRun() throws IOException {
        Path out = folder.resolve("tasks");
        List<String> options = List.of("--sweep=n=2,5", "--runs=4");
        assertEquals(
                "3\n",
                Answer.of("prepare", BINDING, options, "-o", out, "--tasks", 3)
                        .ok()
                        .out());
        Answer.of("task", out, 2).ok();
        Answer.of("task", out, 0).ok();
        Answer.of("task", out, 3).refuses(2, "0 to 2");
        Answer.of("gather", out).refuses(3, "missing: 1");
        Answer.of("task", out, 1).ok();
        Answer.of("gather", out).ok();
        assertEquals(run("local", options).fingerprints(), new Results(out).fingerprints());
    }
}
