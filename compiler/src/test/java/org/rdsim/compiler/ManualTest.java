package org.rdsim.compiler;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every model that the README and the manual show in a block marked {@code rd}. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("^ *```rd\\R(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);

    static List<Named<String>> models() throws IOException {
        List<Named<String>> models = new ArrayList<>();
        for (Path folder : List.of(Path.of(".."), Path.of("..", "docs"))) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path page : files.filter(file -> file.toString().endsWith(".md"))
                        .sorted()
                        .toList()) {
                    Matcher block = BLOCK.matcher(Files.readString(page));
                    while (block.find()) {
                        models.add(Named.of(
                                page.getFileName() + ": "
                                        + block.group(1).lines().findFirst().orElse(""),
                                block.group(1)));
                    }
                }
            }
        }
        return models;
    }

    @ParameterizedTest
    @MethodSource("models")
    void compiles(String text) {
        Compilation compilation = Samples.compile(text);
        assertTrue(compilation.model().isPresent(), compilation.render(false));
    }
}
