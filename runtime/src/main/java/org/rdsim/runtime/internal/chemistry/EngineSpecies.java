package org.rdsim.runtime.internal.chemistry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Species;
import org.rdsim.runtime.internal.geometry.Structure;

/** A species as the engine uses it. {@link SpeciesTable} completes it, and from then on it does not change. */
public final class EngineSpecies {
    public final int index;
    public final String name;
    public final double radius;
    public final double diffusion;

    /** Its claim on a gap. Shells whose radii go as ∛D have the fewest exits between them. */
    public final double claim;

    public final double drift;
    public final boolean mobile;

    /** 3 in the bulk, 2 on membranes, 1 on filaments, 0 on sites. */
    public final int dimension;

    /** The surfaces that it lives on, by their index in the model. */
    public final BitSet homes;

    public final List<Structure> structures;

    /** Whether it fits inside its cylinders, which then keep everything off it that is not on the same one. */
    public final boolean sheathed;

    /** Whether its home has no edge, and no wall or other surface can ever be in its way. */
    public boolean roams;

    /** Which neighbour index lists its particles; -1 if none needs to. */
    public int layer = -1;

    /** The layers that hold something that it sees. */
    public int[] seenLayers = new int[0];

    /** For each of those, the view that it has of it; see {@link Views}. */
    public int[] seenViews = new int[0];

    /** The views of its own layer that it is in. */
    public int[] views = {0};

    /** Its longest Brownian time step, which suits a neighbour like itself; infinite if it is immobile. */
    public final double stepTime;

    /** The rms length of that step along one axis. */
    public final double stepLength;

    /** A scan sees at least this far, so that it misses nothing that calls for Brownian steps. */
    public final double lookout;

    /** The species that it reacts with, in rising order. */
    int[] partners = new int[0];

    private final boolean seesOnlyPartners;

    EngineSpecies(
            int index,
            Species species,
            BitSet homes,
            List<Structure> structures,
            boolean seesOnlyPartners,
            StepRule steps) {
        this.index = index;
        this.homes = homes;
        this.structures = structures;
        this.seesOnlyPartners = seesOnlyPartners;
        name = species.name();
        radius = species.radius();
        diffusion = species.diffusion();
        claim = Math.cbrt(diffusion);
        drift = species.drift();
        mobile = diffusion > 0;
        dimension = structures.isEmpty() ? 3 : structures.get(0).dimension();
        boolean fits = dimension <= 1;
        for (int i = 0; i < structures.size() && fits; i++) {
            fits = radius <= Objects.requireNonNull(structures.get(i).filament()).radius;
        }
        sheathed = fits;
        stepTime = mobile ? StepRule.round(steps.longestAlone(radius, diffusion, drift)) : Double.POSITIVE_INFINITY;
        stepLength = mobile ? Math.sqrt(2 * diffusion * stepTime) : 0;
        lookout = 2 * Math.sqrt(2) * stepLength;
    }

    public boolean hasPartners() {
        return partners.length > 0;
    }

    public boolean reactsWith(EngineSpecies other) {
        return Arrays.binarySearch(partners, other.index) >= 0;
    }

    /** Whether particles of the two species must be kept from overlapping. */
    public boolean sees(EngineSpecies other) {
        return !seesOnlyPartnersAmong(other) || reactsWith(other);
    }

    /** The answer is the same for all the species of a layer. */
    boolean seesOnlyPartnersAmong(EngineSpecies other) {
        return seesOnlyPartners || (sheathed && other.dimension > 1) || (other.sheathed && dimension > 1);
    }

    public boolean livesOn(@Nullable Structure structure) {
        return structure == null ? dimension == 3 : homes.get(structure.surface);
    }

    /** The rms Brownian step of the distance between two particles. */
    public double stepLengthWith(EngineSpecies other) {
        return mobile || other.mobile
                ? Math.sqrt(2 * (diffusion + other.diffusion) * Math.min(stepTime, other.stepTime))
                : 0;
    }
}
