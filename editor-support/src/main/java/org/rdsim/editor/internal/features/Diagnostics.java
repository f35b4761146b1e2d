package org.rdsim.editor.internal.features;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.rdsim.compiler.internal.diagnostics.Problem;
import org.rdsim.editor.internal.workspace.Document;
import org.rdsim.editor.internal.workspace.Positions;
import org.rdsim.editor.internal.workspace.Workspace;

/** The compiler's problems, and their fixes, in the protocol's terms. */
public final class Diagnostics {
    private Diagnostics() {}

    /** By file, for every open file and all that it includes. */
    public static Map<String, List<Diagnostic>> of(Workspace workspace) {
        Map<String, Set<Diagnostic>> byUri = new LinkedHashMap<>();
        for (String uri : workspace.openUris()) {
            byUri.putIfAbsent(uri, new LinkedHashSet<>());
            for (Problem problem : workspace.document(uri).analysis().problems()) {
                byUri.computeIfAbsent(workspace.uriOf(problem.span().file()), file -> new LinkedHashSet<>())
                        .add(diagnostic(problem));
            }
        }
        Map<String, List<Diagnostic>> lists = new LinkedHashMap<>();
        byUri.forEach((uri, diagnostics) -> lists.put(uri, List.copyOf(diagnostics)));
        return lists;
    }

    public static List<CodeAction> fixes(Document document, String uri, Range range) {
        int from = Positions.offset(document.file(), range.getStart());
        int to = Positions.offset(document.file(), range.getEnd());
        List<CodeAction> actions = new ArrayList<>();
        for (Problem problem : document.analysis().problems()) {
            Problem.Fix fix = problem.fix();
            if (fix != null
                    && fix.span().file().equals(document.file())
                    && problem.span().start() <= to
                    && from <= problem.span().end()) {
                String old = fix.span().text();
                CodeAction action = new CodeAction(
                        fix.replacement().isEmpty()
                                ? "Remove '" + old + "'"
                                : "Change '" + old + "' to '"
                                        + fix.replacement().strip() + "'");
                action.setKind(CodeActionKind.QuickFix);
                action.setIsPreferred(true);
                action.setDiagnostics(List.of(diagnostic(problem)));
                action.setEdit(new WorkspaceEdit(
                        Map.of(uri, List.of(new TextEdit(Positions.range(fix.span()), fix.replacement())))));
                actions.add(action);
            }
        }
        return actions;
    }

    private static Diagnostic diagnostic(Problem problem) {
        return new Diagnostic(
                Positions.range(problem.span()),
                problem.message() + (problem.help() == null ? "" : "\nhelp: " + problem.help()),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "rdsim",
                problem.id());
    }
}
