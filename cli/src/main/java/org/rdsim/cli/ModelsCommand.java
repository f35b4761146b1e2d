package org.rdsim.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.library.ModelLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "models", description = "Lists the library of models, or prints one to start from.")
final class ModelsCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The model to print.")
    private @Nullable String name;

    @Override
    public void run() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        if (name != null) {
            out.print(ModelLibrary.text(name)
                    .orElseThrow(() -> new CommandFailure(
                            CommandFailure.WRONG_CALL,
                            "the library has no model " + name + "; it has "
                                    + String.join(", ", ModelLibrary.names()))));
            return;
        }
        int width = ModelLibrary.names().stream().mapToInt(String::length).max().orElse(0) + 2;
        for (String model : ModelLibrary.names()) {
            out.println(model + " ".repeat(width - model.length()) + ModelLibrary.summary(model));
        }
        out.println();
        out.println("Run one with `rdsim run NAME`, or save a copy to change with `rdsim models NAME > mine.rd`.");
    }
}
