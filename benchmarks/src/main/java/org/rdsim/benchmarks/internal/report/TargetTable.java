package org.rdsim.benchmarks.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rdsim.benchmarks.internal.timing.Entrant;
import org.rdsim.benchmarks.internal.timing.Estimate;
import org.rdsim.benchmarks.internal.timing.Row;
import org.rdsim.benchmarks.internal.timing.Timing;

/** Each measured ratio beside its target. A target that was not measured is shown as such. */
final class TargetTable {
    private static final double NO_AIM = Double.NaN;

    private final Results results;
    private final StringBuilder table =
            new StringBuilder(Figures.header(List.of("work", "measured", "must reach", "aim", "verdict")));

    private record Target(boolean isUpperLimit, double must, double aim) {
        boolean isMet(double value, double bound) {
            return isUpperLimit ? value <= bound : value >= bound;
        }

        String show(double bound) {
            return Double.isNaN(bound) ? "" : (isUpperLimit ? "≤ " : "≥ ") + Figures.of(bound);
        }

        String verdict(double value) {
            if (isMet(value, aim)) {
                return "aim met";
            }
            return isMet(value, must) ? "met" : "**missed**";
        }
    }

    private TargetTable(Results results) {
        this.results = results;
    }

    static String of(Results results) {
        TargetTable targets = new TargetTable(results);
        targets.addPeers();
        targets.addBrownianDynamics();
        targets.addScaling();
        return targets.table.toString();
    }

    private void addPeers() {
        for (String id : List.of("3d-inert-100", "3d-reacting-100", "3d-inert-1000", "3d-reacting-1000")) {
            addSpeedUp(id, atLeast(15, 50), Entrant.MODERN_EGFRD, Entrant.ECELL4);
        }
        for (String id : List.of(
                "3d-inert-10", "3d-reacting-10", "3d-inert-10000", "3d-reacting-10000", "mapk", "receptor-noise")) {
            addSpeedUp(id, atLeast(10, 50), Entrant.MODERN_EGFRD, Entrant.ECELL4);
        }
        for (String id : List.of("2d-inert-100", "2d-reacting-100", "1d-inert-10", "1d-reacting-10")) {
            addSpeedUp(id, atLeast(6, 30), Entrant.SMOLDYN);
        }
        addSpeedUp("michaelis-menten", atLeast(1, 3), Entrant.SMOLDYN);
    }

    private void addBrownianDynamics() {
        addSpeedUp("3d-inert-10", atLeast(1000, NO_AIM), Entrant.BROWNIAN);
        addSpeedUp("3d-reacting-10", atLeast(1000, NO_AIM), Entrant.BROWNIAN);
        for (String id : List.of("3d-inert-10000", "3d-reacting-10000", "filled-1%", "filled-3%", "filled-10%")) {
            add(id + ": cost over bd's", ratio(id, Timing::cost, Entrant.RDSIM, Entrant.BROWNIAN), atMost(1.5, 1));
        }
        for (String id : List.of("3d-inert-1000", "3d-reacting-1000")) {
            add(
                    id + ": Brownian share, %",
                    timing(id, Entrant.RDSIM).map(timing -> once(100 * timing.brownianShare())),
                    atMost(0.1, NO_AIM));
        }
    }

    private void addScaling() {
        add(
                "time for an event at a million particles, over that at a thousand",
                ratio(Results.SIZE, Timing::secondsPerEvent, Results.MILLION, Results.THOUSAND),
                atMost(3, 1.5));
        add(
                "bytes a particle, at a million",
                timing(Results.SIZE, Results.MILLION).map(timing -> once(timing.heapBytes() / 1e6)),
                atMost(400, NO_AIM));
        add(
                "an ensemble: times faster on two cores than on one",
                ratio(Results.ENSEMBLE, Timing::cost, Results.ONE_THREAD, Results.TWO_THREADS),
                atLeast(1.8, NO_AIM));
        Optional<Timing> pom1 = timing(Results.WHOLE_POM1, Entrant.RDSIM);
        String cutShort = pom1.map(timing -> timing.total().simulated())
                .filter(simulated -> simulated < 60)
                .map(simulated -> ", scaled up from the first " + Figures.of(simulated))
                .orElse("");
        add(
                "pom1: CPU seconds for 60 simulated" + cutShort,
                pom1.map(timing -> timing.cost().times(60)),
                atMost(30, NO_AIM));
    }

    private void addSpeedUp(String id, Target target, String... rivals) {
        String rival = timing(id, rivals).map(Timing::name).orElse(String.join(" or ", rivals));
        add(id + ": times faster than " + rival, ratio(id, Timing::cost, rival, Entrant.RDSIM), target);
    }

    private Optional<Estimate> ratio(String id, Function<Timing, Estimate> measure, String above, String below) {
        return timing(id, above)
                .map(measure)
                .flatMap(top -> timing(id, below).map(measure).map(top::over));
    }

    private Optional<Timing> timing(String id, String... names) {
        return results.row(id).flatMap((Row row) -> row.best(names));
    }

    private void add(String work, Optional<Estimate> measured, Target target) {
        table.append(Figures.row(List.of(
                work,
                measured.map(Figures::of).orElse(Figures.ABSENT),
                target.show(target.must()),
                target.show(target.aim()),
                measured.map(estimate -> target.verdict(estimate.value())).orElse("not measured"))));
    }

    private static Estimate once(double value) {
        return new Estimate(value, Double.NaN);
    }

    private static Target atLeast(double must, double aim) {
        return new Target(false, must, aim);
    }

    private static Target atMost(double must, double aim) {
        return new Target(true, must, aim);
    }
}
