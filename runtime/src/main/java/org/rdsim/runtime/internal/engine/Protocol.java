package org.rdsim.runtime.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.Action;
import org.rdsim.model.Place;
import org.rdsim.model.Stage;
import org.rdsim.model.StopCondition;
import org.rdsim.model.Term;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.geometry.Zone;
import org.rdsim.runtime.internal.reaction.Seeder;
import org.rdsim.runtime.internal.reaction.Vacancy;
import org.rdsim.runtime.internal.state.Arena;
import org.rdsim.runtime.internal.state.Particle;

/** Carries out a model's {@code add} and {@code at} statements, and tests its stop conditions. */
final class Protocol {
    /** How many of the stages have happened. */
    int stagesDone;

    private final EngineFactory factory;
    private final Arena arena;
    private final Seeder seeder;
    private final Vacancy vacancy;
    private final Spot spot = new Spot();
    private final Vec origin = new Vec();

    Protocol(EngineFactory factory, Arena arena, Seeder seeder, Vacancy vacancy) {
        this.factory = factory;
        this.arena = arena;
        this.seeder = seeder;
        this.vacancy = vacancy;
    }

    void placeInitial() {
        for (Action.Add add : factory.model.initial()) {
            if (add.place() instanceof Place.At) {
                seeder.add(add);
            }
        }
        for (Action.Add add : factory.model.initial()) {
            if (!(add.place() instanceof Place.At)) {
                seeder.add(add);
            }
        }
    }

    double nextTime() {
        return stagesDone < factory.stages.size()
                ? factory.stages.get(stagesDone).time()
                : Double.POSITIVE_INFINITY;
    }

    /** Carries out the next stage. No particle may have a domain. */
    void runStage() {
        Stage stage = factory.stages.get(stagesDone++);
        for (Action action : stage.actions()) {
            if (action instanceof Action.Add add) {
                seeder.add(add);
            } else if (action instanceof Action.Remove remove) {
                select(remove.species(), remove.within()).forEach(arena::remove);
            } else if (action instanceof Action.Convert convert) {
                for (Particle particle : select(convert.species(), convert.within())) {
                    convert(particle, arena.kinds.named(convert.to()));
                }
            }
        }
        if (EngineFactory.setsRates(stage)) {
            arena.contacts.use(factory.chemistry(stagesDone));
            for (int slot = 0; slot < arena.population.slots(); slot++) {
                if (arena.population.at(slot).alive) {
                    arena.drawDecay(arena.population.at(slot));
                }
            }
        }
    }

    private List<Particle> select(String species, @Nullable String within) {
        Kind kind = arena.kinds.named(species);
        Zone zone = within == null ? null : seeder.zone(within);
        List<Particle> chosen = new ArrayList<>();
        for (int slot = 0; slot < arena.population.slots(); slot++) {
            Particle particle = arena.population.at(slot);
            if (particle.alive && particle.kind == kind && (zone == null || zone.contains(particle))) {
                chosen.add(particle);
            }
        }
        return chosen;
    }

    private void convert(Particle particle, Kind kind) {
        if (!kind.livesOn(particle.piece) || !vacancy.isFree(spot.copy(particle), kind, particle, null)) {
            arena.tally.blockedReactions++;
            return;
        }
        origin.set(particle.originX, particle.originY, particle.originZ).addScaled(particle, -1);
        arena.remove(particle);
        arena.add(kind, spot, particle.id).shiftOrigin(origin.x, origin.y, origin.z);
    }

    boolean shouldStop() {
        for (int i = 0; i < factory.model.stops().size(); i++) {
            StopCondition stop = factory.model.stops().get(i);
            long sum = 0;
            for (int j = 0; j < stop.sum().size(); j++) {
                Term term = stop.sum().get(j);
                sum += (long) term.weight() * arena.population.count(arena.kinds.named(term.species()).index);
            }
            if (stop.comparison().holds((double) sum, stop.value())) {
                return true;
            }
        }
        return false;
    }
}
