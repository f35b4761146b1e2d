package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rdsim.model.Action;
import org.rdsim.model.Model;
import org.rdsim.model.Place;
import org.rdsim.model.Reaction;
import org.rdsim.model.internal.geometry.ResolvedRegion;
import org.rdsim.model.internal.text.Words;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.Rule;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;

/** Picks the coarse engine's step from the model alone, and says what long steps lose. */
public final class StepChoice {
    /** No particle should have more than this chance to react in a step. */
    private static final double CHANCE = 0.02;

    /** The same for a fixed particle, which only its partners notice. */
    private static final double CHANCE_IF_FIXED = 0.2;

    /** An rms move is at most this part of the tightest curve, or of the thinnest compartment. */
    private static final double PART = 0.2;

    private static final double CROWDED = 0.01;

    /** A rate that is off by more than this part is worth a word. */
    private static final double MOST_MISFIT = 0.02;

    private final Model model;
    private final Geometry geometry;
    private final SpeciesTable speciesTable;
    private final double[] counts;
    private final double thinnest;
    private double longest;
    private String reason = "the time between samples";

    public StepChoice(Model model, Geometry geometry, SpeciesTable speciesTable) {
        this.model = model;
        this.geometry = geometry;
        this.speciesTable = speciesTable;
        counts = new double[speciesTable.all.size()];
        Stream.concat(model.initial().stream(), model.stages().stream().flatMap(stage -> stage.actions().stream()))
                .forEach(action -> {
                    if (action instanceof Action.Add add) {
                        counts[speciesTable.named(add.species()).index] += add.count();
                    }
                });
        thinnest = findThinnest();
        longest = model.run().sampleInterval();
        for (EngineSpecies species : speciesTable.all) {
            double length = species.dimension > 1
                    ? Math.min(thinnest, geometry.leastCurvatureRadius)
                    : Double.POSITIVE_INFINITY;
            limit(
                    PART * PART * length * length / (2 * species.diffusion),
                    "the tightest curve or thinnest compartment");
        }
        speciesTable.rules.forEach(this::limitBy);
    }

    private void limit(double time, String why) {
        if (time < longest) {
            longest = time;
            reason = why;
        }
    }

    /** A species that reactions make may come to be as many as the most that feed it. */
    private double expected(EngineSpecies species) {
        double most = Math.max(1, counts[species.index]);
        for (Rule rule : speciesTable.rules) {
            if (counts[species.index] == 0 && rule.products().contains(species)) {
                double fed = rule.reactants().stream()
                        .mapToDouble(one -> counts[one.index])
                        .min()
                        .orElse(0);
                most = Math.max(most, fed);
            }
        }
        return most;
    }

    private void limitBy(Rule rule) {
        Reaction reaction = model.reactions().get(rule.reaction());
        List<EngineSpecies> left = rule.reactants();
        String why = "the reaction " + Words.printable(reaction.name());
        if (left.size() == 1
                && rule.surfaces().isEmpty()
                && (left.get(0).mobile || left.get(0).hasPartners())) {
            limit((left.get(0).mobile ? CHANCE : CHANCE_IF_FIXED) / reaction.rate(), why);
        } else if (left.size() == 2) {
            EngineSpecies high = left.get(left.get(0).dimension >= left.get(1).dimension ? 0 : 1);
            double sigma = left.get(0).radius + left.get(1).radius;
            double diffusion = left.get(0).diffusion + left.get(1).diffusion;
            double density = density(left);
            double limit =
                    diffusion * (high.dimension == 3 ? 4 * Math.PI * sigma : high.dimension == 2 ? 2 : 4 * density);
            limit(CHANCE * (1 / reaction.rate() + 1 / limit) / density, why);
        }
    }

    /** That of the commoner of two partners, in the home with more dimensions. */
    private double density(List<EngineSpecies> pair) {
        EngineSpecies high = pair.get(pair.get(0).dimension >= pair.get(1).dimension ? 0 : 1);
        return Math.max(expected(pair.get(0)), expected(pair.get(1))) / room(high);
    }

    /** The volume, area or length that a species has; in the bulk, that of the largest compartment if there is one. */
    private double room(EngineSpecies species) {
        if (species.dimension < 3) {
            return species.structures.stream().mapToDouble(Structure::measure).sum();
        }
        return model.initial().stream()
                .filter(add -> add.species().equals(species.name) && add.place() instanceof Place.Inside)
                .mapToDouble(add -> ResolvedRegion.named(
                                ((Place.Inside) add.place()).name(), model.regions(), geometry.layout)
                        .measureOf(List.of()))
                .max()
                .orElse(geometry.space.size.x * geometry.space.size.y * geometry.space.size.z);
    }

