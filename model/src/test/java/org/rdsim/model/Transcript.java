package org.rdsim.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The faults of many cases, held against a stored text. */
final class Transcript {
    private final StringBuilder text = new StringBuilder();

    /** Notes a case, which must have exactly the faults whose ids are listed. */
    void expect(String ids, List<Fault> faults) {
        assertEquals(ids, faults.stream().map(Fault::id).collect(Collectors.joining(" ")), faults::toString);
        for (Fault fault : faults) {
            text.append(fault.id() + " at " + fault.path() + ": " + fault.message() + "\n");
            text.append(fault.help() == null ? "" : "  help: " + fault.help() + "\n");
        }
    }

    /** With -Dgolden.update the stored text is replaced instead. */
    void matches(String name) throws IOException {
        Path stored = Path.of("src/test/resources/org/rdsim/model", name);
        if (Boolean.getBoolean("golden.update")) {
            Files.writeString(stored, text);
        }
        assertEquals(Files.readString(stored), text.toString());
    }
}
