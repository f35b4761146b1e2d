package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.Rule;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.greens.RandomStream;
import org.rdsim.runtime.internal.state.Tally;

/** The particles of one coarse run, and the step that is under way. */
public final class CoarseState {
    public final CoarsePlan plan;
    public final Points[] points;
    public final RandomStream random = new RandomStream(0, 0);
    public final Tally tally = new Tally();
    public long nextId;
    public double now;

    /** When the step ends, its length, and the {@link Range#level} of that. */
    double stepEnd;

    double stepLength;
    int level;
    Chemistry chemistry;

    /** By species. */
    final List<List<Pairing>> pairings = new ArrayList<>();

    /** By the index of a site: the particles of its occupant's species, and its slot among them. */
    private final @Nullable Points[] occupants;

    private final int[] occupantSlots;
    private final Position position = new Position();

    public CoarseState(CoarsePlan plan, Chemistry first) {
        this.plan = plan;
        points = plan.speciesTable.all.stream()
                .map(species -> new Points(species, plan.geometry))
                .toArray(Points[]::new);
        occupants = new Points[plan.geometry.structures.size()];
        occupantSlots = new int[occupants.length];
        for (Points some : points) {
            some.stride = plan.strides[some.species.index];
            some.seeksOnMembranes = some.species.dimension == 3
                    && plan.speciesTable.all.stream()
                            .anyMatch(other -> other.dimension == 2 && some.species.reactsWith(other));
        }
        chemistry = first;
        pair();
    }

    public void clear(double time) {
        Arrays.stream(points).forEach(Points::clear);
        Arrays.fill(occupants, null);
        tally.clear();
        nextId = 0;
        now = time;
        stepEnd = time;
    }

    void use(Chemistry next) {
        if (next != chemistry) {
            chemistry = next;
            pair();
        }
    }

    private void pair() {
        pairings.clear();
        for (Points some : points) {
            pairings.add(new ArrayList<>());
            some.cellList.range = 0;
            some.grid.clear();
            some.unlist();
        }
        for (Rule rule : plan.speciesTable.rules) {
            if (rule.reactants().size() == 2) {
                EngineSpecies one = rule.reactants().get(0);
                EngineSpecies other = rule.reactants().get(1);
                if (pairing(one, other) == null) {
                    boolean inOrder = one.dimension != other.dimension
                            ? one.dimension > other.dimension
                            : one.diffusion >= other.diffusion;
                    addPairing(inOrder ? one : other, inOrder ? other : one);
                }
            }
        }
    }

    private void addPairing(EngineSpecies high, EngineSpecies low) {
        Range range = plan.ranges.of(high, low, chemistry);
        if (range != null) {
            boolean recaptures = high.dimension == 3
                    && low.dimension == 2
                    && plan.speciesTable.rules.stream()
                            .noneMatch(rule -> rule.products().size() == 2
                                    && rule.products().containsAll(List.of(high, low))
                                    && hasReverse(rule));
            Pairing pairing = new Pairing(points[high.index], points[low.index], range, recaptures);
            for (EngineSpecies species : high == low ? List.of(high) : List.of(high, low)) {
                pairings.get(species.index).add(pairing);
                points[species.index].cellList.range = Math.max(points[species.index].cellList.range, range.radius);
            }
        }
    }

    private boolean hasReverse(Rule rule) {
        return plan.speciesTable.rules.stream()
                .anyMatch(other -> other.reactants().containsAll(rule.products())
                        && other.products().size() == rule.reactants().size()
                        && other.products().containsAll(rule.reactants()));
    }

    @Nullable
    Pairing pairing(EngineSpecies one, EngineSpecies other) {
        List<Pairing> known = pairings.get(one.index);
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).other(points[one.index]).species == other) {
                return known.get(i);
            }
        }
        return null;
    }

    /** Makes room for many particles at once, so that their arrays are no longer than they need be. */
    public void reserve(EngineSpecies species, int more) {
        points[species.index].reserve(more);
    }

    /** Adds a particle whose place holds for the time {@code since}, and gives its slot. */
    public int add(EngineSpecies species, Position at, long id, double since) {
        int slot = points[species.index].add(at, id, since);
        if (at.structure instanceof Site site) {
            occupants[site.index] = points[species.index];
            occupantSlots[site.index] = slot;
        }
        tally.particles.change(1, now);
        return slot;
    }

    public void remove(Points some, int slot) {
        remove(some, slot, false);
    }

    /** A particle that {@code goesOn} is about to be added again. */
    void remove(Points some, int slot, boolean goesOn) {
        if (some.species.dimension == 0) {
            occupants[Objects.requireNonNull(some.read(slot, position).structure).index] = null;
        }
        some.remove(slot, goesOn);
        tally.particles.change(-1, now);
    }

    /** Only a site can be full. */
    public boolean hasRoomAt(Position at) {
        return !(at.structure instanceof Site site) || occupants[site.index] == null;
    }

    @Nullable
    Points occupant(@Nullable Site site) {
        return site == null ? null : occupants[site.index];
    }

    int occupantSlot(@Nullable Site site) {
        return site == null ? 0 : occupantSlots[site.index];
    }

    void compact(Points some) {
        for (int slot = some.compact() && some.species.dimension == 0 ? 0 : some.slots; slot < some.slots; slot++) {
            occupantSlots[Objects.requireNonNull(some.read(slot, position).structure).index] = slot;
        }
    }
}
