package org.rdsim.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.model.Action;
import org.rdsim.model.Model;
import org.rdsim.model.Observer;
import org.rdsim.model.Place;
import org.rdsim.model.Reaction;
import org.rdsim.model.Species;
import org.rdsim.model.StopCondition;
import org.rdsim.model.Surface;
import org.rdsim.model.Term;
import org.rdsim.model.Vector3;

class LoweringTest {
    @Test
    void familiesAreWrittenOut() throws IOException {
        Model model = Samples.compile(Samples.everything()).orThrow();
        Surface.Disk tip = (Surface.Disk) model.surfaces().get(5);
        assertEquals(List.of("tip[1]", "track[1]"), List.of(tip.name(), tip.cylinder()));
        assertEquals(1.4e-6, tip.at(), 1e-18);
        assertEquals(
                List.of("Receptor", "P[0]", "P[1]", "P[2]"),
                model.observers().get(0).of().stream().map(Term::species).toList());
        List<Action> actions = model.stages().get(0).actions();
        assertEquals(new Action.Remove("P[2]", "spot"), actions.get(3));
        assertEquals(
                List.of(new Action.SetRate("step[0]", 0), new Action.SetRate("step[1]", 0)), actions.subList(5, 7));
        assertEquals(
                new StopCondition(
                        List.of(new Term("Cargo", 1), new Term("Größe", 2)), StopCondition.Comparison.AT_MOST, 0),
                model.stops().get(0));
        assertEquals(
                new Observer.Profile(
                        "height", List.of(new Term("Cargo", 1)), 1, null, new Observer.Along(2), 0, 2e-6, 20, false),
                model.observers().get(2));
    }

    @Test
    void rangesIncludeBothEndsAndMayBeEmpty() {
        Model model = Samples.framed("for i in 1..3, j in i + 1..3 { species D[i, j] { radius = 1 nm, D = 0 } }");
        assertEquals(
                List.of("A", "B", "C", "D[1,2]", "D[1,3]", "D[2,3]"),
                model.species().stream().map(Species::name).toList());
    }

