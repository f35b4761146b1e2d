package org.rdsim.runtime.internal.checkpoint;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rdsim.model.Model;
import org.rdsim.runtime.internal.state.SpeciesEvent;

/** Events by kind, and by species and kind. A file lists both together, the second as "12 single" for species 12. */
record EventCounts(Map<String, Long> byKind, Map<SpeciesEvent, Long> bySpecies) {
    private static final Pattern OF_A_SPECIES = Pattern.compile("(\\d{1,9}) (.*)");

    void write(CheckpointWriter out) throws IOException {
        Map<String, Long> all = new LinkedHashMap<>(byKind);
        bySpecies.forEach((event, count) -> all.put(event.species() + " " + event.kind(), count));
        out.counts(all);
    }

    static EventCounts read(CheckpointReader in, Model model) {
        EventCounts counts = new EventCounts(new LinkedHashMap<>(), new TreeMap<>());
        in.counts().forEach((key, count) -> {
            Matcher matcher = OF_A_SPECIES.matcher(key);
            if (matcher.matches()) {
                int species = Integer.parseInt(matcher.group(1));
                in.require(species < model.species().size());
                counts.bySpecies.put(new SpeciesEvent(species, matcher.group(2)), count);
            } else {
                counts.byKind.put(key, count);
            }
        });
        return counts;
    }
}
