package org.rdsim.runtime.internal.brownian;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TicksTest {
    private static final double STEP = 1.234e-7;

    @Test
    void aSlowLevelTicksAtTheVeryTimeOfAFastOneAcrossAnyOrigin() {
        Random random = new Random(1);
        Ticks ticks = new Ticks(STEP);
        for (int trial = 0; trial < 200; trial++) {
            double now = 100 * random.nextDouble();
            ticks.start(0, now);
            double wait = ticks.first() - now;
            assertTrue(wait > 0 && wait < 1.001 * STEP);
            ticks.rebase(now);
            assertEquals(wait, ticks.first(), 1e-6 * STEP);

            int slow = random.nextInt(1, 8);
            ticks.start(slow, 0);
            for (int i = 0; i < 3; i++) {
                while (ticks.of(0) < ticks.of(slow)) {
                    assertEquals(0, ticks.firstLevel());
                    ticks.advance(0);
                }
                assertEquals(ticks.of(0), ticks.of(slow));
                ticks.advance(slow);
            }
            ticks.stop(0);
            assertEquals(slow, ticks.firstLevel());
            ticks.stop(slow);
            assertEquals(Double.POSITIVE_INFINITY, ticks.first());
        }
    }
}
