package org.rdsim.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SourceFormatterTest {
    @Test
    void laysOutSpacesIndentsAndComments() {
        String untidy = """


                param   k=5/s#slow
                param L = V^( 1/3 )*2   # an edge\t
                for i in 0 .. 2,j in -1..i{
                # inside
                reaction r [i,j] :2A+P [ i+1 ]<->B@1e6 / M / s,
                -k+1/L
                      species Q[i] {
                radius=1 um ^ 2 / s,
                D=min (1,
                2)
                }
                }



                record   trajectory{ }""";
        String tidy = """
                param k = 5 /s       #slow
                param L = V^(1/3)*2  # an edge
                for i in 0..2, j in -1..i {
                  # inside
                  reaction r[i, j]: 2 A + P[i + 1] <-> B @ 1e6 /M/s,
                      -k + 1/L
                  species Q[i] {
                    radius = 1 um^2/s,
                    D = min(1,
                      2)
                  }
                }

                record trajectory {}
                """;
        assertEquals(tidy, SourceFormatter.format("model.rd", untidy));
        assertEquals(tidy, SourceFormatter.format("model.rd", tidy));
        assertEquals(tidy.replace("\n", "\r\n"), SourceFormatter.format("model.rd", tidy.replace("\n", "\r\n")));
    }

    @Test
    void leavesTidyModelsAsTheyAre() throws IOException {
        for (Path model : Samples.in("sound")) {
            assertEquals(Files.readString(model), SourceFormatter.format("model.rd", Files.readString(model)));
        }
    }

    /** A space after this comma would turn a mistake into two rates. */
    @Test
    void refusesTextThatDoesNotParse() {
        String message = assertThrows(
                        CompilationException.class,
                        () -> SourceFormatter.format("model.rd", "reaction A <-> B @ 1,5 /s"))
                .getMessage();
        assertTrue(message.startsWith("model.rd:1:21: error: "), message);
    }
}
