package org.rdsim.runtime.internal.greens;

/** The way out of a domain along one coordinate. */
public enum Exit {
    /** The left end, or contact. */
    INNER,
    /** The right end, or the outer radius. */
    OUTER,
    SINK
}
