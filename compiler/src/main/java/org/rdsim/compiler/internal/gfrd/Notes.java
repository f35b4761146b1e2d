package org.rdsim.compiler.internal.gfrd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the user must be told about a conversion, by the line of the {@code .gfrd} file. */
public final class Notes {
    private static final int MOST_OF_A_KIND = 1000;

    /** An error, or something that was changed or left out. */
    public record Note(boolean error, int line, String message) {}

    private final List<Note> errors = new ArrayList<>();
    private final List<Note> remarks = new ArrayList<>();

    void error(int line, String message) {
        if (errors.size() < MOST_OF_A_KIND) {
            errors.add(new Note(true, line, message));
        }
    }

    void remark(int line, String message) {
        remarks.add(new Note(false, line, message));
    }

    /** For when nothing is written, so that the errors stand alone. */
    void forgetRemarks() {
        remarks.clear();
    }

    boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** In the order of the file. */
    public List<Note> all() {
        return Stream.concat(errors.stream(), remarks.stream())
                .sorted(Comparator.comparingInt(Note::line))
                .toList();
    }
}
