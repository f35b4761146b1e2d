package org.rdsim.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    static List<Named<String>> pastALimit() {
        return List.of(
                Named.of("16 MB", "#".repeat(16 << 20)),
                Named.of("100", "param a = " + "(".repeat(101) + "1" + ")".repeat(101)),
                Named.of("100", "param a = 1" + "^1".repeat(5000)),
                Named.of("100", "for i in 0..0 {\n".repeat(5000)),
                Named.of(
                        "100",
                        "for "
                                + IntStream.range(0, 5000)
                                        .mapToObj(i -> "i" + i + " in 0..0")
                                        .collect(Collectors.joining(", "))
                                + " {}"),
                Named.of("1,000,000 statements", "add 1 of A\n".repeat(1_000_000)),
                Named.of("1,000,000 statements", "for i in 1..1e9 { add 0 of A }"),
                Named.of("5,000,000 turns", "for i in 1..1e9, j in 1..0 { add 0 of A }"),
                Named.of("100,000 members", "species P[0..1e9, 0..1e9] { radius = 1 nm, D = 0 }"),
                Named.of("100,000 species", "species P[1..99998] { radius = 1 nm, D = 0 }"),
                Named.of("250,000 words", "param a = 1" + "+1".repeat(130_000)),
                Named.of("200 errors", "?\n".repeat(300)),
                Named.of("10,000,000", "add 10000001 of A"));
    }

    @Test
    void namesTheLimit() {
        for (Named<String> model : pastALimit()) {
            String printed = Samples.compile(Samples.FRAME + model.getPayload()).render(false);
            assertTrue(printed.contains("limit of " + model.getName()), printed);
        }
    }

    @Test
    void aLargeFileIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("large.rd"), new byte[(16 << 20) + 1]);
        assertEquals(
                "limit",
                ModelCompiler.compile(file, Map.of()).diagnostics().get(0).id());
    }

    @Test
    void whatIsAtALimitCompiles() {
        assertEquals(
                List.of(1.0),
                Samples.framed("param a = " + "(".repeat(100) + "1" + ")".repeat(100))
                        .provenance()
                        .params()
                        .get(0)
                        .values());
    }

    @Test
    void aLongChainOfParamsNeedsNoDeepStack() {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> "param p" + i + " = p" + (i + 1) + " + 1\n")
                .collect(Collectors.joining());
        assertEquals(
                List.of(20_000.0),
                Samples.framed(chain + "param p20000 = 0")
                        .provenance()
                        .params()
                        .get(0)
                        .values());
    }
}
