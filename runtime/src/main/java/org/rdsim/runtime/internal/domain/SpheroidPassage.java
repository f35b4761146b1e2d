package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.chemistry.StretchedContact;
import org.rdsim.runtime.internal.greens.Exit;
import org.rdsim.runtime.internal.greens.Passage;
import org.rdsim.runtime.internal.greens.SolverScratch;

/**
 * The passage between spheroids, as that between spheres on another clock. The capacitance ρ moves like a radius, but
 * faster at the poles: dt/dτ = 1 − ⅔ (f b/ρ²)² P₂(cos θ), for a focus f and a short half axis b. The mean of P₂ fades
 * as exp(−6Dτ/ρ²), so t = τ − lead · (1 − exp(−τ/memory)), to first order in the ratio of the diffusion constants.
 */
@SuppressWarnings("NullAway.Init") // Set whenever the domain opens.
final class SpheroidPassage implements Passage {
    /** The clocks' rates differ by under a fifth, so Newton's method is then within 1e-8. */
    private static final int NEWTON_STEPS = 3;

    private Passage spheres;
    private double lead;
    private double memory;

    /** The like terms for a curved membrane, where the clocks' rates differ for ever. */
    private double rate;

    private double bendLead;
    private double bendMemory;

    /** For a start on the spheroid of capacitance {@code start}, at an angle to its long axis with this cosine. */
    void set(Passage betweenSpheres, StretchedContact contact, double diffusion, double start, double cosine) {
        spheres = betweenSpheres;
        slow(1, 1, 1);
        double anisotropy = contact.focus() * contact.shortAxis(contact.longAxisOf(start)) / (start * start);
        // A pair that reacts has lived between its start and contact.
        memory = start * contact.radius() / (6 * diffusion);
        lead = anisotropy * anisotropy * (cosine * cosine - 1.0 / 3) * start * start / (6 * diffusion);
    }

    /** Makes time pass more slowly by one factor at the start, and by another once the start is forgotten. */
    void slow(double atFirst, double atLast, double forgotten) {
        rate = atLast;
        bendLead = (atLast - atFirst) * forgotten;
        bendMemory = forgotten;
    }

    /** The time on the spheres' clock. */
    double sphereTime(double time) {
        double guess = time / rate;
        for (int i = 0; i < NEWTON_STEPS && (lead != 0 || bendLead != 0); i++) {
            double faded = Math.expm1(-guess / memory);
            double unbent = bendLead == 0 ? 0 : Math.expm1(-guess / bendMemory);
            guess -= (rate * guess + lead * faded + bendLead * unbent - time)
                    / (rate - lead / memory * (1 + faded) - bendLead / bendMemory * (1 + unbent));
        }
        return guess;
    }

    @Override
    public double drawExitTime(double start, SolverScratch solverScratch) {
        double time = spheres.drawExitTime(start, solverScratch);
        return rate * time + lead * Math.expm1(-time / memory) + bendLead * Math.expm1(-time / bendMemory);
    }

    @Override
    public Exit drawExit(double start, double time, SolverScratch solverScratch) {
        return spheres.drawExit(start, sphereTime(time), solverScratch);
    }

    @Override
    public double drawPlace(double start, double time, SolverScratch solverScratch) {
        return spheres.drawPlace(start, sphereTime(time), solverScratch);
    }
}
