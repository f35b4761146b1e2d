package org.rdsim.compiler.internal.source;

/** A stretch of a file, from {@code start} up to {@code end}. */
public record Span(SourceFile file, int start, int end) {
    public Span to(Span last) {
        return new Span(file, start, last.end);
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** Whether a cursor at {@code offset} is in or just after this stretch. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    /** Names this place in a message about {@code other}. */
    public String seenFrom(Span other) {
        return "line " + (file.lineOf(start) + 1) + (file.equals(other.file) ? "" : " of " + file.name());
    }
}
