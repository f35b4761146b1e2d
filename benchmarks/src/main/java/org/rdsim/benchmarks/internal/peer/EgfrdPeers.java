package org.rdsim.benchmarks.internal.peer;

import org.rdsim.benchmarks.internal.scenario.Scenario;

/** What the two eGFRD peers have in common. */
final class EgfrdPeers {
    private EgfrdPeers() {}

    /** They run hard spheres in a periodic cube. */
    static boolean canRun(Scenario scenario) {
        return scenario.isHomogeneous() && scenario.dimensions() == 3;
    }

    /** The simulated time between lines, from a rough cost of 0.002 N^(5/3) D/L². It does not enter the result. */
    static double reportInterval(Scenario scenario) {
        double cost = 0.002
                * Math.pow(scenario.particles(), 5.0 / 3)
                * scenario.largestDiffusion()
                / Math.pow(scenario.side(), 2);
        return Peer.REPORT_SECONDS / cost;
    }
}
