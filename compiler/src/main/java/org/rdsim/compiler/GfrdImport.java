package org.rdsim.compiler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.rdsim.compiler.internal.gfrd.Conversion;
import org.rdsim.compiler.internal.gfrd.Notes;
import org.rdsim.compiler.internal.source.TextEncoding;

/** A model of the C++ eGFRD simulator, {@code modern_egfrd}, turned into {@code .rd} text. */
public final class GfrdImport {
    private final Optional<String> text;
    private final List<Diagnostic> diagnostics;

    private GfrdImport(Optional<String> text, List<Diagnostic> diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
    }

    /** Converts a {@code .gfrd} file. */
    public static GfrdImport of(Path file) throws IOException {
        String source = TextEncoding.read(file);
        if (source == null) {
            return new GfrdImport(
                    Optional.empty(),
                    List.of(diagnostic(
                            file.toString(), new Notes.Note(true, 1, "this file is past the limit of 16 MB"))));
        }
        return of(file.toString(), source);
    }

    /** Converts text as if it were the file {@code fileName}. */
    public static GfrdImport of(String fileName, String source) {
        Notes notes = new Notes();
        Optional<String> text = Conversion.convert(source, notes);
        return new GfrdImport(
                text,
                notes.all().stream().map(note -> diagnostic(fileName, note)).toList());
    }

    private static Diagnostic diagnostic(String fileName, Notes.Note note) {
        Diagnostic.Severity severity = note.error() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
        return new Diagnostic(
                note.error() ? "gfrd-error" : "gfrd-changed", severity, fileName, note.line(), 1, note.message(), null);
    }

    /** The {@code .rd} text; empty if the file cannot be read as a model. It compiles unless there is an error. */
    public Optional<String> text() {
        return text;
    }

    /** Errors, and a warning for each thing that was changed or left out, at the lines of the {@code .gfrd} file. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
