package org.rdsim.runtime.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Action;
import org.rdsim.model.Place;
import org.rdsim.model.internal.geometry.ResolvedRegion;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.coarse.CoarseState;
import org.rdsim.runtime.internal.coarse.Points;
import org.rdsim.runtime.internal.coarse.Stepper;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.reaction.AddPlacement;
import org.rdsim.runtime.internal.state.IntList;

/** The protocol's actions on the coarse engine's points. */
final class CoarseActions implements Actions {
    private static final int MOST_REFUSALS = 100_000;

    private final CoarseState state;
    private final Stepper stepper;
    private final IntList chosen = new IntList();
    private final Position position = new Position();
    private final Vec displacement = new Vec();

    CoarseActions(CoarseState state, Stepper stepper) {
        this.state = state;
        this.stepper = stepper;
    }

    @Override
    public int count(int species) {
        return state.points[species].count;
    }

    @Override
    public void synchronize() {
        stepper.synchronize();
    }

    private Points named(String species) {
        return state.points[state.plan.speciesTable.named(species).index];
    }

    /** Given points come first, as they may name a site. */
    @Override
    public void add(List<AddPlacement.Statement> statements, double time) {
        List<AddPlacement.Statement> ordered = new ArrayList<>(statements);
        ordered.sort(Comparator.comparing(one ->
                one.add().place() instanceof Place.At ? 0 : one.add().place() instanceof Place.Anywhere ? 2 : 1));
        for (AddPlacement.Statement statement : ordered) {
            Action.Add add = statement.add();
            Points points = named(add.species());
            state.reserve(points.species, add.count());
            for (int placed = 0; placed < add.count(); placed++) {
                if (!stepper.places.find(
                        points.species, add.place(), MOST_REFUSALS, (at, species) -> state.hasRoomAt(at))) {
                    throw statement.noRoom(time, "only " + placed + " fitted");
                }
                stepper.admit(points, state.add(points.species, stepper.places.position, state.nextId++, state.now));
            }
        }
    }

    @Override
    public void remove(Action.Remove remove) {
        Points points = named(remove.species());
        int count = select(points, remove.within(), remove.count());
        for (int i = 0; i < count; i++) {
            state.remove(points, chosen.values[i]);
        }
    }

    private int select(Points points, @Nullable String within, @Nullable Integer wanted) {
        ResolvedRegion region = within == null ? null : stepper.places.region(within);
        chosen.size = 0;
        for (int slot = 0; slot < points.slots; slot++) {
            if (points.isAlive(slot)
                    && (region == null || points.read(slot, position).isIn(region))) {
                chosen.add(slot);
            }
        }
        return Actions.choose(chosen, wanted, state.random);
    }

    @Override
    public void convert(Action.Convert convert) {
        Points points = named(convert.species());
        Points target = named(convert.to());
        int count = select(points, convert.within(), convert.count());
        for (int i = 0; i < count; i++) {
            int slot = chosen.values[i];
            if (target.species.livesOn(points.read(slot, position).structure)) {
                long id = points.id[slot];
                points.displacement(slot, displacement);
                double since = Math.max(state.now, points.since(slot));
                state.remove(points, slot);
                int made = state.add(target.species, position, id, since);
                target.setDisplacement(made, displacement);
                stepper.admit(target, made);
            } else {
                Actions.warnNotConverted(state.tally, convert, false);
            }
        }
    }

    @Override
    public void use(Chemistry chemistry) {
        stepper.use(chemistry);
    }
}
