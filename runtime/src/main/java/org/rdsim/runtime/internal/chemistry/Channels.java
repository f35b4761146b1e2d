package org.rdsim.runtime.internal.chemistry;

import java.util.ArrayList;
import java.util.List;
import org.rdsim.runtime.internal.greens.RandomStream;

/** Reactions that compete, each in proportion to its rate. */
public final class Channels {
    public static final Channels NONE = new Channels(List.of(), new double[0]);
    static final Channels ABSORPTION = new Channels(List.of(Rule.ABSORPTION), new double[] {Double.POSITIVE_INFINITY});

    public final double rate;
    private final List<Rule> rules;
    private final double[] cumulative;

    private Channels(List<Rule> rules, double[] cumulative) {
        this.rules = rules;
        this.cumulative = cumulative;
        rate = rules.isEmpty() ? 0 : cumulative[rules.size() - 1];
    }

    /** Those of the rules whose entry in {@code rates} is above zero. */
    static Channels of(List<Rule> rules, double[] rates) {
        List<Rule> open = new ArrayList<>();
        double[] cumulative = new double[rules.size()];
        double sum = 0;
        for (Rule rule : rules) {
            if (rates[rule.reaction()] > 0) {
                sum += rates[rule.reaction()];
                cumulative[open.size()] = sum;
                open.add(rule);
            }
        }
        return open.isEmpty() ? NONE : new Channels(open, cumulative);
    }

    /** The time to the next of these reactions, for rates in 1/s. */
    public double drawWait(RandomStream random) {
        return rate > 0 ? random.exponential() / rate : Double.POSITIVE_INFINITY;
    }

    public Rule draw(RandomStream random) {
        int chosen = 0;
        if (rules.size() > 1) {
            double mark = random.uniform() * rate;
            while (chosen < rules.size() - 1 && cumulative[chosen] < mark) {
                chosen++;
            }
        }
        return rules.get(chosen);
    }
}
