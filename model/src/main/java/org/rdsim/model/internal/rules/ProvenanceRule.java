package org.rdsim.model.internal.rules;

import org.rdsim.model.Provenance;
import org.rdsim.model.internal.text.Words;

/** The model's name is safe in the name of its results' folder, and its params can be written down. */
final class ProvenanceRule {
    private ProvenanceRule() {}

    static void check(Provenance provenance, Faults faults) {
        String name = provenance.name();
        if (name.indexOf('/') >= 0 || name.indexOf('\\') >= 0 || NameRule.hasControl(name)) {
            faults.add(
                    "bad-name",
                    "provenance/name",
                    "the model's name \"" + Words.printable(name) + "\" cannot name a folder of results",
                    "leave out slashes and control characters");
        }
        for (int index = 0; index < provenance.params().size(); index++) {
            Provenance.Param param = provenance.params().get(index);
            String path = "provenance/params/" + index;
            int count = param.values().size();
            if (NameRule.requireWellFormed(faults, param.name(), path + "/name")
                    && ((count != 1 && count != 3) || param.values().contains(Double.NaN))) {
                faults.add(
                        "bad-param",
                        path + "/values",
                        "the param " + param.name() + " must be one number or three",
                        null);
            }
        }
    }
}
