package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.brownian.MirroredMove;
import org.rdsim.runtime.internal.chemistry.Channels;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.Rule;
import org.rdsim.runtime.internal.geometry.Filament;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.reaction.Lineage;
import org.rdsim.runtime.internal.reaction.ReactionLog;

/**
 * Carries out the reactions of points. Products that can react with each other, or with the filament that they leave,
 * do so at once with the chance 1 − λV/k, and otherwise start in its range. Together with the rebinding from there,
 * that is the contact's own chance to rebind, and it keeps detailed balance.
 */
final class CoarseReactor {
    /** Products that have rebound this often in a row are left as they are. */
    private static final int MOST_REBINDINGS = 100_000;

    private static final int NONE = -2;
    private static final int MOST = Lineage.MOST_PRODUCTS;

    @Nullable
    ReactionLog log;

    /** The particles that the last event left. */
    final Points[] made = new Points[4 * MOST];

    final int[] madeSlots = new int[4 * MOST];

    int madeCount;

    /** The reaction with which the last event began. */
    int firstReaction;

    private final Worker worker;
    private final CoarseState state;
    private final PointPlacement placement;
    private final Position host = new Position();
    private final Position[] from = {new Position(), new Position()};
    private final Vec[] displacements = {new Vec(), new Vec()};
    private final long[] ids = new long[2];
    private final Position[] places = Stream.generate(Position::new).limit(MOST).toArray(Position[]::new);
    private final long[] productIds = new long[MOST];
    private final int[] slots = new int[MOST];
    private final Vec moved = new Vec();

    /** The product that was put in range, or -1, and the one that it is in range of, or -1 for the host. */
    private int ranged;

    private int partner;

    /** Their contact if they rebind at once, and from which side. */
    private @Nullable Contact again;

    private double againSide;

    /** The reaction that the last products have at once, if any. */
    private @Nullable Event rebinding;

    CoarseReactor(Worker worker) {
        this.worker = worker;
        state = worker.state;
        placement = new PointPlacement(worker);
    }

    /** False if nothing happened. */
    boolean fire(Event event) {
        madeCount = 0;
        firstReaction = NONE;
        if (!react(event)) {
            return false;
        }
        for (int times = 0; rebinding != null && times < MOST_REBINDINGS && madeCount < 3 * MOST; times++) {
            react(rebinding);
        }
        return true;
    }

    /** Whether the last event happened on a membrane. */
    boolean wasOnMembrane() {
        return host.structure instanceof Membrane;
    }

    private boolean react(Event event) {
        rebinding = null;
        Contact contact = event.contact();
        Points points = event.points();
        Points other = event.other();
        Channels channels = contact == null ? state.chemistry.decays(points.species) : contact.channels;
        Rule rule = channels.draw(state.random);
        // A particle that moves seldom is brought up to date.
        Points anchor = other != null ? other : points;
        int anchorSlot = other != null ? event.otherSlot() : event.slot();
        if (anchor.stride != 1) {
            worker.mover.move(anchor, anchorSlot, state.now);
        }
        anchor.read(anchorSlot, host);
        double side = event.side();
        if (contact != null && other == null) {
            side = findHost(rule.happensOn(contact.site) ? contact.site : contact.structure);
        }
        if (!rule.happensAt(host)) {
            return false;
        }
        boolean inOrder = other == null || rule.reactants().get(0) == points.species;
        read(points, event.slot(), inOrder ? 0 : 1);
        if (other != null) {
            read(other, event.otherSlot(), inOrder ? 1 : 0);
        }
        boolean vacated = anchor.species.dimension == 0;
        boolean fits = (vacated
                        || contact == null
                        || rule.products().stream().noneMatch(one -> one.dimension == 0)
                        || state.hasRoomAt(host))
                && propose(rule, side, other != null);
        state.tally.countReaction(rule.reaction(), fits);
        firstReaction = firstReaction == NONE ? rule.reaction() : firstReaction;
        if (!fits) {
            rebinding = null;
            return false;
        }
        double since = event.endsMove() || anchor.stride != 1 || !anchor.species.mobile || anchor.species.dimension < 3
                ? state.now
                : state.stepEnd;
        state.remove(points, event.slot(), rule.products().contains(points.species));
        if (other != null) {
            state.remove(other, event.otherSlot(), rule.products().contains(other.species));
        }
        addProducts(rule, other == null || event.endsMove() ? since : state.stepEnd);
        if (log != null && rule.reaction() >= 0) {
            state.plan.geometry.space.wrap(host);
            log.record(
                    rule.reaction(),
                    host,
                    Arrays.copyOf(ids, other == null ? 1 : 2),
                    Arrays.copyOf(productIds, rule.products().size()));
        }
        return true;
    }

    /** Moves the host from the particle onto the surface that it met, and gives the side that it came from. */
    private double findHost(@Nullable Structure surface) {
        double side = 0;
        if (host.structure == null && surface instanceof Membrane membrane) {
            double height = membrane.height(membrane.offset(host, moved), state.plan.longestMove * MirroredMove.REACH);
            side = Double.isNaN(height) ? 0 : Math.signum(height);
        }
        if (surface != null && surface.surface >= 0) {
            host.structure = surface;
            surface.snap(host, moved);
        }
        return side;
    }

