package org.rdsim.benchmarks.internal.timing;

import java.io.IOException;
import java.util.List;

/**
 * One simulator, ready to start on one model.
 *
 * @param setting how it is tuned; empty if it has nothing to tune
 */
public record Entrant(String name, String setting, Starter starter) {
    public static final String RDSIM = "rdsim";
    public static final String BROWNIAN = "bd";
    public static final String MODERN_EGFRD = "modern_egfrd";
    public static final String ECELL4 = "E-Cell4";
    public static final String SMOLDYN = "Smoldyn";
    public static final List<String> SIMULATORS = List.of(RDSIM, BROWNIAN, MODERN_EGFRD, ECELL4, SMOLDYN);

    /** Starts the simulation. */
    public interface Starter {
        Session start() throws IOException;
    }
}
