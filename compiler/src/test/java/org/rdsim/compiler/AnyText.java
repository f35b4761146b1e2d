package org.rdsim.compiler;

import java.util.Map;
import java.util.Optional;
import org.rdsim.compiler.internal.source.TextEncoding;
import org.rdsim.model.Model;

/** What must hold for any bytes at all. Jazzer can drive this class as its target. */
public final class AnyText {
    private AnyText() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = TextEncoding.decode(bytes);
        // A folder that does not exist keeps a relative include from reading anything.
        Compilation compilation = ModelCompiler.compile("no-such-folder/model.rd", text, Map.of());
        boolean hasError =
                compilation.diagnostics().stream().anyMatch(one -> one.severity() == Diagnostic.Severity.ERROR);
        require(hasError == compilation.model().isEmpty(), "a model, or else an error");
        require(
                compilation.render(false).isEmpty() == compilation.diagnostics().isEmpty(),
                "every diagnostic is printed");
        String formatted;
        try {
            formatted = SourceFormatter.format("model.rd", text);
        } catch (CompilationException refused) {
            require(hasError, "a sound model can be formatted");
            return;
        }
        require(formatted.equals(SourceFormatter.format("model.rd", formatted)), "formatting is stable");
        Optional<Model> again = ModelCompiler.compile("no-such-folder/model.rd", formatted, Map.of())
                .model();
        require(
                compilation.model().map(Samples::meaning).equals(again.map(Samples::meaning)),
                "formatting keeps the meaning");
    }

    private static void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError(promise);
        }
    }
}
