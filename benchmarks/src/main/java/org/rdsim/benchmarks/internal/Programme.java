package org.rdsim.benchmarks.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rdsim.benchmarks.internal.peer.Peer;
import org.rdsim.benchmarks.internal.peer.PeerSession;
import org.rdsim.benchmarks.internal.report.Results;
import org.rdsim.benchmarks.internal.scenario.Scenario;
import org.rdsim.benchmarks.internal.scenario.Scenarios;
import org.rdsim.benchmarks.internal.timing.Contest;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.worker.Workers;

/**
 * Who is timed on what.
 *
 * @param tune whether to enter each peer at all its settings, and not only the likely best
 */
record Programme(Workers workers, List<Peer> peers, boolean tune, int turns, Path folder) {
    List<Contest> contests() {
        List<Contest> contests = new ArrayList<>();
        Scenarios.scans().forEach(scenario -> contests.add(contest(scenario, peers)));
        contests.add(contest(Scenarios.quickDimers(Results.QUICK_DIMERS), peers));
        Scenarios.crowds().forEach(scenario -> contests.add(contest(scenario, List.of())));
        Scenarios.library().forEach(scenario -> contests.add(contest(scenario, peers)));

        // The peers are given only one periodic space, with particles spread evenly.
        Scenarios.lopsided()
                .forEach(scenario -> contests.add(
                        contest(scenario, scenario.series().equals("one-among-many") ? peers : List.of())));
        Scenario pom1 = Scenarios.pom1();
        contests.add(special(Results.WHOLE_POM1, 1, 18, workers.wholeRun(pom1)));
        Scenario dimers = Scenarios.profiling(3, true, 100);
        contests.add(special(
                Results.ENSEMBLE,
                turns,
                5,
                workers.ensemble(Results.ONE_THREAD, dimers, 1),
                workers.ensemble(Results.TWO_THREADS, dimers, 2)));
        contests.add(special(
                Results.SIZE,
                turns,
                5,
                workers.engine(Results.THOUSAND, Scenarios.atFixedDensity(1000), false),
                workers.engine(Results.MILLION, Scenarios.atFixedDensity(1_000_000), false)));
        return contests;
    }

    private Contest contest(Scenario scenario, List<Peer> rivals) {
        List<Entrant> entrants = new ArrayList<>();
        entrants.add(workers.engine(Entrant.RDSIM, scenario, false));
        entrants.add(workers.engine(Entrant.BROWNIAN, scenario, true));
        for (Peer peer : rivals) {
            peer.settings(scenario).stream()
                    .limit(tune ? Long.MAX_VALUE : 1)
                    .forEach(setting -> entrants.add(PeerSession.entrant(peer, scenario, setting, folder)));
        }
        return new Contest(scenario.id(), scenario.series(), scenario.particles(), entrants, turns, entrants.size());
    }

    private static Contest special(String id, int turns, double weight, Entrant... entrants) {
        return new Contest(id, id, 0, List.of(entrants), turns, weight);
    }
}
