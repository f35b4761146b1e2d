package org.rdsim.editor;

import java.io.InputStream;
import java.io.OutputStream;
import org.rdsim.editor.internal.protocol.RdLanguageServer;

/** The language server of {@code rdsim lsp}. */
public final class LanguageServerMain {
    private LanguageServerMain() {}

    /** Serves one editor until it exits or closes {@code in}; returns 0 if it asked to shut down first, else 1. */
    public static int serve(InputStream in, OutputStream out) {
        return new RdLanguageServer().serve(in, out);
    }
}
