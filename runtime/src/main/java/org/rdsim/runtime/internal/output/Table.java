package org.rdsim.runtime.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.rdsim.model.Model;
import org.rdsim.runtime.internal.observe.Observations;

/** The files to which each run adds rows. */
public enum Table {
    COUNTS("counts.csv"),
    REACTIONS("reactions.csv"),
    RUNS("runs.csv");

    private final String fileName;

    Table(String fileName) {
        this.fileName = fileName;
    }

    public String fileName() {
        return fileName;
    }

    public boolean isWrittenFor(Model model) {
        return switch (this) {
            case COUNTS -> true;
            case REACTIONS -> model.recording().reactions();
            case RUNS -> model.run().runs() > 1;
        };
    }

    public void header(Text text, Observations observations) {
        List<String> names = new ArrayList<>(List.of("run", "time"));
        names.addAll(
                this == REACTIONS
                        ? List.of("reaction", "x", "y", "z", "reactants", "products")
                        : observations.columns());
        Csv.header(text, names);
    }
}
