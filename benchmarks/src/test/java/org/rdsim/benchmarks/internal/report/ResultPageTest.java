package org.rdsim.benchmarks.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.timing.Row;
import org.rdsim.benchmarks.internal.timing.Sample;
import org.rdsim.benchmarks.internal.timing.Timing;

class ResultPageTest {
    private static final Results RESULTS = new Results(
            "a machine",
            List.of(
                    row(100, timing(Entrant.RDSIM, 2), timing(Entrant.MODERN_EGFRD, 60), timing(Entrant.ECELL4, 40)),
                    row(1000, timing(Entrant.RDSIM, 200), timing(Entrant.MODERN_EGFRD, 2000)),
                    new Row(
                            Results.ENSEMBLE,
                            Results.ENSEMBLE,
                            100,
                            List.of(timing(Results.ONE_THREAD, 6), timing(Results.TWO_THREADS, 4))),
                    new Row(Results.QUICK_DIMERS, Results.QUICK_DIMERS, 16, List.of(timing(Entrant.SMOLDYN, 7)))));

    private static Row row(int particles, Timing... timings) {
        return new Row("3d-inert-" + particles, "3d-inert", particles, List.of(timings));
    }

    private static Timing timing(String name, double cost) {
        return new Timing(name, "", List.of(new Sample(cost, 1, 1e6, 100, 1)), 0, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "| 3d-inert-100 | 2 | 60 | 40 | – | 2,000 | 1.000 |",
                "| quick-dimers | – | – | – | 100 |",
                "| an ensemble: times faster on two cores than on one | 1.5 |"
            })
    void tablesGiveWhatWasMeasured(String line) {
        String markdown = ResultPage.markdown(RESULTS);
        assertTrue(markdown.contains(line), markdown);
    }

    @Test
    void rewritesOnlyTheMarkedSectionAndPlotsTheExponent(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("page.md");
        Files.writeString(page, "before\n" + ResultPage.BEGIN + "\nstale\n" + ResultPage.END + "\nafter\n");
        ResultPage.rewrite(RESULTS, page);
        assertEquals(
                "before\n" + ResultPage.BEGIN + "\n\n" + ResultPage.markdown(RESULTS) + "\n" + ResultPage.END
                        + "\nafter\n",
                Files.readString(page));
        assertTrue(Files.readString(folder.resolve("cost-against-density.svg")).contains(">2.00<"));
    }

    @Test
    void leavesAnUnmarkedPageAlone(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), "prose\n");
        assertThrows(IOException.class, () -> ResultPage.rewrite(RESULTS, page));
        assertEquals("prose\n", Files.readString(page));
    }

    @Test
    void namesAFileInAnotherEncoding(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("results.json"), "{}", StandardCharsets.UTF_16);
        IOException error = assertThrows(IOException.class, () -> Results.read(file));
        assertEquals(file + " is not UTF-8 text", error.getMessage());
    }

    @Test
    void resultsSurviveTheirFile(@TempDir Path folder) throws IOException {
        RESULTS.write(folder.resolve("results.json"));
        assertEquals(RESULTS, Results.read(folder.resolve("results.json")));
    }
}
