package org.rdsim.model;

import java.util.List;
import org.rdsim.model.internal.rules.Rules;

/** Finds what is allowed in a model but probably not meant. */
public final class ModelWarnings {
    private ModelWarnings() {}

    /** The doubtful parts of a model; empty if there are none. */
    public static List<Fault> of(Model model) {
        return Rules.warnings(model);
    }
}
