package org.rdsim.runtime.internal.observe;

import java.util.List;

/** The bins of a profile or a map. */
public interface Bins {
    String name();

    int count();

    /** The bin that a particle is in, or -1. */
    int of(int surface, double x, double y, double z);

    /** The names of the coordinates of a bin's centre; the first {@link #leading()} of them span the bins. */
    List<String> coordinates();

    int leading();

    double[] center(int bin);

    /** The volume, area or length of the home in each bin. */
    double[] sizes();

    boolean fitExponential();
}
