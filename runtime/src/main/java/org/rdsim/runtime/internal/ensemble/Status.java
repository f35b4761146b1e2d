package org.rdsim.runtime.internal.ensemble;

import java.util.Locale;

/** How a model's runs stand. */
public enum Status {
    RUNNING,
    FINISHED,
    INTERRUPTED,
    FAILED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
