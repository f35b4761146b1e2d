package org.rdsim.compiler.internal.gfrd;

import org.jspecify.annotations.Nullable;

/** A value cannot be read. With no message, its cause has been reported already. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unreadable(@Nullable String message) {
        super(message, null, false, false);
    }

    void report(Notes notes, int line) {
        String message = getMessage();
        if (message != null) {
            notes.error(line, message);
        }
    }
}
