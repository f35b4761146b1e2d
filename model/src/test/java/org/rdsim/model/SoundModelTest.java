package org.rdsim.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.rdsim.model.Sketch.INF;
import static org.rdsim.model.Sketch.um;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Models at the very edge of each rule pass. */
final class SoundModelTest {
    private static void passes(Sketch sketch) {
        assertEquals(List.of(), sketch.errors());
    }

    @Test
    void surfacesMayTouchWrapAndStickOut() {
        passes(new Sketch().walls("PPR").level("floor", 0).plane("wall", um(.5, 0, 0), um(0, 1, 0), um(0, 0, 1)));
        passes(new Sketch().walls("RRR").box("cell", um(0, 0, 0), um(1, 1, 1)).level("shelf", .5));
        passes(new Sketch()
                .box("cell", um(.8, .8, .8), um(1.2, 1.2, 1.2))
                .on("cell", "X")
                .put("X", .2, .1, .1)
                .in(50, "A", "cell"));
        passes(new Sketch().plane("p", um(.1, .1, .1), um(.2, .1, .2), um(.1, .2, -.2)));
        passes(new Sketch()
                .plane("p", um(0, 0, .5), um(.5, 0, 0), um(0, 1, 0))
                .plane("q", um(.5, 0, .5), um(.5, 0, 0), um(0, 1, 0)));
        passes(new Sketch()
                .cylinder("c", um(0, .5, .5), um(1, .5, .5))
                .cylinder("d", um(.5, 0, .524), um(.5, 1, .524))
                .disk("k", "c", .1));
        passes(new Sketch().level("p", .1).cylinder("c", um(.2, .2, .5), um(.5, .5, .1)));
    }

    @Test
    void everyRowOfTheReactionTableRuns() {
        passes(new Sketch()
                .cell()
                .react("", "T", 1)
                .react("A B", "C C", 1)
                .react("A F", "F B", 1)
                .react("F F", "A", 1)
                .react("F T", "T M", 1)
                .react("M M", "M A", 1)
                .react("M S", "S", 1)
                .bind("A", "floor", "F", 1)
                .bind("A", "track", "M", 1)
                .bind("F", "tip", "T", 1)
                .bind("M", "sink", "S", 1)
                .bind("M", "floor", "F", 1)
                .react("T", "F", 1)
                .react("T", "A", 1)
                .react("T", "M", 1));
    }

    @Test
    void infIsAllowedWhereNothingLeavesThePartnersInContact() {
        passes(new Sketch()
                .cell()
                .bind("M", "tip", "T", INF)
                .react("T", "F", 1)
                .react("T", "A", 1)
                .bind("A", "track", "M", 1)
                .react("S", "M", 1));
        passes(new Sketch().cell().react("M T", "T", INF).react("T", "T F", 1).react("A B", "A", INF));
        passes(new Sketch().cell().bind("A", "floor", "", INF).react("F", "F A", 1));
    }

    @Test
    void particlesMayTouchAndOverhang() {
        passes(new Sketch().put("A", .5, .5, .5).put("B", .51, .5, .5));
        passes(new Sketch()
                .cell()
                .put("A", .517, .5, .5)
                .put("B", .1, .1, 0)
                .put("T", .5, .5, 0)
                .put("M", .5, .5, .01));
        passes(new Sketch()
                .world(um(1, 1, 1), "PPP", World.Exclusion.REACTIVE)
                .put("A", .5, .5, .5)
                .put("A", .5, .5, .5)
                .add(5_000_000, "B"));
        passes(new Sketch()
                .box("b", um(.1, .1, .1), um(.5, .5, .5))
                .on("b", "X")
                .put("X", .494, .3, .1)
                .put("X", .5, .3, .105));
        passes(new Sketch().world(um(1, 1, .001), "PPR", World.Exclusion.ALL).add(3000, "A"));
        passes(new Sketch().ball("r", um(.5, .5, .5), .001).in(1, "A", "r"));
        passes(new Sketch()
                .cell()
                .block("r", um(0, 0, 0), um(.5, 1, 1))
                .in(100, "F", "r")
                .outside(100, "F", "r")
                .in(1, "T", "r"));
    }

    @Test
    void largeFamiliesPass() {
        Sketch sketch = new Sketch()
                .walls("PPR")
                .level("floor", 0)
                .on("floor", "F")
                .on("track", "M")
                .held("tip", "T");
        for (int index = 0; index < 400; index++) {
            double x = index % 20 * .05;
            double y = Math.floorDiv(index, 20) * .05;
            sketch.cylinder("track[" + index + "]", um(x, y, .5), um(x, y, 0))
                    .disk("tip[" + index + "]", "track[" + index + "]", .5);
        }
        for (int index = 0; index < 20_000; index++) {
            sketch.on("track", "P[" + index + "]").bind("P[" + index + "]", "tip", "T", 1);
        }
        passes(sketch.react("T", "F", 1).add(400, "T").in(5, "M", "track[7]").on(null, "激酶", "Q[-1,2]"));
    }
}
