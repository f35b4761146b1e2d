package org.rdsim.runtime.internal.greens;

import java.util.List;

/**
 * A first-passage problem in units where D = 1: a reactive point at x = 0 and an absorbing end at x = length, which in a cleft radiates instead. On a line
 * a sink has a second absorbing end at −length; round a contact of radius 1, x is the radius less 1.
 *
 * <p>Writing the density as weight(x) u(x) exp(−tilt² t) turns each into plain diffusion of u, with u′ = robin · u at
 * 0. Only the annulus keeps a potential, −1/4r².
 */
final class PassageProblem {
    /** Stands for an infinite rate, so that laws conditioned on survival keep their limits. */
    static final double INSTANT = 1e30;

    final int dimension;
    final double length;
    /** Half the drift velocity. */
    final double tilt;
    /** For the height over a sphere, its length over the radius; negative inside. There is then no drift. */
    final double bend;

    /** The reactive flux over the density at 0. */
    final double rate;

    /** The same at the far end, which absorbs unless this is a cleft. */
    final double farRate;

    final boolean cleft;
    final boolean sink;
    /** For a sink, the condition on the even part of u. */
    final double robin;

    private PassageProblem(int dimension, double length, double tilt, double bend, double rate, boolean sink) {
        this(dimension, length, tilt, bend, rate, sink, Double.NaN);
    }

    /** The far rate is NaN for all but a cleft. */
    private PassageProblem(
            int dimension, double length, double tilt, double bend, double rate, boolean sink, double farRate) {
        cleft = !Double.isNaN(farRate);
        this.farRate = cleft ? Math.min(farRate, INSTANT) : INSTANT;
        this.bend = bend;
        this.dimension = dimension;
        this.length = length;
        this.tilt = tilt;
        this.rate = Math.min(rate, INSTANT);
        this.sink = sink;
        robin = sink ? this.rate / 2 : this.rate + tilt + bend + 0.5 * (dimension - 1);
    }

    static PassageProblem interval(double drift, double rate) {
        return new PassageProblem(1, 1, drift / 2, 0, rate, false);
    }

    static PassageProblem overSphere(double bend, double rate) {
        return new PassageProblem(1, 1, 0, bend, rate, false);
    }

    static PassageProblem cleft(double rate, double farRate) {
        return new PassageProblem(1, 1, 0, 0, rate, false, farRate);
    }

    static PassageProblem sink(double drift, double rate) {
        return new PassageProblem(1, 1, drift / 2, 0, rate, true);
    }

    static PassageProblem shell(int dimension, double width, double rate) {
        return new PassageProblem(dimension, width, 0, 0, rate, false);
    }

    double lowest() {
        return sink ? -length : 0;
    }

    double weight(double x) {
        if (dimension == 1) {
            return tilt == 0 ? 1 + bend * x : Math.exp(tilt * x);
        }
        return dimension == 2 ? Math.sqrt(1 + x) : 1 + x;
    }

    /** The logarithmic derivative of the weight. */
    double growth(double x) {
        return dimension == 1 ? tilt + bend / (1 + bend * x) : 0.5 * (dimension - 1) / (1 + x);
    }

    /** The least length on which the density of an old domain varies. */
    double finestScale() {
        return Math.min(0.25 * length, dimension == 1 ? 0.5 / Math.abs(tilt) : 1);
    }

    /** The age until which fewer than 1e-9 of the paths reach an absorbing end at this distance. */
    double quietAge(double distance) {
        return distance * distance / (4 * (20 + Math.abs(tilt) * distance));
    }

    /** Equal for equal problems. */
    List<Double> key() {
        return List.of(sink ? 0.0 : cleft ? -1.0 : dimension, length, tilt, bend, rate, farRate);
    }

    @Override
    public String toString() {
        return (sink ? "sink" : dimension + "D passage") + " of length " + length + ", tilt " + tilt + ", rate " + rate;
    }
}
