package org.rdsim.compiler.internal.lowering;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.internal.diagnostics.Mistake;
import org.rdsim.compiler.internal.measure.Measure;
import org.rdsim.model.Region;
import org.rdsim.model.Surface;

/** The volume, area or length of species' homes, which turns a density into a count. */
final class Extents {
    private final Draft draft;
    private final Map<String, Double> known = new HashMap<>();

    Extents(Draft draft) {
        this.draft = draft;
    }

    /** The extent of a species' home within {@code part}, or of all of it. */
    double of(Symbol species, @Nullable Symbol part) {
        if (!draft.hasWorld || !species.drafted) {
            throw Mistake.alreadyReported();
        }
        String key = (species.home == null ? "" : species.home.name) + " " + (part == null ? "" : part.name);
        Double extent = known.get(key);
        if (extent == null) {
            extent = measure(species.home, part);
            known.put(key, extent);
        }
        return extent;
    }

    private double measure(@Nullable Symbol home, @Nullable Symbol part) {
        Measure measure = new Measure(draft.world);
        Surface surface = part == null ? null : part.surface;
        Region region = surface instanceof Surface.Box box
                ? new Region.Block(box.name(), box.from(), box.to())
                : part == null ? null : part.region;
        if (home == null) {
            return measure.volume(region);
        }
        if (surface != null && (region == null || surface.answersTo(home.name))) {
            return surface.answersTo(home.name) ? measure.of(surface, null) : measure(home, null);
        }
        double total = 0;
        for (Symbol member : home.all()) {
            total += measure.of(Objects.requireNonNull(member.surface), region);
        }
        return total;
    }
}
