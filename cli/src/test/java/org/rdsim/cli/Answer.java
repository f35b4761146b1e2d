package org.rdsim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** What a call gave. */
record Answer(int status, String out, String err) {
    /** Calls rdsim in this JVM. */
    static Answer of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = words(arguments).toArray(String[]::new);
        return new Answer(Rdsim.execute(new PrintWriter(out), new PrintWriter(err), words), "" + out, "" + err);
    }

    /** A list among the arguments stands for its elements. */
    static List<String> words(Object... arguments) {
        return Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toList();
    }

    Answer ok() {
        assertEquals(0, status, out + err);
        return this;
    }

    Answer says(String... phrases) {
        for (String phrase : phrases) {
            assertTrue(out.replaceAll(" +", " ").contains(phrase), phrase + " is not in\n" + out);
        }
        return this;
    }

    /** The call ended with this status, and with one line, besides any progress, that holds the phrase. */
    void refuses(int expected, String phrase) {
        assertEquals(expected, status, out + err);
        List<String> lines = err.lines()
                .filter(line -> !line.matches("See 'rdsim.*|\\d+% .* events/s.*"))
                .toList();
        assertEquals(1, lines.size(), err);
        assertTrue(lines.get(0).startsWith("rdsim: ") && lines.get(0).contains(phrase), err);
    }
}
