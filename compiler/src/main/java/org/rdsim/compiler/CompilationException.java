package org.rdsim.compiler;

/** A model did not compile. The message holds its diagnostics as {@code rdsim check} prints them. */
public final class CompilationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CompilationException(String diagnostics) {
        super(diagnostics);
    }
}
