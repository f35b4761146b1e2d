package org.rdsim.runtime.internal.greens;

/** The orthonormal eigenfunctions u of a {@link Channel}, from the slowest on. */
abstract class Modes {
    /** Terms are dropped once they have decayed by e to this power, beyond what drift can amplify. */
    private static final double NEGLIGIBLE_EXPONENT = 23;

    final Channel channel;
    final int count;
    final double[] decay;
    final double[] lifetime;
    /** What each mode sends through the inner or left end, the outer end and the sink in unit time. */
    final double[] innerFlux;

    final double[] outerFlux;
    final double[] sinkFlux;
    private final double cutoff;

    Modes(Channel channel, int count) {
        this.channel = channel;
        this.count = count;
        cutoff = cutoff(channel);
        decay = new double[count];
        lifetime = new double[count];
        innerFlux = new double[count];
        outerFlux = new double[count];
        sinkFlux = new double[count];
    }

    /** Enough modes for every age from the youngest on. */
    static Modes of(Channel channel, double youngest) {
        int count = 3 + (int) (channel.length * Math.sqrt(cutoff(channel) / youngest) / Math.PI);
        if (channel.sink) {
            return SinkModes.centred(channel, count);
        }
        return channel.dimension == 2 ? new AnnulusModes(channel, count) : new SineModes(channel, count);
    }

    private static double cutoff(Channel channel) {
        return NEGLIGIBLE_EXPONENT + Math.abs(channel.tilt) * (channel.length - channel.lowest());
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
        throw new IllegalStateException("Too few modes for age " + time + " in a " + channel);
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
