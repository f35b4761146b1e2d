package org.rdsim.runtime.internal.brownian;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Contact;
import org.rdsim.runtime.internal.geometry.Hit;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.PeriodicImage;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Tracer;
import org.rdsim.runtime.internal.geometry.Vec;
import org.rdsim.runtime.internal.greens.RandomStream;

/**
 * One Gaussian move of a lone bulk particle, which membranes mirror and which reacts with them by the {@link
 * ContactLaw}. At a plane that is the exact Green's function, for any rate and any time. At any shape it keeps the even
 * density and the flux that goes with it.
 */
public final class MirroredMove {
    /** No move is longer than this many rms lengths along an axis. One in 7,000 would be, and is drawn again. */
    public static final double REACH = 4.5;

    /** Gives back the variance that those moves would have had. */
    private static final double WIDENED = 1.00049;

    private static final BitSet NO_SEAMS = new BitSet();

    /** Gives the contact with one side of a membrane, or with the side 0 that with both together. */
    @FunctionalInterface
    public interface ContactSource {
        Contact with(Membrane membrane, double side);
    }

    /** Where the last move ended. */
    public final Position end = new Position();

    /** What it reacts with, if anything, and after what part of its time. */
    public @Nullable Contact contact;

    public double moment;

    /** Cleared by an owner that knows that no contact has near misses. */
    public boolean nearMisses = true;

    private final Tracer tracer;

    private final RandomStream random;
    private final ContactSource contacts;
    private final List<Membrane> touched = new ArrayList<>();
    private final Vec start = new Vec();
    private final Position foot = new Position();
    private final Position probe = new Position();
    private final Vec way = new Vec();
    private final Vec left = new Vec();
    private final Vec offset = new Vec();
    private final Hit hit = new Hit();
    private double spread;
    private double diffusion;
    private double radius;

    public MirroredMove(Tracer tracer, RandomStream random, ContactSource contacts) {
        this.tracer = tracer;

        this.random = random;
        this.contacts = contacts;
    }

    /** Draws a displacement with this rms length along an axis, and none longer than {@code radius}. */
    public static Vec draw(RandomStream random, double spread, double radius, Vec out) {
        do {
            out.set(random.gaussian(), random.gaussian(), random.gaussian()).scale(WIDENED * spread);
        } while (out.dot(out) >= radius * radius);
        return out;
    }

    /** Moves from a point by a displacement that {@link #draw} gave for this spread and radius. */
    public void make(
            Position from,
            Vec displacement,
            PeriodicImage[] near,
            double itsSpread,
            double itsRadius,
            double itsDiffusion) {
        spread = itsSpread;
        radius = itsRadius;
        diffusion = itsDiffusion;
        contact = null;
        moment = 1;
        way.set(displacement);
        start.set(from);
        end.copy(from);
        touched.clear();

        for (double rest = 1; ; ) {
            tracer.findMirror(end, left.setScaled(way, rest), near, hit);
            end.addScaled(left, hit.part);
            if (hit.part >= 1) {
                break;
            }
            rest *= 1 - hit.part;
            hit.pass(end);
            Membrane membrane = Objects.requireNonNull(hit.membrane);
            Contact met = contacts.with(membrane, hit.side);
            if (met.reacts()) {
                touched.add(membrane);
                double speed = hit.across(way);
                if (met.law.reactsOnCollision(speed, spread, diffusion, random)) {
                    react(met, membrane, hit.side, speed * (1 - rest), 1 - rest);
                    return;
                }
            }
            hit.turn(way);
        }
        for (int i = 0; nearMisses && i < near.length && contact == null; i++) {
            if (near[i].structure() instanceof Membrane membrane
                    && contacts.with(membrane, 0).law.hasNearMisses(spread, diffusion)
                    && !touched.contains(membrane)) {
                tryNearMiss(near[i], membrane);
            }
        }
    }

    private void tryNearMiss(PeriodicImage image, Membrane membrane) {
        double mark = random.uniform();
        // The law's factor for the path touching the membrane at all, from bounds that need no search in a mesh.
        if (!membrane.isFlat()
                && Math.log(mark) * spread * spread
                        > -2
                                * membrane.clearance(image.offset(start, offset))
                                * membrane.clearance(image.offset(end, offset))) {
            return;
        }
        double before = membrane.height(image.offset(start, offset), radius);
        double after = Double.isNaN(before) ? before : membrane.height(image.offset(end, offset), radius);
        if (before * after > 0) {
            Contact met = contacts.with(membrane, Math.signum(before));
            if (mark < met.law.onNearMiss(Math.abs(before), Math.abs(after), spread, diffusion)) {
                react(met, membrane, Math.signum(before), Math.abs(before), 1);
            }
        }
    }

    /**
     * Ends the move at contact, as far along the membrane as the particle diffuses until the moment of the reaction.
     */
    private void react(Contact met, Membrane membrane, double side, double before, double flown) {
        boolean atOnce = Double.isInfinite(met.law.strength(diffusion)) && before < 1e-3 * spread;
        moment = atOnce ? 0 : met.law.drawMoment(before, spread, diffusion, random);
        contact = met;
        foot.set(end);
        foot.structure = membrane;
        membrane.snap(foot, offset);
        if (flown == 1) {
            settleAt(membrane, side);
        }
        tracer.fold(foot, foot.tangent(way).scale(Math.sqrt(moment) - flown), NO_SEAMS);
        if (!membrane.isFlat()
                || tracer.reach(
                        probe.copy(end),
                        offset.setDifference(foot, end).flatten(membrane.normal(foot, left)),
                        NO_SEAMS)) {
            settleAt(membrane, side);
        }
    }

    private void settleAt(Membrane membrane, double side) {
        if (membrane.isOpenAt(foot, side) && offset.setDifference(foot, start).length() < radius) {
            membrane.lift(end.copy(foot), side, offset);
        }
    }
}
