package org.rdsim.runtime.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdsim.model.Model;

/**
 * Takes every kind of species through the paths that the engine chooses by a size, under the self-check. The model
 * starts with a handful of particles, grows past the sizes at which the queue gets a horizon and memory is read ahead,
 * and shrinks again. Its surfaces need an index, its groups of partners outnumber the layers of the neighbour search,
 * one particle is too large for the finest slices, and one region is dense enough to overflow the neighbour lists. A
 * late start makes the origin of time move while the queue is large.
 */
class LargeSoakTest {
    private static final int SEEDS = Integer.getInteger("soak.seeds", 1);

    /** On each home, a species that reacts, one that is immobile, and mobile and immobile ones with no partner. */
    private static final String MODEL = """
            param grows = %s s
            param span = %s s
            world { size = 4 um, boundary = (periodic, %s, reflecting), exclusion = %s }
            plane floor { z = 0.5 um }
            box cell { from = (1, 1, 2.5) um, to = (3, 3, 3.5) um }
            for i in 0..11 {
              cylinder track[i] { from = (0.3 um * (i + 1), 2 um, 2 um), to = (0.3 um * (i + 1), 2 um, 0.5 um), radius = 12 nm }
              disk sink[i] on track[i] { at = 0.5 um }
              disk cap[i] on track[i] { at = start }
              disk foot[i] on track[i] { at = end }
            }
            region landing { center = (0.55, 0.55, 1.1) um, radius = 360 nm }
            region dense { from = (0.2, 0.2, 1) um, to = (0.4, 0.4, 1.2) um }

            species Bulk, BulkAlone { radius = 3 nm, D = 2 um^2/s }
            species BulkFixed, BulkFixedAlone { radius = 3 nm, D = 0 }
            species Giant { radius = 350 nm, D = 0.1 um^2/s }
            species Skin, SkinAlone on floor { radius = 3 nm, D = 0.5 um^2/s }
            species SkinFixed, SkinFixedAlone on floor { radius = 3 nm, D = 0 }
            species Wall, WallAlone on cell { radius = 3 nm, D = 0.5 um^2/s }
            species Motor, MotorAlone on track { radius = 4 nm, D = 0.1 um^2/s, drift = 20 um/s }
            species MotorFixed, MotorFixedAlone on track { radius = 4 nm, D = 0 }
            species Held on sink { radius = 4 nm }
            species CapAlone on cap { radius = 4 nm }
            species Foot on foot { radius = 4 nm }

            reaction Bulk + Bulk -> Bulk @ 0.1 um^3/s
            reaction Bulk + BulkFixed -> BulkFixed @ 0.1 um^3/s
            reaction Bulk + Giant -> Giant @ 1 um^3/s
            reaction Bulk + Skin -> Skin @ 0.1 um^3/s
            reaction Bulk + floor <-> Skin @ 50 um/s, 100 /s
            reaction Bulk + cell <-> Wall @ 50 um/s, 100 /s
            reaction Bulk + track <-> Motor @ 5 um^2/s, 100 /s
            reaction Skin + SkinFixed -> SkinFixed @ 1 um^2/s
            reaction Wall + Wall -> Wall @ 1 um^2/s
            reaction Motor + MotorFixed -> MotorFixed @ 100 um/s
            reaction Motor + sink <-> Held @ 100 um/s, 1000 /s
            reaction Motor + foot -> Foot @ 100 um/s
            reaction Foot -> Skin @ 1000 /s
            reaction birth: 0 -> BulkAlone @ 0 /s
            reaction BulkAlone -> BulkFixedAlone @ 100 /s
            reaction BulkFixedAlone -> 0 @ 100 /s
            reaction SkinAlone <-> SkinFixedAlone @ 100 /s, 100 /s
            reaction MotorAlone <-> MotorFixedAlone @ 100 /s, 100 /s
            for i in 0..%d {
              species Pair[i] { radius = 2 nm + i * 0.1 nm, D = 1 um^2/s }
              reaction 2 Pair[i] -> Pair[i] @ 0.1 um^3/s
              at grows { add 20 of Pair[i] }
            }

            add 1 of Giant at (3, 1, 1.5) um
            add 1 of Bulk
            add 1 of Motor
            at grows {
              set birth @ 1e5 /s
              add 3000 of Bulk
              add 300 of Bulk in dense
              add 2500 of BulkAlone
              add 500 of BulkFixed
              add 500 of BulkFixedAlone
              add 600 of Skin
              add 600 of SkinAlone
              add 200 of SkinFixed
              add 200 of SkinFixedAlone
              add 400 of Wall
              add 400 of WallAlone
              add 60 of Motor
              add 30 of MotorAlone
              add 10 of MotorFixed
              add 10 of MotorFixedAlone
              add 6 of Held
              add 6 of CapAlone
              add 6 of Foot
            }
            at grows + span / 4 {
              remove BulkFixed in landing
              remove BulkFixedAlone in landing
              add 1 of Giant at (0.55, 0.55, 1.1) um
            }
            at grows + span {
              remove Bulk
              remove BulkAlone
              remove Skin
            }
            run { until = grows + 2 * span }
            """;

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"periodic, all, 40", "reflecting, reactive, 0"})
    void aLargeModelIsSoundWithOtherWallsAndExclusion(String wall, String exclusion, int lastPair) {
        aLargeModelNeitherOverlapsNorLeaks(wall, exclusion, lastPair, false, 0.001, 0.001);
    }

    @ParameterizedTest
    @CsvSource({"absorbing, reactive, 40, false, 200, 0.001", "periodic, reactive, 0, true, 1e-6, 1e-6"})
    void aLargeModelNeitherOverlapsNorLeaks(
            String wall, String exclusion, int lastPair, boolean brownianOnly, double grows, double span) {
        Model model = Runs.compile(MODEL.formatted(grows, span, wall, exclusion, lastPair));
        Engine engine = new EngineFactory(model, brownianOnly, true).create();
        for (int seed = 0; seed < SEEDS; seed++) {
            engine.start(seed, 0);
            engine.advance(grows, Long.MAX_VALUE);
            assertTrue(census(model, engine) > 9000);
            engine.advance(grows + span / 2, Long.MAX_VALUE);
            engine.checkpoint();
            assertTrue(census(model, engine) > 8500);
            engine.advance(model.run().until(), Long.MAX_VALUE);
            assertTrue(census(model, engine) < 5000);
            assertEquals(6, engine.count(indexOf(model, "CapAlone")));
            assertEquals(400, engine.count(indexOf(model, "WallAlone")));
            assertEquals(
                    40, engine.count(indexOf(model, "MotorAlone")) + engine.count(indexOf(model, "MotorFixedAlone")));
        }
    }

    private static int indexOf(Model model, String name) {
        return model.species().stream().map(species -> species.name()).toList().indexOf(name);
    }

    /** The number of particles, each of which has an id of its own and is in its species' count. */
    private static int census(Model model, Engine engine) {
        int[] seen = new int[model.species().size()];
        Set<Long> ids = new HashSet<>();
        engine.visit((id, species, surface, x, y, z, squared) -> {
            assertTrue(ids.add(id));
            seen[species]++;
        });
        for (int species = 0; species < seen.length; species++) {
            assertEquals(engine.count(species), seen[species]);
        }
        return Arrays.stream(seen).sum();
    }
}
