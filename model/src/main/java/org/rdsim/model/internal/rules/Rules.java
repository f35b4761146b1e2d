package org.rdsim.model.internal.rules;

import java.util.List;
import org.rdsim.model.Fault;
import org.rdsim.model.Model;

/** Runs the rules. */
public final class Rules {
    private Rules() {}

    public static List<Fault> warnings(Model model) {
        Faults faults = new Faults();
        new AbsentSpeciesWarning(model, faults).check();
        return faults.list();
    }
}
