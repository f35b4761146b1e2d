package org.rdsim.compiler;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.compiler.internal.syntax.Tokens;
import org.rdsim.grammar.RdParser;

class TextFormsTest {
    private static void assertMeansTheSame(Compilation variant) throws IOException {
        assertEquals(
                Samples.meaning(Samples.compile(Samples.everything()).orThrow()), Samples.meaning(variant.orThrow()));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "windows-1252,false"
    })
    void anyEncoding(String encoding, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\uFEFF" : "") + Samples.everything().replace("um^2", "µm²");
        byte[] bytes = text.getBytes(Charset.forName(encoding));
        assertMeansTheSame(ModelCompiler.compile(Files.write(folder.resolve("my model.rd"), bytes), Map.of()));
        assertArrayEquals(bytes, SourceFormatter.format("model.rd", bytes));
    }

    @Test
    void aLineOfWindowsTextPastedIntoUtf8(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("mixed.rd"), "# café\n".getBytes(Charset.forName("windows-1252")));
        Files.writeString(file, Samples.everything(), StandardOpenOption.APPEND);
        assertMeansTheSame(ModelCompiler.compile(file, Map.of()));
        assertArrayEquals(
                ("# café\n" + Samples.everything()).getBytes(StandardCharsets.UTF_8),
                SourceFormatter.format("model.rd", Files.readAllBytes(file)));
    }

    static List<List<String>> spellings() {
        return List.of(
                List.of("\n", "\r\n"),
                List.of("\n", "\r"),
                List.of(" ", "\t"),
                List.of(" ", "\u00A0"),
                List.of(" um", "\u202Fµm"),
                List.of(" um", "μm"),
                List.of("^2", "²"),
                List.of("^-1", "⁻¹"),
                List.of("-", "−"),
                List.of("*", "×"),
                List.of("*", "·"),
                List.of(" -> ", "→"),
                List.of("<->", "⇌"),
                List.of("<->", "↔"),
                List.of("<->", "<=>"),
                List.of("-> 0", "-> ∅"),
                List.of("1e-3", "1E-3"),
                List.of(" 0.5", " .5"),
                List.of("\"#1f77b4\"", "“#1f77b4”"),
                List.of("<=", "≤"),
                List.of(" + ", " + # and\n\n"),
                List.of(" -> ", " ->\n"),
                List.of(" @ ", " @\n"),
                List.of(", ", ",\n"),
                List.of(" = ", " =\n"),
                List.of("(", "(\n"),
                List.of("]", "\n]"),
                List.of(" { ", "\n{\n"),
                List.of(" }", "\n}"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void anySpelling(List<String> change) throws IOException {
        String variant = Samples.everything().replace(change.get(0), change.get(1));
        assertNotEquals(Samples.everything(), variant);
        assertMeansTheSame(Samples.compile(variant));
        String formatted = SourceFormatter.format("model.rd", variant);
        assertMeansTheSame(Samples.compile(formatted));
        assertEquals(formatted, SourceFormatter.format("model.rd", formatted));
    }

    @Test
    void accentsSavedApart() throws IOException {
        assertMeansTheSame(Samples.compile(Normalizer.normalize(Samples.everything(), Normalizer.Form.NFD)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void anyLocale(String tag) throws IOException {
        List<String> transcripts = transcripts();
        Locale before = Locale.getDefault();
        Compilation compilation;
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            compilation = Samples.compile(Samples.everything());
            assertEquals(transcripts, transcripts());
        } finally {
            Locale.setDefault(before);
        }
        assertMeansTheSame(compilation);
    }

    private static List<String> transcripts() throws IOException {
        return Samples.in("wrong").stream()
                .map(file -> ModelCompiler.compile(file, Map.of()).render(false))
                .toList();
    }

    /** The compiler enters the grammar a sentence at a time; its rule for a whole file must agree. */
    @Test
    void theGrammarReadsAWholeFile() throws IOException {
        RdParser parser = new RdParser(
                new CommonTokenStream(Tokens.lexer(Samples.everything().replace("{\n", "{"))));
        parser.setErrorHandler(new BailErrorStrategy());
        assertEquals(34, parser.model().body().statement().size());
    }
}
