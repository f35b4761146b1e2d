package org.rdsim.benchmarks.internal.peer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.benchmarks.internal.scenario.Scenarios;

class PeerInputTest {
    private static final Smoldyn SMOLDYN = new Smoldyn(Path.of("smoldyn"));
    private static final Ecell4 ECELL4 = new Ecell4(Path.of("driver"));

    private static double numberAfter(String start, String input) {
        String line = input.lines()
                .filter(each -> each.startsWith(start + " "))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(line.substring(start.length()).strip().split(" ", 2)[0]);
    }

    @ParameterizedTest
    @CsvSource({"10, 8, 1", "100, 58, 21", "1000, 246, 377", "10000, 854, 4573"})
    void reactingRunsStartFromEquilibrium(int monomers, int free, int dimers) {
        String input = SMOLDYN.input(Scenarios.profiling(3, true, monomers), 1, 1);
        assertTrue(input.contains("mol " + free + " S0 u u u\n"), input);
        assertTrue(input.contains("mol " + dimers + " S1 u u u\n"), input);
    }

    @Test
    void smoldynResolvesContactsBetweenHardSpheres() {
        String input = SMOLDYN.input(Scenarios.profiling(3, true, 100), 1, 1);
        assertEquals(5e-8, numberAfter("time_step", input), 1e-18);
        assertEquals(0.01, numberAfter("binding_radius r0", input), 1e-12);
        assertEquals(Math.sqrt(Math.PI) / 20, numberAfter("reaction_probability r0", input), 1e-12);
        assertEquals(3, input.lines().filter(line -> line.endsWith("bounce")).count());
    }

    @Test
    void theEgfrdPeersGetIntrinsicRatesInSiUnits() {
        Scenario scenario = Scenarios.profiling(3, true, 100);
        String modern = new ModernEgfrd(Map.of(8, Path.of("RunGfrd"))).input(scenario, 8, 1);
        assertEquals(4 * Math.PI * 1e-19, numberAfter("k =", modern), 1e-30);
        assertEquals(4 * Math.PI * 1e-19, numberAfter("reaction", ECELL4.input(scenario, 8, 1)), 1e-30);
        assertTrue(ECELL4.input(scenario, 8, 1).contains("reaction 100.0 1 S1 2 S0 S0\n"));
    }

    @Test
    void peersSitOutWhatTheyCannotRun() {
        assertEquals(List.of(), ECELL4.settings(Scenarios.profiling(2, false, 100)));
        assertEquals(List.of(), SMOLDYN.settings(Scenarios.pom1()));
        assertEquals(List.of(1.0, 3.0), SMOLDYN.settings(Scenarios.profiling(1, false, 30)));
    }
}
