package org.rdsim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rdsim.compiler.ModelCompiler;

final class ModelLibraryTest {
    @Test
    void everyFileIsListed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("models"))) {
            assertEquals(
                    files.map(file -> file.getFileName().toString().replace(".rd", ""))
                            .sorted()
                            .toList(),
                    ModelLibrary.names());
        }
        assertEquals(Optional.empty(), ModelLibrary.text("../library/mapk"));
    }

    @ParameterizedTest
    @MethodSource("org.rdsim.library.ModelLibrary#names")
    void compilesWithoutAWarning(String name) {
        assertEquals(
                "",
                ModelCompiler.compile(name + ".rd", ModelLibrary.text(name).orElseThrow(), Map.of())
                        .render(false));
        assertTrue(ModelLibrary.summary(name).matches("[A-Z].{20,95}\\."), ModelLibrary.summary(name));
    }
}
