package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import java.util.List;
import org.rdsim.model.internal.text.Words;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.Rule;

/** Warns where a run shows that its steps or its ranges do not resolve a reaction. */
final class StepJudge {
    /** A mobile species that one reaction takes this share of in a step changes faster than steps resolve. */
    private static final double TOO_QUICK = 0.15;

    /** A range may be this far off at the rate at which its partners are lost. */
    private static final double MOST_MISFIT = 0.05;

    /**
     * If other reactions forestall this share of a pair's, a step empties the places where it happens. A range with
     * about the width of {@link Ranges#layer} makes up for that, and a narrower one loses that share of its rate.
     */
    private static final double MOST_FORESTALLED = 0.3;

    private static final double MOST_FORESTALLED_IF_NARROW = 0.075;

    private static final int ENOUGH = 100;

    /** By species: its particles, integrated over time. */
    final double[] exposures;

    /** By reaction: the events that began with it. */
    final long[] firings;

    /**
     * By the first reaction of a pair: the times that it was due, and those of them when a partner had been used up.
     */
    private final long[] due;

    private final long[] forestalled;

    private final CoarseState state;
    private final CoarsePlan plan;

    StepJudge(CoarseState state) {
        this.state = state;
        plan = state.plan;
        exposures = new double[state.points.length];
        firings = new long[plan.speciesTable.rules.size()];
        due = new long[firings.length];
        forestalled = new long[firings.length];
    }

    void clear() {
        Arrays.fill(exposures, 0);
        Arrays.fill(firings, 0);
        Arrays.fill(due, 0);
        Arrays.fill(forestalled, 0);
    }

    /** Counts an event before it fires. */
    void note(Event event) {
        Points other = event.other();
        Contact contact = event.contact();
        if (other != null && contact != null && !event.endsMove()) {
            int reaction = contact.channels.rules.get(0).reaction();
            due[reaction]++;
            if (event.points().isUsedUp(event.slot()) || other.isUsedUp(event.otherSlot())) {
                forestalled[reaction]++;
            }
        }
    }

    void judge() {
        double[] lossRates = new double[exposures.length];
        for (Rule rule : plan.speciesTable.rules) {
            double fired = (double) firings[rule.reaction()];
            for (EngineSpecies species : fired >= ENOUGH ? rule.reactants() : List.<EngineSpecies>of()) {
                double exposure = Math.max(exposures[species.index], plan.step);
                lossRates[species.index] += rule.products().contains(species) ? 0 : fired / exposure;
                if (species.mobile && fired * plan.step > TOO_QUICK * exposure) {
                    warnOf(
                            rule,
                            "which takes over " + Words.percent(TOO_QUICK) + " of the " + Words.printable(species.name)
                                    + " in each");
                }
            }
        }
        for (Rule rule : plan.speciesTable.rules) {
            List<EngineSpecies> left = rule.reactants();
            Pairing pairing = left.size() == 2 ? state.pairing(left.get(0), left.get(1)) : null;
            if (pairing != null) {
                judge(rule, pairing, lossRates[left.get(0).index] + lossRates[left.get(1).index]);
            }
        }
    }

    private void judge(Rule rule, Pairing pairing, double lossRate) {
        Range range = pairing.range();
        EngineSpecies high = pairing.high().species;
        EngineSpecies low = pairing.low().species;
        double width = range.radius / plan.ranges.layer(high, low);
        double most = width < 0.6 ? MOST_FORESTALLED_IF_NARROW : width < 1.5 ? 1 : MOST_FORESTALLED;
        long lost = forestalled[rule.reaction()];
        if (lost >= ENOUGH && (double) lost > most * (double) due[rule.reaction()]) {
            warnOf(rule, "whose partners are so dense that each step uses up those within reach");
        }
        boolean fires = due[rule.reaction()] >= ENOUGH;
        if (range.cramped || (fires && Math.abs(range.misfit(lossRate)) > MOST_MISFIT)) {
            warn("has " + Words.printable(high.name) + " + " + Words.printable(low.name) + " react from "
                    + Words.length(range.radius) + " apart, which is too far for "
                    + (range.cramped ? "this world" : "their short lives")
                    + ", so that rate may be far off; compare with the exact engine");
        }
    }

    private void warnOf(Rule rule, String why) {
        warn("is too long for the reaction "
                + Words.printable(plan.model.reactions().get(rule.reaction()).name()) + ", " + why
                + "; compare with a run at `--refine 4`");
    }

    private void warn(String what) {
        state.tally.warn("step-too-long", "the step of " + Words.time(plan.step) + " " + what);
    }
}
