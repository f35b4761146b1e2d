package org.rdsim.runtime.internal.checkpoint;

/**
 * How a folder's models are simulated. Resuming keeps these, because the results depend on them.
 *
 * @param trajectoryRuns how many of the first runs have a trajectory
 * @param checkpointWork the least work between the points at which a run can be saved
 */
public record Settings(boolean brownianOnly, boolean selfCheck, int trajectoryRuns, long checkpointWork) {
    public static final long USUAL_CHECKPOINT_WORK = 1L << 22;
    public static final Settings USUAL = new Settings(false, false, 1, USUAL_CHECKPOINT_WORK);

    public String engineName() {
        return brownianOnly ? "bd" : "egfrd";
    }
}
