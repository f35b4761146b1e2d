package org.rdsim.runtime.internal.coarse;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.StretchedContact;
import org.rdsim.runtime.internal.geometry.Geometry;

/** The range of each contact of a model, at one step. Threads share it. */
final class Ranges {
    /**
     * No range is widened for a dense surface beyond these parts of the tightest curve and the thinnest compartment.
     */
    private static final double ON_CURVE = 0.25;

    private static final double IN_GAP = 0.5;

    private record Key(Encounter encounter, double rate, double narrowest) {}

    private final double step;
    private final double widest;
    private final double widestLayer;
    private final Map<Key, Range> known = new ConcurrentHashMap<>();

    Ranges(Geometry geometry, double thinnest, double step) {
        this.step = step;
        widest = Math.min(geometry.space.halfPeriod * 0.9, geometry.space.longestSide / 2);
        widestLayer = Math.min(ON_CURVE * geometry.leastCurvatureRadius, IN_GAP * thinnest);
    }

    /** The intrinsic rate of two species, from the side where it is the greater. */
    static double greatestRate(EngineSpecies one, EngineSpecies other, Chemistry chemistry) {
        return Math.max(chemistry.between(one, other, 1).rate, chemistry.between(one, other, -1).rate);
    }

    /** The range of two species; null if they meet only at a site, or never. */
    @Nullable
    Range of(EngineSpecies one, EngineSpecies other, Chemistry chemistry) {
        EngineSpecies high = one.dimension >= other.dimension ? one : other;
        EngineSpecies low = high == one ? other : one;
        double rate = greatestRate(one, other, chemistry);
        double sigma = one.radius + other.radius;
        double diffusion = one.diffusion + other.diffusion;
        double decay = chemistry.decays(one).rate + chemistry.decays(other).rate;
        if (rate == 0 || !(high.dimension == low.dimension ? diffusion > 0 : high.dimension == 3 && high.mobile)) {
            return null;
        }
        if (high.dimension == low.dimension) {
            return of(new Encounter(high.dimension, sigma, diffusion, high.dimension == 1 ? 2 : 1, decay), rate, 0);
        }
        double narrowest = Math.min(widestLayer, layer(high, low));
        if (low.dimension == 2) {
            // A half space is a whole one with a mirror, here with the contact that has the mixed pair's limit.
            StretchedContact stretched = StretchedContact.of(sigma, high.diffusion, low.diffusion);
            double mean = Math.cbrt(diffusion * diffusion * high.diffusion);
            double radius = stretched.radius() * diffusion / (stretched.stretch() * mean);
            return of(new Encounter(3, radius, mean, 2, decay), rate, narrowest);
        }
        // Only the part of the contact that is outside the filament reacts.
        double buried = (Objects.requireNonNull(low.structures.get(0).filament()).radius + high.radius) / sigma;
        double open = Math.sqrt(1 - buried * buried);
        return buried < 1
                ? of(new Encounter(3, sigma, high.diffusion + low.diffusion / 3, open, decay), rate, narrowest)
                : null;
    }

    /**
     * The range at which a surface that is dense with partners absorbs as it should. A narrower one is emptied within
     * the step, and a wider one reaches into the bulk. This is the root ρ of ∫[f(κρ)² (τ/2) coth(Dκ²τ/2) − g(κσ)/Dκ²]
     * over the waves κ across the surface, where f and g transform the range and the contact. For a filament it is a
     * fit, good to 2% while σ² is under Dτ/10.
     */
    double layer(EngineSpecies high, EngineSpecies low) {
        double squared = high.diffusion * step;
        double sigma = high.radius + low.radius;
        if (high.dimension < 3 || low.dimension % 3 == 0) {
            return 0;
        }
        return low.dimension == 2
                ? 0.675 * Math.sqrt(squared)
                : Math.sqrt(2.25 * squared / Math.max(2, StrictMath.log(4 * squared / (sigma * sigma)) - 0.9));
    }

    /** The range of a contact that is a circle round a filament or its foot. */
    Range of(Contact circle, EngineSpecies species, Chemistry chemistry) {
        return of(
                new Encounter(2, circle.sigma, circle.diffusion, 1, chemistry.decays(species).rate),
                circle.channels.rate,
                0);
    }

    private Range of(Encounter encounter, double rate, double narrowest) {
        return known.computeIfAbsent(
                new Key(encounter, rate, narrowest), key -> new Range(encounter, rate, step, narrowest, widest));
    }
}
