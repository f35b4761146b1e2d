package org.rdsim.runtime.internal.reaction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.Rule;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.state.EventKind;
import org.rdsim.runtime.internal.state.Particle;
import org.rdsim.runtime.internal.state.SimulationState;

/** Carries out reactions. One whose products do not fit does not happen, and is counted. */
public final class Reactor {
    /** A blocked contact with a strength above this, in inverse steps, is tried too often for exact domains to pay. */
    private static final double STICKY = 1.4;

    public @Nullable ReactionLog log;

    private final SimulationState state;
    private final OverlapCheck overlapCheck;
    private final ProductPlacement placement;
    private final long[] ids = new long[2];
    private final long[] productIds = new long[ProductPlacement.MOST];
    private final Vec[] places = {new Vec(), new Vec()};
    private final Vec[] displacements = {new Vec(), new Vec()};
    private final Vec moved = new Vec();

    public Reactor(SimulationState state, OverlapCheck overlapCheck) {
        this.state = state;
        this.overlapCheck = overlapCheck;
        placement = new ProductPlacement(state);
    }

    /** Fires the first-order reaction that is due. */
    public void decay(Particle particle) {
        state.tally.count(particle.species.dimension == 0 ? EventKind.DISK_SINGLE : EventKind.DECAY, particle.species);
        state.burst(particle);
        state.lag = state.now - particle.decayAt;
        Rule rule = state.contacts.chemistry().decays(particle.species).draw(state.random);
        if (!rule.happensAt(particle) || !react(rule, particle, null, null)) {
            state.drawDecay(particle);
        }
        state.lag = 0;
    }

    /** Fires a reaction at a contact, with the partner or else with the contact's surface. False if it is blocked. */
    public boolean meet(Contact contact, Particle particle, @Nullable Particle partner) {
        Rule rule = contact.channels.draw(state.random);
        if (rule.region() != null && !happensHere(rule, contact, particle, partner)) {
            return false;
        }
        boolean happened;
        if (partner == null) {
            happened = react(rule, particle, null, surfaceOf(rule, contact));
        } else if (particle.species == partner.species
                ? state.random.bits() < 0
                : rule.reactants().get(0) == particle.species) {
            happened = react(rule, particle, partner, null);
        } else {
            happened = react(rule, partner, particle, null);
        }
        if (!happened && !particle.brownian && isSticky(contact, particle, partner)) {
            particle.mustStep = true;
            if (partner != null) {
                partner.mustStep = true;
            }
        }
        return happened;
    }

    private static @Nullable Structure surfaceOf(Rule rule, Contact contact) {
        return rule.happensOn(contact.site) ? contact.site : contact.structure;
    }

    private boolean happensHere(Rule rule, Contact contact, Particle particle, @Nullable Particle partner) {
        placement.reactionSite.set(particle, partner, partner == null ? surfaceOf(rule, contact) : null);
        return rule.happensAt(placement.reactionSite.center);
    }

    /** The contact without those reactions, or just those instant ones, whose regions do not hold it. */
    public Contact restrict(Contact contact, Particle particle, @Nullable Particle partner, boolean instantOnly) {
        BitSet kept = new BitSet();
        for (int i = 0; i < contact.channels.rules.size(); i++) {
            boolean tested = !instantOnly || Double.isInfinite(contact.channels.rateOf(i));
            kept.set(i, !tested || happensHere(contact.channels.rules.get(i), contact, particle, partner));
        }
        return contact.only(kept);
    }

    private static boolean isSticky(Contact contact, Particle particle, @Nullable Particle partner) {
        double step = partner == null ? particle.species.stepLength : particle.species.stepLengthWith(partner.species);
        return contact.law.strength(contact.diffusion) * step > STICKY;
    }

    private boolean react(Rule rule, Particle first, @Nullable Particle second, @Nullable Structure surface) {
        List<EngineSpecies> products = placement.products;
        boolean fits = placement.propose(rule, first, second, surface) && fit(products, first, second);
        state.tally.countReaction(rule.reaction(), fits);
        if (!fits) {
            return false;
        }
        take(first, 0);
        if (second != null) {
            take(second, 1);
        }
        for (int i = 0; i < products.size(); i++) {
            int written = placement.written[i];
            int reactant = Lineage.reactantOf(rule, written);
            productIds[written] = reactant == Lineage.NEW ? state.nextId++ : ids[reactant];
            Particle product = state.add(products.get(i), placement.positions[i], productIds[written]);
            if (reactant != Lineage.NEW) {
                state.space.between(places[reactant], product, moved).add(displacements[reactant]);
                product.shiftOrigin(-moved.x, -moved.y, -moved.z);
            }
        }
        if (log != null && rule.reaction() >= 0) {
            log.record(
                    rule.reaction(),
                    placement.reactionSite.center,
                    Arrays.copyOf(ids, second == null ? 1 : 2),
                    Arrays.copyOf(productIds, products.size()));
        }
        return true;
    }

    private boolean fit(List<EngineSpecies> products, Particle first, @Nullable Particle second) {
        Position[] positions = placement.positions;
        for (int i = 0; i < products.size(); i++) {
            state.space.wrap(positions[i]);
            if (!overlapCheck.isFree(positions[i], products.get(i), first, second)) {
                return false;
            }
        }
        for (int i = 1; i < products.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (overlapCheck.overlap(positions[j], products.get(j), positions[i], products.get(i))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Removes a reactant, and notes its id, its place and its displacement. */
    private void take(Particle reactant, int index) {
        ids[index] = reactant.id;
        places[index].set(reactant);
        displacements[index].set(
                reactant.x - reactant.originX, reactant.y - reactant.originY, reactant.z - reactant.originZ);
        state.remove(reactant);
    }
}
