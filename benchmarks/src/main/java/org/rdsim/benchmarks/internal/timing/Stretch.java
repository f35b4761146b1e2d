package org.rdsim.benchmarks.internal.timing;

/** The simulated seconds between which a run is timed, so that two simulators are timed on the same work. */
public record Stretch(double from, double to) {
    public double length() {
        return to - from;
    }
}
