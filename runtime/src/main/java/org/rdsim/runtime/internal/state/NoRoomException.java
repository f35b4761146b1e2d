package org.rdsim.runtime.internal.state;

/** An {@code add} found no free place: a fault of the model, not of the engine. */
public final class NoRoomException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoRoomException(String message) {
        super(message);
    }
}
