package org.rdsim.runtime;

import org.jspecify.annotations.Nullable;

/** A run could not go on. The message says whether the model, the machine or rdsim is at fault. */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SimulationException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
