package org.rdsim.compiler.internal.values;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The loop variables in force, innermost first. */
public final class Scope {
    public static final Scope TOP = new Scope("", 0, null);

    private final String name;
    private final int value;
    private final int depth;
    private final @Nullable Scope outer;

    private Scope(String name, int value, @Nullable Scope outer) {
        this.name = name;
        this.value = value;
        this.outer = outer;
        depth = outer == null ? 0 : outer.depth + 1;
    }

    public Scope with(String variable, int current) {
        return new Scope(variable, current, this);
    }

    public @Nullable Integer find(String variable) {
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            if (scope.name.equals(variable)) {
                return scope.value;
            }
        }
        return null;
    }

    public int depth() {
        return depth;
    }

    /** The variables, outermost first. */
    public Map<String, Integer> variables() {
        Map<String, Integer> variables = outer == null ? new LinkedHashMap<>() : outer.variables();
        if (outer != null) {
            variables.put(name, value);
        }
        return variables;
    }
}
