package org.rdsim.runtime.internal.checkpoint;

import java.nio.file.Path;

/** A folder cannot be taken up as it stands. The message is for the user, and nothing has been changed. */
public final class CheckpointException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CheckpointException(String message) {
        super(message);
    }

    /** The checkpoint does not go with the result file that it describes. */
    public static CheckpointException changed(Path result, Path checkpoint) {
        return new CheckpointException(result + " has changed since the checkpoint was written; put it back, or delete "
                + checkpoint + " to have that part computed again");
    }
}
