package org.rdsim.compiler;

import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about a model's text.
 *
 * @param id names the kind, such as {@code unknown-name}
 * @param line counted from 1
 * @param column counted in characters from 1
 * @param help a likely mend
 */
public record Diagnostic(
        String id,
        Severity severity,
        String file,
        int line,
        int column,
        String message,
        @Nullable String help) {
    /** An error keeps a model from compiling; a warning does not. */
    public enum Severity {
        ERROR,
        WARNING
    }
}
