package org.rdsim.runtime.internal.chemistry;

/**
 * How long Brownian steps may be. A step depends only on the particle and on what is next to it, so a species that is
 * absent or far away changes nothing.
 */
public final class StepRule {
    /** The rms step of a gap, as a part of the distance at contact. */
    private static final double STEP = 0.1;

    /** The same, as a part of D/v, the thickness of the layer that drift presses against an obstacle. */
    private static final double STEP_AGAINST_DRIFT = 0.3;

    /** The same, as a part of 1/h at a reactive contact. Collisions then bear all of its reactions. */
    private static final double STEP_AT_CONTACT = ContactLaw.COLLISIONS_SUFFICE * Math.sqrt(2);

    /** However reactive the contact, a step need not be under this part of the distance at contact. */
    private static final double LEAST_STEP = 0.02;

    /** Lengths by a curved membrane, as parts of its radius of curvature. */
    private static final double DOMAIN_ON_CURVE = 0.15;

    private static final double DOMAIN_IN_CURVE = 0.22;
    private static final double LAYER_ON_CURVE = 0.211;
    private static final double STEP_ON_CURVE = 0.11;
    private static final double LEAST_ON_CURVE = 0.01;
    private static final double REBINDING_ON_CURVE = 0.025;

    /** How many times shorter than by default every approximation is. */
    public final double refine;

    StepRule(double refine) {
        this.refine = refine;
    }

    /** The longest time step for a gap with this distance at contact, diffusion constant and drift. */
    private double longest(double sigma, double diffusion, double drift) {
        double step = Math.min(STEP * sigma, STEP_AGAINST_DRIFT * diffusion / Math.abs(drift)) / refine;
        return step * step / (2 * diffusion);
    }

    /**
     * The longest time step for a particle: as beside its like, and beside an obstacle that its drift presses it to.
     */
    double longestAlone(double radius, double diffusion, double drift) {
        return Math.min(longest(2 * radius, 2 * diffusion, 0), longest(2 * radius, diffusion, drift));
    }

    /**
     * The longest time step at a gap from a reactive contact. A pair that reacts and parts again many times in one step
     * would do so with no regard to its neighbours. A reaction that is certain has no such cycles.
     */
    public double longestNear(Contact contact, EngineSpecies species, double gap) {
        double strength = contact.law.strength(contact.diffusion);
        double least = LEAST_STEP * (contact.sigma > 0 ? contact.sigma : 2 * species.radius);
        double step = Math.max(gap / 3, Math.max(least, STEP_AT_CONTACT / strength) / refine);
        return Double.isInfinite(strength) ? strength : step * step / (2 * contact.diffusion);
    }

    /** The nearest power of two. Steps of such lengths end together wherever they can. */
    public static double round(double time) {
        return Math.scalb(1.0, Math.getExponent(time * Math.sqrt(2)));
    }

    /** The largest radius of a domain that reaches a membrane with this radius of curvature. */
    public double widestOnCurve(double curvatureRadius) {
        return DOMAIN_ON_CURVE * curvatureRadius / refine;
    }

    /** The same for a domain that lies in the membrane. It errs by a²/24R². */
    public double widestInCurve(double curvatureRadius) {
        return DOMAIN_IN_CURVE * curvatureRadius / refine;
    }

    /** The height of a domain over a sphere, a capsule or a tube. */
    public double highestOverCurve(double curvatureRadius) {
        return LAYER_ON_CURVE * curvatureRadius / refine;
    }

    /** The largest rms step along an axis by a curved membrane. */
    public double longestOnCurve(double curvatureRadius) {
        return STEP_ON_CURVE * curvatureRadius / refine;
    }

    /**
     * The same if the membrane reacts. The chance to rebind in the first step after a release errs by the step over the
     * radius, and that step's share of all reactions is the step times the strength h, until that reaches 1.
     */
    public double longestOnCurve(double curvatureRadius, Contact contact) {
        double strength = contact.law.strength(contact.diffusion);
        if (strength * curvatureRadius * STEP_ON_CURVE * STEP_ON_CURVE <= REBINDING_ON_CURVE
                || Double.isInfinite(strength)) {
            return longestOnCurve(curvatureRadius);
        }
        return Math.max(LEAST_ON_CURVE * curvatureRadius, Math.sqrt(REBINDING_ON_CURVE * curvatureRadius / strength))
                / refine;
    }
}
