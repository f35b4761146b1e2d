package org.rdsim.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.Analysis;
import org.rdsim.compiler.internal.diagnostics.Mistake;
import org.rdsim.compiler.internal.source.SourceFile;
import org.rdsim.compiler.internal.source.SourceReader;
import org.rdsim.compiler.internal.source.Span;
import org.rdsim.compiler.internal.syntax.Includes;
import org.rdsim.compiler.internal.units.Dimension;
import org.rdsim.compiler.internal.values.Evaluator;
import org.rdsim.compiler.internal.values.Params;
import org.rdsim.compiler.internal.values.Scope;

/**
 * Compiles {@code .rd} text into a {@link Model}. An override gives a param another value of the same dimension, as
 * text such as {@code 2 /s}; one that does not fit throws {@link IllegalArgumentException} with a message for the user.
 */
public final class ModelCompiler {
    private ModelCompiler() {}

    /** Compiles a file; throws {@link UncheckedIOException} if it cannot be read. */
    public static Compilation compile(Path file, Map<String, String> paramOverrides) {
        String text;
        try {
            text = SourceReader.DISK.read(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException("cannot read " + file, unreadable);
        }
        if (text == null) {
            Span start = new Span(new SourceFile(file.toString(), file, ""), 0, 0);
            return new Compilation(null, List.of(Includes.tooLarge(start).problem()));
        }
        return compile(new SourceFile(file.toString(), file, text), paramOverrides);
    }

    /** Compiles text as if it were the file {@code fileName}. */
    public static Compilation compile(String fileName, String text, Map<String, String> paramOverrides) {
        return compile(new SourceFile(fileName, pathOf(fileName), text), paramOverrides);
    }

    /** Reads a time such as {@code 20ms} into seconds, or throws {@link IllegalArgumentException}. */
    public static double parseTime(String text) {
        String refusal = "cannot read '" + text + "' as a time";
        try {
            return new Evaluator().scalar(Params.parse(text, refusal), Scope.TOP, Dimension.TIME, "what is needed");
        } catch (Mistake mistake) {
            throw Params.refuse(refusal, mistake);
        }
    }

    private static Compilation compile(SourceFile file, Map<String, String> paramOverrides) {
        Analysis analysis = new Analysis(file, SourceReader.DISK, paramOverrides);
        return new Compilation(analysis.model(), analysis.problems());
    }

    private static @Nullable Path pathOf(String fileName) {
        try {
            return Path.of(fileName);
        } catch (InvalidPathException onlyAName) {
            return null;
        }
    }
}
