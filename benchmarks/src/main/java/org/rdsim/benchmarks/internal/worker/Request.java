package org.rdsim.benchmarks.internal.worker;

/** An order to a worker, sent as a line of JSON. */
record Request(Kind kind, double seconds, String modelFile, boolean brownianOnly, int threads) {
    enum Kind {
        /** Starts a model whose span is {@code seconds}; answered with the bytes that it holds. */
        LOAD,
        /** Goes on for {@code seconds}; this and the following are answered with a sample. */
        RUN,
        /** Makes one run from its start, cut short after {@code seconds}. */
        WHOLE_RUN,
        /** Runs an ensemble of the model for about {@code seconds} of wall time. */
        ENSEMBLE
    }

    static Request timed(Kind kind, double seconds) {
        return new Request(kind, seconds, "", false, 1);
    }
}
