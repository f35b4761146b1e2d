package org.rdsim.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.diagnostics.Problem;
import org.rdsim.compiler.internal.diagnostics.ProblemPrinter;
import org.rdsim.compiler.internal.source.Span;
import org.rdsim.model.Model;

/** What compiling gave: a model unless there was an error, and every error and warning. */
public final class Compilation {
    private final @Nullable Model model;
    private final List<Problem> problems;

    Compilation(@Nullable Model model, List<Problem> problems) {
        this.model = model;
        this.problems = problems;
    }

    public Optional<Model> model() {
        return Optional.ofNullable(model);
    }

    /** The model; throws {@link CompilationException} if there was an error. */
    public Model orThrow() {
        if (model == null) {
            throw new CompilationException(render(false));
        }
        return model;
    }

    /** The errors and warnings, in the order of the text. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> diagnostics = new ArrayList<>();
        for (Problem problem : problems) {
            Span span = problem.span();
            diagnostics.add(new Diagnostic(
                    problem.id(),
                    problem.isError() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                    span.file().name(),
                    span.file().lineOf(span.start()) + 1,
                    ProblemPrinter.column(span),
                    problem.message(),
                    problem.help()));
        }
        return List.copyOf(diagnostics);
    }

    /** The diagnostics for a terminal, each with its line marked; empty if there are none. */
    public String render(boolean color) {
        StringBuilder text = new StringBuilder();
        for (Problem problem : problems) {
            text.append(ProblemPrinter.print(problem, color));
        }
        return text.toString();
    }
}
