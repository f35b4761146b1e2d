package org.rdsim.model;

import org.jspecify.annotations.Nullable;

/**
 * Something wrong or doubtful in a model.
 *
 * @param id names the rule, such as {@code negative-rate}
 * @param path the part at fault, as record components and list indices from the model: {@code reactions/3/rate}
 * @param help a likely mend
 */
public record Fault(
        String id, String path, String message, @Nullable String help) {}
