package org.rdsim.model.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Fault;

/** The faults found so far. A loop can repeat one mistake a million times, so each kind is kept only so often. */
final class Faults {
    private static final int MOST_OF_A_KIND = 100;

    private final List<Fault> found = new ArrayList<>();
    private final Map<String, Integer> countById = new HashMap<>();

    void add(String id, String path, String message, @Nullable String help) {
        if (wants(id)) {
            countById.put(id, countById.getOrDefault(id, 0) + 1);
            found.add(new Fault(id, path, message, help));
        }
    }

    /** Whether one more fault of this kind would be kept, and so is worth its words. */
    boolean wants(String id) {
        return countById.getOrDefault(id, 0) < MOST_OF_A_KIND;
    }

    List<Fault> list() {
        return List.copyOf(found);
    }
}
