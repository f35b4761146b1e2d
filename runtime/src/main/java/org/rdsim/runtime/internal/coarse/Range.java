package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How a contact reacts in long steps: at a steady rate λ while the two are within a radius ρ.
 *
 * <p>λ gives the range the contact's rate constant for partners that live for ever. A wider range is slower for
 * partners that live briefly, so ρ is chosen to give the contact's rate constant at their own lifetime too.
 */
final class Range {
    /** Steps that are cut short have rates for this many lengths, each 2^(1/4) shorter than the last. */
    private static final int LEVELS = 16;

    /** The chance to react in a step that is chosen at most, and that which a cramped range is held to. */
    private static final double MOST_CHANCE = 0.6;

    private static final double CRAMPED_CHANCE = 0.95;

    /** A range may be this much too fast at the partners' lifetime. */
    private static final double TOLERANCE = 0.003;

    /** The least loss rate that is matched is this part of D/σ², or this part of 1/τ if that is less. */
    private static final double LEAST_LOSS = 0.02;

    /** Partners live for ever if they cross the range and the step in this part of their life. */
    private static final double FOR_EVER = 1e-8;

    final Encounter encounter;
    final double radius;

    /** Whether the world is too small for the range that the step asks for. */
    final boolean cramped;

    /** The intrinsic rate that it was chosen for. */
    final double rate;

    private final double step;

    /** λ by level for {@link #rate}, and for others; NaN until it is asked for. */
    private final double[] lambdas = blankLevels();

    private final Map<Double, double[]> otherLambdas = new ConcurrentHashMap<>();

    /** The narrowest range within two limits that serves an intrinsic rate. */
    Range(Encounter encounter, double rate, double step, double narrowest, double widest) {
        this.encounter = encounter;
        this.rate = rate;
        this.step = step;
        double least = Math.max(encounter.sigma(), Math.sqrt(2 * encounter.diffusion() * step) / 100);
        double high = Math.min(widest, Math.max(least, narrowest));
        double low = high;
        while (high < widest && !serves(high)) {
            low = high;
            high = Math.min(widest, 1.5 * high);
        }
        while (high > 1.003 * low) {
            double middle = Math.sqrt(low * high);
            if (serves(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        radius = high;
        cramped = solve(radius, step, rate) >= lambdaOf(CRAMPED_CHANCE, step);
    }

    private static double[] blankLevels() {
        double[] levels = new double[LEVELS];
        Arrays.fill(levels, Double.NaN);
        return levels;
    }

    private static double lambdaOf(double chance, double time) {
        return -StrictMath.log1p(-chance) / time;
    }

    /** It must not make products rebind more than the contact does, which λV ≤ k ensures. */
    private boolean serves(double trial) {
        double lambda = solve(trial, step, rate);
        double diffusion = encounter.diffusion();
        double sigma = encounter.sigma();
        double loss = Math.max(encounter.decay(), LEAST_LOSS * Math.min(diffusion / (sigma * sigma), 1 / step));
        return lambda < lambdaOf(MOST_CHANCE, step)
                && lambda * measure(trial) <= encounter.factor() * rate
                && lambda * trial * trial < RangeResponse.MOST_SCREENING * diffusion
                && misfit(trial, lambda, loss) < TOLERANCE;
    }

    private double measure(double trial) {
        return RangeResponse.measure(encounter.dimension(), trial);
    }

    private RangeResponse response(double trial, double time, double loss) {
        return new RangeResponse(encounter.dimension(), trial, encounter.diffusion(), time, loss);
    }

    /** The λ that gives the contact's rate constant, or else that of {@link #CRAMPED_CHANCE}. */
    private double solve(double trial, double time, double itsRate) {
        double loss = FOR_EVER / Math.max(time, trial * trial / encounter.diffusion());
        RangeResponse response = response(trial, time, loss);
        double wanted = encounter.rateConstant(itsRate, loss);
        double high = lambdaOf(CRAMPED_CHANCE, time);
        double low = Math.min(high, wanted / measure(trial));
        while (high > (1 + 1e-6) * low) {
            double middle = Math.sqrt(low * high);
            if (response.rateConstant(middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private double misfit(double trial, double lambda, double loss) {
        return response(trial, step, loss).rateConstant(lambda) / encounter.rateConstant(rate, loss) - 1;
    }

    /** By what part the range is faster than the contact, for partners that are lost at a rate. */
    double misfit(double loss) {
        return loss > 0 ? misfit(radius, lambda(rate, 0), loss) : 0;
    }

    /** Which of the tabulated lengths stands for a step. */
    static int level(double fullStep, double time) {
        return (int) Math.max(0, Math.min(LEVELS - 1, Math.rint(4 * Math.log(fullStep / time) / Math.log(2))));
    }

    /** λ for an intrinsic rate, in a step of a {@link #level}. */
    double lambda(double itsRate, int level) {
        double[] known = itsRate == rate ? lambdas : otherLambdas.computeIfAbsent(itsRate, key -> blankLevels());
        if (Double.isNaN(known[level])) {
            // Only a cramped range gets to the limit k/V, which keeps its equilibrium right.
            known[level] = Math.min(
                    solve(radius, step / StrictMath.pow(2, level / 4.0), itsRate),
                    encounter.factor() * itsRate / measure(radius));
        }
        return known[level];
    }

    /** The chance that products go into the range, and do not rebind at once: λV/k. */
    double escape(double itsRate, int level) {
        return lambda(itsRate, level) * measure(radius) / (encounter.factor() * itsRate);
    }
}
