package org.rdsim.model;

import java.util.List;

/** Where a model came from: its name, its text (empty if it had none) and the values of its params. No physics. */
public record Provenance(String name, String text, List<Param> params) {
    public Provenance {
        params = List.copyOf(params);
    }

    /** A param's one or three SI values, of dimension length^{@code lengthPower} time^{@code timePower}. */
    public record Param(String name, List<Double> values, int lengthPower, int timePower) {
        public Param {
            values = List.copyOf(values);
        }
    }
}
