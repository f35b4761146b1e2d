package org.rdsim.benchmarks.internal.timing;

import java.io.IOException;

/** A simulation that has started up, and that uses no processor between its turns. */
public interface Session extends AutoCloseable {
    /** Goes on for about this many CPU seconds. */
    Sample run(double seconds) throws IOException;

    /** The bytes that the simulation holds; 0 if that is not known. */
    default double heapBytes() {
        return 0;
    }

    @Override
    void close();
}
