package org.rdsim.runtime.internal.greens;

/** The orthonormal eigenfunctions u of a {@link PassageProblem}, from the slowest on. */
abstract class Modes {
    /** Terms are dropped once they have decayed by e to this power, beyond what drift can amplify. */
    private static final double NEGLIGIBLE_EXPONENT = 23;

    final PassageProblem problem;
    final int count;
    final double[] decay;
    final double[] lifetime;
    /** What each mode sends through the inner or left end, the outer end and the sink in unit time. */
    final double[] innerFlux;

    final double[] outerFlux;
    final double[] sinkFlux;
    private final double cutoff;

    Modes(PassageProblem problem, int count) {
        this.problem = problem;
        this.count = count;
        cutoff = cutoff(problem);
        decay = new double[count];
        lifetime = new double[count];
        innerFlux = new double[count];
        outerFlux = new double[count];
        sinkFlux = new double[count];
    }

    /** Enough modes for every age from the earliest on. */
    static Modes of(PassageProblem problem, double earliest) {
        int count = 3 + (int) (problem.length * Math.sqrt(cutoff(problem) / earliest) / Math.PI);
        if (problem.cleft) {
            return new CleftModes(problem, count);
        }
        if (problem.sink) {
            return SinkModes.centred(problem, count);
        }
        return problem.dimension == 2 ? new AnnulusModes(problem, count) : new SineModes(problem, count);
    }

    private static double cutoff(PassageProblem problem) {
        return NEGLIGIBLE_EXPONENT + Math.abs(problem.tilt) * (problem.length - problem.lowest());
    }

    /** Writes u(x) for a range of modes, with full relative accuracy next to an absorbing contact. */
    abstract void values(double x, int from, int to, double[] values);

    /** Writes u(x) and u′(x) for the first modes. */
    abstract void valuesAndSlopes(double x, int modes, double[] values, double[] slopes);

    /** How many modes matter at this age. */
    final int neededAt(double time) {
        double fastest = decay[0] + cutoff / time;
        for (int n = 1; n < count; n++) {
            if (decay[n] > fastest * (1 + 1e-9)) {
                return n;
            }
        }
        throw new IllegalStateException("Too few modes for age " + time + " in a " + problem);
    }

    /** The integral of a mode's density. */
    final double mass(int n) {
        return (innerFlux[n] + outerFlux[n] + sinkFlux[n]) * lifetime[n];
    }

    final void setDecay(int n, double rate) {
        decay[n] = rate;
        lifetime[n] = 1 / rate;
    }
}