    @Test
    void eachDirectionIsAReactionWithItsOwnName() {
        Model model = Samples.framed("""
                plane wall { x = 1 um }
                species Am on wall { radius = 5 nm, D = 0 }
                reaction stick: A + wall <-> Am @ 5 um/s, 30 /s
                reaction 2 A -> 0 @ 1 um^3/s
                reaction A + A -> 0 @ 2 um^3/s
                """);
        assertEquals(
                List.of(
                        new Reaction("stick", List.of("A"), "wall", List.of("Am"), 5e-6),
                        new Reaction("stick.reverse", List.of("Am"), null, List.of("A"), 30),
                        new Reaction("A + A -> 0", List.of("A", "A"), null, List.of(), 1e-18),
                        new Reaction("A + A -> 0 (2)", List.of("A", "A"), null, List.of(), 2e-18)),
                model.reactions());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aSpanningPlaneFacesUpItsAxis(int axis) {
        Surface.Plane plane = (Surface.Plane) Samples.framed("plane P { " + "xyz".charAt(axis) + " = 1 um }")
                .surfaces()
                .get(0);
        assertEquals(Vector3.along(axis, 1e-6), plane.corner());
        assertEquals(4e-12, plane.u().cross(plane.v()).get(axis), 1e-24);
    }

    @Test
    void effectiveRatesGiveBackTheMeasuredOnes() {
        Model model = Samples.framed("""
                reaction bind: A + B <-> C @ effective 0.1 um^3/s, 2 /s
                at 0.5 s { set bind @ effective 0.2 um^3/s, 2 /s }
                """);
        double limit = 4 * Math.PI * 10e-9 * 2e-12;
        double on = model.reactions().get(0).rate();
        assertEquals(1e-19, on * limit / (on + limit), 1e-30);
        assertEquals(1e-19 / 2, on / model.reactions().get(1).rate(), 1e-30);
        double later = ((Action.SetRate) model.stages().get(0).actions().get(0)).rate();
        assertEquals(2e-19, later * limit / (later + limit), 1e-30);
    }

    @Test
    void aRatePerVolumeBecomesATotal() {
        assertEquals(
                8 * 0.602214076,
                Samples.framed("reaction 0 -> A @ 1 nM/s").reactions().get(0).rate(),
                1e-9);
    }

    /** Each count is the density times a volume, area or length known in closed form. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1e5 /um^3 of T                  | 800000
            1e5 /um^3 of T in inner         | 52360
            1e5 /um^3 of T outside inner    | 747640
            1e5 /um^3 of T in corner        | 52360
            1e5 /um^3 of T in slab          | 640000
            1e5 /um^3 of T in cell          | 800
            1e4 /um^2 of S                  | 40000
            1e4 /um^2 of S in inner         | 5027
            1e4 /um^2 of S outside inner    | 34973
            1e4 /um^2 of S in corner        | 4006
            1e4 /um^2 of S in slab          | 40000
            1e4 /um^2 of W                  | 2400
            1e4 /um^2 of W in cell          | 2400
            1e4 /um^2 of W in slab          | 1200
            1e3 /um of F                    | 3000
            1e3 /um of F in track[2]        | 2000
            1e3 /um of F in inner           | 1000
            """)
    void aDensityCountsOverItsPartOfTheHome(String amount, int count) {
        Model model = Samples.framed("""
                region inner { center = (1, 1, 1) um, radius = 0.5 um }
                region corner { center = (0, 0, 0), radius = 1 um }
                region slab { from = (-1, -1, -1) um, to = (3, 3, 1.6) um }
                plane sheet { z = 0.7 um }
                box cell { from = (1.5, 1.5, 1.5) um, to = (1.7, 1.7, 1.7) um }
                cylinder track[1] { from = (0.2, 0.2, 1.2) um, to = (1.2, 0.2, 1.2) um, radius = 5 nm }
                cylinder track[2] { from = (0, 1, 1) um, to = (2, 1, 1) um, radius = 5 nm }
                species T { radius = 0.1 nm, D = 0 }
                species S on sheet { radius = 0.1 nm, D = 0 }
                species W on cell { radius = 0.1 nm, D = 0 }
                species F on track { radius = 0.1 nm, D = 0 }
                add\s""" + amount);
        assertEquals(count, model.initial().get(0).count());
    }

    @Test
    void aWordThatAFieldTakesBeatsAParamAndKeywordsAreNames() {
        Model model = Samples.framed("""
                param end = 0.1 um
                cylinder run { from = (0.5, 1, 1) um, to = (1.5, 1, 1) um, radius = 5 nm }
                disk stop on run { at = end }
                disk set on run { at = 2 * end }
                species M,
                    box { radius = end / 100, D = 0 }
                """);
        assertEquals(1e-6, ((Surface.Disk) model.surfaces().get(1)).at(), 1e-18);
        assertEquals(2e-7, ((Surface.Disk) model.surfaces().get(2)).at());
        assertEquals("box", model.species().get(4).name());
    }

    @Test
    void aSeedKeepsAllItsDigits() {
        Model model = Samples.compile("world { volume = 8 fL }\nrun { until = 1 s, seed = 9007199254740993 }")
                .orThrow();
        assertEquals(9007199254740993L, model.run().seed());
        assertEquals(new Vector3(2e-6, 2e-6, 2e-6), model.world().size());
    }

    @Test
    void anIncludeIsRelativeToItsFileAndReadOnce(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("my parts"));
        Files.writeString(folder.resolve("my parts/a.rd"), "include \"b.rd\"\nadd n of A");
        Files.writeString(folder.resolve("my parts/b.rd"), Samples.FRAME);
        Path main = Files.writeString(
                folder.resolve("cell.v2.rd"),
                "include \"my parts/a.rd\"\ninclude \"my parts/../my parts/b.rd\"\nparam n = 7");
        Model model = ModelCompiler.compile(main, Map.of()).orThrow();
        assertEquals(List.of(new Action.Add("A", 7, new Place.Anywhere())), model.initial());
        assertEquals("cell.v2", model.provenance().name());
    }
}
