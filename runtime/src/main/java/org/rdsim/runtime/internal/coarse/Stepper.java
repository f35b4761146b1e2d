package org.rdsim.runtime.internal.coarse;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Chemistry;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.Rule;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.reaction.PlaceFinder;
import org.rdsim.runtime.internal.reaction.ReactionLog;
import org.rdsim.runtime.internal.state.EventKind;

/** Takes the steps of a coarse run: moves the particles, finds their reactions, and fires those in order of time. */
public final class Stepper {
    private static final int MOST_MISSES_FOR_A_BIRTH = 1000;

    public final PlaceFinder places;

    private final CoarseState state;
    private final CoarsePlan plan;
    private final Worker worker;
    private final Blocks blocks;
    private final CoarseReactor reactor;
    private final PriorityQueue<Event> events = new PriorityQueue<>();
    private final StepJudge judge;
    private final List<Position> born = new ArrayList<>();
    private double birthAt = Double.POSITIVE_INFINITY;

    public Stepper(CoarseState state) {
        this.state = state;
        plan = state.plan;
        worker = new Worker(state, state.random);
        blocks = new Blocks(worker);
        reactor = new CoarseReactor(worker);
        places = new PlaceFinder(plan.model, plan.geometry, plan.surfaces, state.random);
        judge = new StepJudge(state);
    }

    public void clear() {
        events.clear();
        birthAt = Double.POSITIVE_INFINITY;
        judge.clear();
    }

    public void useThreads(int threads) {
        blocks.threads = threads;
    }

    public void listen(@Nullable ReactionLog log) {
        reactor.log = log;
    }

    /** Changes the rates. Within a step, all that has yet to happen in it is drawn again, but for moves. */
    public void use(Chemistry chemistry) {
        state.use(chemistry);
        worker.contacts.use(chemistry);
        if (state.now < state.stepEnd) {
            events.removeIf(event -> !event.endsMove());
            findReactions();
        }
    }

    /** Begins a step, which ends at the next multiple of the plan's or at {@code target}. */
    public void begin(double target) {
        long index = (long) Math.floor(state.now / plan.step + 1e-6) + 1;
        double end = (double) index * plan.step;
        state.stepEnd = end > target - 1e-6 * plan.step ? target : end;
        state.stepLength = state.stepEnd - state.now;
        state.level = Range.level(plan.step, state.stepLength);
        Points most = null;
        for (Points points : state.points) {
            state.compact(points);
            points.listed = points.slots;
            points.cellList.beginStep();
            judge.exposures[points.species.index] += points.count * (state.stepEnd - state.now);
            if (points.stride == 1 || (points.stride > 0 && index % points.stride == 0)) {
                Points fewer = most != null && most.count > points.count ? points : most;
                most = fewer == points ? most : points;
                if (fewer != null) {
                    moveAll(fewer, state.stepEnd, () -> {});
                }
            }
        }
        if (most != null) {
            Points moving = most;
            moveAll(moving, state.stepEnd, () -> buildGridsFor(moving));
        }
        state.tally.work += 1 + state.points.length / 8;
        findReactions();
    }

    private void moveAll(Points points, double until, Runnable meanwhile) {
        if (points.count > 0) {
            points.unlist();
            blocks.run(points.slots, (each, from, to) -> each.mover.moveAll(points, from, to, until), meanwhile);
            state.tally.count(EventKind.COARSE_MOVE, points.count);
        }
    }

    private void buildGridsFor(Points seekers) {
        for (Pairing pairing : state.pairings.get(seekers.species.index)) {
            if (targets(pairing) != seekers) {
                targets(pairing).grid.build(pairing);
            }
        }
    }

    /** Brings the species that move seldom to the present. */
    public void synchronize() {
        for (Points points : state.points) {
            if (points.stride != 1 && points.species.mobile) {
                moveAll(points, state.now, () -> {});
            }
        }
    }

    private void findReactions() {
        for (Points points : state.points) {
            if (points.count == 0) {
                continue;
            }
            for (Pairing pairing : state.pairings.get(points.species.index)) {
                if (pairing.high() == points && pairing.low().count > 0) {
                    search(pairing);
                }
            }
            if (plan.meetsFilaments.get(points.species.index)
                    && points.species.dimension > 1
                    && points.species.mobile) {
                blocks.run(points.slots, (each, from, to) -> each.filaments.search(points, from, to));
            }
            // The waits of all slots are laid end to end, so that only those that react cost a draw.
            double exponent = state.chemistry.decays(points.species).rate * (state.stepEnd - state.now);
            for (double at = exponent > 0 ? state.random.exponential() / exponent : points.slots; at < points.slots; ) {
                int slot = (int) at;
                events.add(new Event(
                        state.now + (at - slot) * (state.stepEnd - state.now), points, slot, null, 0, null, 0, null));
                at = slot + 1 + state.random.exponential() / exponent;
            }
        }
        birthAt = state.now + state.chemistry.births.drawWait(state.random);
        takeFound();
    }