    private void read(Points points, int slot, int reactant) {
        points.read(slot, from[reactant]);
        points.displacement(slot, displacements[reactant]);
        ids[reactant] = points.id[slot];
    }

    private boolean propose(Rule rule, double side, boolean pair) {
        List<EngineSpecies> products = rule.products();
        ranged = -1;
        again = null;
        for (int i = 0; i < products.size(); i++) {
            EngineSpecies species = products.get(i);
            int named = rule.productSides().get(i);
            double itsSide = species.dimension == 3 ? placement.side(host, named, side) : 0;
            int reactant = pair ? Lineage.reactantOf(rule, i) : Lineage.NEW;
            boolean stays = reactant != Lineage.NEW
                    && products.size() == 2
                    && itsSide == (species.dimension == 3 ? side : 0)
                    && rule.reactants().get(reactant).dimension == species.dimension
                    && species.livesOn(from[reactant].structure);
            if (!placement.atHost(host, species, itsSide, places[i])) {
                return false;
            }
            if (ranged < 0 && !spreadOut(products, i, itsSide)) {
                return false;
            }
            if (stays
                    && (ranged != i || rule.reactants().containsAll(products))
                    && (ranged >= 0 || i == 1 || state.pairing(species, products.get(1)) == null)) {
                places[i].copy(from[reactant]);
            }
        }
        return true;
    }

    /** If a product can react with another that stays at the host, or with the host itself, puts it within range. */
    private boolean spreadOut(List<EngineSpecies> products, int index, double side) {
        EngineSpecies species = products.get(index);
        for (int i = 0; i < products.size(); i++) {
            EngineSpecies other = products.get(i);
            Pairing pairing = i == index ? null : state.pairing(species, other);
            if (pairing != null && pairing.high().species == species) {
                Contact contact =
                        species.dimension == 3 && other.dimension == 2 && host.structure instanceof Membrane membrane
                                ? worker.contacts.pair(species, other, membrane, side)
                                : worker.contacts.pair(species, other);
                return rebinds(contact, pairing.range(), index, i, side)
                        || placement.inRange(
                                other.dimension == 3 ? places[index] : host,
                                species,
                                side,
                                pairing.range().radius,
                                places[index]);
            }
        }
        Filament filament = host.structure == null ? null : host.structure.filament();
        if (filament == null || species.dimension < 2) {
            return true;
        }
        int held = IntStream.range(0, products.size())
                .filter(i -> products.get(i).dimension == 0)
                .findFirst()
                .orElse(-1);
        Contact contact = species.dimension == 3
                ? worker.contacts.surface(species, filament)
                : worker.contacts.foot(
                        species,
                        filament,
                        Filament.endAt(filament.coordinate(host)),
                        held < 0 ? null : products.get(held));
        if (!contact.reacts() || !species.mobile) {
            return true;
        }
        Range range = worker.range(contact, species);
        return rebinds(contact, range, index, species.dimension == 2 ? held : -1, 0)
                || (species.dimension == 3
                        ? placement.besideFilament(filament, species, range.radius, places[index])
                        : placement.inRange(host, species, 0, range.radius, places[index]));
    }

    private boolean rebinds(Contact contact, Range range, int index, int with, double side) {
        Contact local = Worker.at(contact, host);
        ranged = index;
        partner = with;
        againSide = side;
        again = local.reacts() && state.random.uniform() > range.escape(local.channels.rate, state.level)
                ? local
                : null;
        return again != null;
    }

    private void addProducts(Rule rule, double since) {
        List<EngineSpecies> products = rule.products();
        int kept = 0;
        for (int i = 0; i < madeCount; i++) {
            made[kept] = made[i];
            madeSlots[kept] = madeSlots[i];
            kept += made[i].isAlive(madeSlots[i]) ? 1 : 0;
        }
        madeCount = kept;
        for (int i = 0; i < products.size(); i++) {
            int reactant = Lineage.reactantOf(rule, i);
            Points points = state.points[products.get(i).index];
            productIds[i] = reactant == Lineage.NEW ? state.nextId++ : ids[reactant];
            boolean inRange = ranged >= 0 && (i == ranged || i == partner);
            slots[i] = state.add(points.species, places[i], productIds[i], inRange ? state.stepEnd : since);
            if (reactant != Lineage.NEW) {
                state.plan.geometry.space.between(from[reactant], places[i], moved);
                points.setDisplacement(slots[i], moved.add(displacements[reactant]));
            }
            made[madeCount] = points;
            madeSlots[madeCount] = slots[i];
            madeCount++;
        }
        if (again != null) {
            rebinding = new Event(
                    state.now,
                    state.points[products.get(ranged).index],
                    slots[ranged],
                    partner < 0 ? null : state.points[products.get(partner).index],
                    partner < 0 ? 0 : slots[partner],
                    again,
                    againSide,
                    null);
        }
    }
}
