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
    private static final String LARGE = "#".repeat(1 << 19) + "\n";

    static List<Named<String>> pastALimit() {
        String statements = "the model is past the limit of 1,000,000 statements, with its loops unrolled";
        String particles = "with these, the model starts past the limit of 10,000,000 particles";
        String species = "the model is past the limit of 100,000 species";
        String brackets = "param a = " + "(".repeat(101) + "1" + ")".repeat(101);
        String ranges =
                IntStream.range(0, 5000).mapToObj(i -> "i" + i + " in 0..0").collect(Collectors.joining(", "));
        return List.of(
                Named.of("the model's text is past the limit of 16 MB", "#".repeat(16 << 20)),
                Named.of("brackets are nested past the limit of 100", brackets),
                Named.of("brackets are nested past the limit of 100", LARGE + brackets),
                Named.of("this value is nested past the limit of 100", "param a = 1" + "^1".repeat(5000)),
                Named.of("blocks are nested past the limit of 100", "for i in 0..0 {\n".repeat(101)),
                Named.of("blocks are nested past the limit of 100", LARGE + "for i in 0..0 {\n".repeat(101)),
                Named.of("loops are nested past the limit of 100", "for " + ranges + " {}"),
                Named.of(statements, "add 1 of A\n".repeat(1_000_000)),
                Named.of(statements, "for i in 1..1e9 { add 0 of A }"),
                Named.of("loops are past the limit of 5,000,000 turns", "for i in 1..1e9, j in 1..0 { add 0 of A }"),
                Named.of(
                        "this family is past the limit of 100,000 members",
                        "species P[0..1e9, 0..1e9] { radius = 1 nm, D = 0 }"),
                Named.of(species, "species P[1..99998] { radius = 1 nm, D = 0 }"),
                Named.of(species, "for i in 1..1e9 { species P[i] { radius = 1 nm, D = 0 } }"),
                Named.of(
                        "this statement is past the limit of 250,000 words and signs",
                        "param a = 1" + "+1".repeat(130_000)),
                Named.of("stopped at the limit of 200 errors", "?\n".repeat(300)),
                Named.of("this is 1e7 particles, past the limit of 10,000,000", "add 10000001 of A"),
                Named.of(particles, "for i in 1..11 { add 1e6 of A }"),
                Named.of(particles, LARGE + "add 1000000 of A\n".repeat(11)));
    }

    @Test
    void namesTheLimit() {
        for (Named<String> model : pastALimit()) {
            String printed = Samples.compile(Samples.FRAME + model.getPayload()).render(false);
            assertTrue(printed.contains("error: " + model.getName() + "\n"), printed);
        }
    }

    @Test
    void aLargeFileIsNotRefusedForWhatAnEmptyLoopHolds() {
        String skipped = "for i in 1..0 {\n" + "add 1000000 of A\n".repeat(11) + "}\n";
        assertEquals(List.of(), Samples.framed(LARGE + skipped).initial());
    }

    @Test
    void includesNestOnlySoDeep(@TempDir Path folder) throws IOException {
        for (int depth = 0; depth < 110; depth++) {
            Files.writeString(folder.resolve(depth + ".rd"), "include \"" + (depth + 1) + ".rd\"");
        }
        assertEquals(
                "includes are nested past the limit of 100",
                ModelCompiler.compile(folder.resolve("0.rd"), Map.of())
                        .diagnostics()
                        .get(0)
                        .message());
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