    /** The least side of the world, or distance between two planes that face each other. */
    private double findThinnest() {
        Vec size = geometry.space.size;
        double least = Math.min(size.x, Math.min(size.y, size.z));
        List<Structure> flat = geometry.structures.stream()
                .filter(structure -> structure instanceof Membrane membrane && membrane.isFlat())
                .limit(500)
                .toList();
        for (Structure one : flat) {
            for (Structure other : flat) {
                double gap = Math.abs(((Membrane) other).height(other.offset(one.center, new Vec()), least));
                least = gap > 2 * geometry.space.tolerance ? Math.min(least, gap) : least;
            }
        }
        return least;
    }

    public double step() {
        return unrefinedStep() / model.run().refine();
    }

    /** The model's step, or else the longest of 1, 2 and 5 times a power of ten that it allows. */
    public double unrefinedStep() {
        Double given = model.run().step();
        return given != null ? given : automatic();
    }

    private double automatic() {
        long decade = (long) Math.floor(Math.log10(longest) + 1e-9);
        double leading = longest / Math.pow(10, (double) decade) * (1 + 1e-9);
        return Double.parseDouble((leading >= 5 ? "5e" : leading >= 2 ? "2e" : "1e") + decade);
    }

    Ranges ranges() {
        return new Ranges(geometry, thinnest, step());
    }

    /** What sets the step that would be picked. */
    public String reason() {
        return reason;
    }

    /** Where this model's results may differ from the exact engine's, in plain words. */
    public List<String> losses() {
        List<String> losses = new ArrayList<>();
        if (step() > 2.5 * longest) {
            losses.add("the step may be long for " + reason + "; without one, " + Words.time(automatic())
                    + " would be picked");
        }
        double[] filled = new double[4];
        for (EngineSpecies species : speciesTable.all) {
            double spread = Math.sqrt(2 * species.diffusion * step());
            if (species.dimension == 3 && spread > thinnest / 2) {
                losses.add(Words.printable(species.name) + " crosses the thinnest compartment ("
                        + Words.length(thinnest) + ") in about a step");
            }
            if (species.sees(species) && species.dimension > 0) {
                double r = species.radius;
                double size =
                        species.dimension == 3 ? 4.19 * r * r * r : species.dimension == 2 ? Math.PI * r * r : 2 * r;
                filled[species.dimension] += counts[species.index] * size / room(species);
            }
        }
        losses.addAll(misfits());
        double filaments = geometry.structures.stream()
                .filter(Filament.class::isInstance)
                .mapToDouble(one -> Math.PI * one.bodyRadius() * one.bodyRadius() * one.measure())
                .sum();
        double share = filaments / (geometry.space.size.x * geometry.space.size.y * geometry.space.size.z);
        if (share > 0 && speciesTable.all.stream().anyMatch(one -> one.dimension > 1 && one.mobile)) {
            losses.add("particles pass through filaments here, which fill " + Words.percent(share) + " of the world");
        }
        for (int dimension = 3; dimension > 1; dimension--) {
            if (filled[dimension] > CROWDED / 4) {
                losses.add("crowding: particles fill " + Words.percent(filled[dimension]) + " of "
                        + (dimension == 3 ? "the bulk" : "their membrane") + ", and here they pass through each other");
            }
        }
        if (speciesTable.all.stream()
                .anyMatch(one -> one.dimension == 1 && one.mobile && (one.sees(one) || one.hasPartners()))) {
            losses.add("queues: particles on a filament pass each other here");
        }
        if (speciesTable.rules.stream().anyMatch(rule -> rule.reactants().size() == 2)) {
            losses.add(
                    "two particles react from within about a step of each other, so nothing finer than that is resolved");
        }
        return losses;
    }

    /** The pairs whose ranges are off at the rate at which decay and each other take them. */
    private Set<String> misfits() {
        Ranges ranges = ranges();
        Chemistry chemistry = new Chemistry(
                speciesTable,
                model.reactions().stream().mapToDouble(Reaction::rate).toArray());
        Set<String> misfits = new LinkedHashSet<>();
        for (Rule rule : speciesTable.rules) {
            List<EngineSpecies> left = rule.reactants();
            Range range = left.size() == 2 ? ranges.of(left.get(0), left.get(1), chemistry) : null;
            if (range != null) {
                Encounter encounter = range.encounter;
                double loss = encounter.decay() + 1 / model.run().until();
                for (int round = 0; round < 4; round++) {
                    loss = encounter.decay()
                            + density(left) * encounter.rateConstant(range.rate, loss) / encounter.factor();
                }
                if (range.cramped || Math.abs(range.misfit(loss)) > MOST_MISFIT) {
                    misfits.add(Words.printable(left.get(0).name) + " + " + Words.printable(left.get(1).name)
                            + " react from " + Words.length(range.radius) + " apart, which is far for "
                            + (range.cramped ? "this world" : "their short lives") + ", so that rate may be off");
                }
            }
        }
        return misfits;
    }
}
