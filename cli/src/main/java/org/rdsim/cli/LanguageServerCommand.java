package org.rdsim.cli;

import java.util.concurrent.Callable;
import org.rdsim.editor.LanguageServerMain;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves an editor over standard input and output (Language Server Protocol).")
final class LanguageServerCommand implements Callable<Integer> {
    /** Some editors pass this to every server. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    public Integer call() {
        return LanguageServerMain.serve(System.in, System.out);
    }
}