    private void search(Pairing pairing) {
        Points targets = targets(pairing);
        Points seekers = pairing.other(targets);
        targets.grid.build(pairing);
        blocks.run(
                seekers.slots,
                (each, from, to) -> each.search.inGrid(pairing, seekers, from, to),
                seekers.cellList::prepare);
    }

    /** The species that is cheaper to keep in a grid is the one that is looked up. */
    private static Points targets(Pairing pairing) {
        return gridCost(pairing, pairing.low()) + pairing.high().count
                        <= gridCost(pairing, pairing.high()) + pairing.low().count
                ? pairing.low()
                : pairing.high();
    }

    private static double gridCost(Pairing pairing, Points points) {
        return points.grid.serves(pairing) ? 0 : 6.0 * points.count / (points.stride == 0 ? 64 : points.stride);
    }

    private void takeFound() {
        events.addAll(worker.found);
        worker.found.clear();
    }

    /** Fires the step's next reaction. False if there is none, and the step has ended. */
    public boolean fireNext() {
        Event event = events.peek();
        if (birthAt < Math.min(state.stepEnd, event == null ? Double.POSITIVE_INFINITY : event.time())) {
            state.now = birthAt;
            birthAt += state.chemistry.births.drawWait(state.random);
            birth();
        } else if (event != null) {
            state.now = Math.max(state.now, events.remove().time());
            fire(event);
        } else {
            state.now = state.stepEnd;
            return false;
        }
        takeFound();
        return true;
    }

    private void fire(Event event) {
        Points points = event.points();
        Points other = event.other();
        judge.note(event);
        if (!points.isAlive(event.slot())) {
            return;
        }
        Position stop = event.stop();
        if (stop != null) {
            points.arrive(event.slot(), stop);
        }
        state.tally.count(EventKind.COARSE_REACTION, 1);
        if ((other == null || other.isAlive(event.otherSlot())) && reactor.fire(event)) {
            if (reactor.firstReaction >= 0 && !event.endsMove()) {
                judge.firings[reactor.firstReaction]++;
            }
            for (int i = 0; i < reactor.madeCount; i++) {
                admit(reactor.made[i], reactor.madeSlots[i], reactor.wasOnMembrane());
            }
        } else if (event.endsMove()) {
            // A blocked contact that is certain would be met again at once, so a little of the step is let pass.
            points.since[event.slot()] = Math.min(state.stepEnd, state.now + 1e-3 * plan.step);
            worker.mover.release(points, event.slot(), state.stepEnd);
        } else if (event.contact() == null) {
            drawDecay(points, event.slot());
        }
    }

    private void birth() {
        state.tally.count(EventKind.BIRTH, 1);
        Rule rule = state.chemistry.births.draw(state.random);
        List<EngineSpecies> products = rule.products();
        born.clear();
        while (born.size() < products.size()
                && places.findBirthplace(rule, born.size(), MOST_MISSES_FOR_A_BIRTH, this::isFreeForBirth)) {
            born.add(new Position().copy(places.position));
        }
        state.tally.countReaction(rule.reaction(), born.size() == products.size());
        if (born.size() == products.size()) {
            long[] ids = new long[born.size()];
            for (int i = 0; i < ids.length; i++) {
                ids[i] = state.nextId++;
                admit(
                        state.points[products.get(i).index],
                        state.add(products.get(i), born.get(i), ids[i], state.now),
                        !rule.surfaces().isEmpty());
            }
            if (reactor.log != null) {
                reactor.log.record(rule.reaction(), born.get(0), new long[0], ids);
            }
        }
    }

    private boolean isFreeForBirth(Position at, EngineSpecies species) {
        return state.hasRoomAt(at)
                && (species.dimension > 0 || born.stream().noneMatch(other -> other.structure == at.structure));
    }

    /** Gives a new particle what is left of the step: its move, if it has not had it, and its reactions. */
    public void admit(Points points, int slot) {
        admit(points, slot, false);
    }

    private void admit(Points points, int slot, boolean atMembrane) {
        if (!points.isAlive(slot)) {
            return;
        }
        if (atMembrane && points.species.dimension == 3 && points.since[slot] < state.stepEnd) {
            worker.search.atRelease(points, slot);
        }
        if (points.stride == 1) {
            worker.mover.release(points, slot, state.stepEnd);
        }
        if (state.now < state.stepEnd) {
            for (Pairing pairing : state.pairings.get(points.species.index)) {
                worker.search.forNew(pairing, points, slot);
            }
            if (plan.meetsFilaments.get(points.species.index)
                    && points.species.dimension > 1
                    && points.species.mobile) {
                worker.filaments.search(points, slot, slot + 1);
            }
            drawDecay(points, slot);
        }
        points.list(slot);
        takeFound();
    }

    private void drawDecay(Points points, int slot) {
        double time = state.now + state.chemistry.decays(points.species).drawWait(state.random);
        if (time < state.stepEnd) {
            events.add(new Event(time, points, slot, null, 0, null, 0, null));
        }
    }

    public void judgeStep() {
        judge.judge();
    }
}
