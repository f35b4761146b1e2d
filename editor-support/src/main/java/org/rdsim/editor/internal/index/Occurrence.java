package org.rdsim.editor.internal.index;

import org.rdsim.compiler.internal.source.Span;
import org.rdsim.compiler.internal.syntax.Statement;

/**
 * One name in the text, and what it stands for.
 *
 * @param key the same for all occurrences of one thing
 */
public record Occurrence(Role role, String name, String key, Span span, boolean declares, Statement statement) {
    /** The kinds of name. */
    public enum Role {
        PARAM,
        LOOP_VARIABLE,
        SPECIES,
        PLACE,
        REACTION,
        OBSERVER,
        FIELD,
        WORD,
        UNIT,
        FUNCTION,
        CONSTANT;

        /** Whether the author chose names of this kind. */
        public boolean isDeclared() {
            return compareTo(OBSERVER) <= 0;
        }
    }
}
