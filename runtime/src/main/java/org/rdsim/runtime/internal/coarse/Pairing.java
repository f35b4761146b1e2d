package org.rdsim.runtime.internal.coarse;

/** Two species that react, of which {@code low} lives in fewer dimensions or else is the slower. */
record Pairing(Points high, Points low, Range range) {
    Points other(Points one) {
        return one == high ? low : high;
    }
}
