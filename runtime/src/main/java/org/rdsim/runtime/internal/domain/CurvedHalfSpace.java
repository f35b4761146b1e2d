package org.rdsim.runtime.internal.domain;

import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.RoundMembrane;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * Maps the bulk about a point of a sphere, a capsule or a tube onto the half space over a plane. At the distance r the
 * membrane leaves the part 1 − βr of a half sphere open. Each such cap goes, with even density, to the half sphere of
 * the radius ρ that has the same resistance to diffusion from contact: 1/ρ = 1/r − β ln(r/σ). That is exact to first
 * order in βr, but for the clock.
 */
@SuppressWarnings("NullAway.Init") // Set before use.
final class CurvedHalfSpace {
    /** No domain reaches farther than this over |β|. */
    static final double REACH = 0.02;

    /** A domain may reach this many times as far as its flat image. */
    static final double WIDENING = 1.08;

    private final Vec probe = new Vec();
    private final Vec up = new Vec();
    private final Vec aside = new Vec();
    private RoundMembrane membrane;
    private double side;
    private double sigma;
    private double bend;

    void set(RoundMembrane round, Position at, double itsSide, double contact) {
        membrane = round;
        side = itsSide;
        sigma = contact;
        bend = side * round.bends(at) / (4 * round.radius);
    }

    /** The largest ρ allowed, when approximations are refined this many times. A capsule's end may be near. */
    static double widest(RoundMembrane round, double refine) {
        return REACH * 2 * round.radius / refine;
    }

    /** Turns the way from a point of the membrane to a bulk point into its flat image. */
    void flatten(Position from, Vec way) {
        double distance = way.length();
        double cosine = split(from, way) / distance;
        double rim = rim(from, distance);
        double flat = 1 / (1 / distance - bend * Math.log(distance / sigma));
        join(flat, Math.max(0, (cosine - rim) / (1 - rim)), way);
    }

    /** The inverse of {@link #flatten}, which gives the bulk point itself. */
    void place(Position from, Vec way, double skin, Position out) {
        double flat = way.length();
        double distance = flat;
        for (int i = 0; i < 3; i++) {
            distance = 1 / (1 / flat + bend * Math.log(distance / sigma));
        }
        double cosine = Math.abs(split(from, way)) / flat;
        double rim = rim(from, distance);
        out.structure = null;
        out.set(from).add(join(distance, rim + (1 - rim) * cosine, way));
        // The rim is known only to second order.
        double lack = 3 * skin - depth(out);
        out.addScaled(up, lack > 0 ? 1.1 * lack : 0);
    }

    /** How many times longer than in its flat image a particle takes for a step at about the distance ρ. */
    double slowing(double flat) {
        return 1 - 2 * bend * flat * (1 + 2 * Math.log(flat / sigma));
    }

    /** Sets {@link #up} and the unit vector {@link #aside}, and gives the way's height. */
    private double split(Position from, Vec way) {
        membrane.normal(from, up).scale(side);
        if (aside.set(way).flatten(up).length() > 1e-9 * sigma) {
            aside.normalize();
        } else {
            aside.setNormalTo(up);
        }
        return way.dot(up);
    }

    private Vec join(double distance, double cosine, Vec out) {
        return out.setScaled(up, distance * cosine)
                .addScaled(aside, distance * Math.sqrt(Math.max(0, 1 - cosine * cosine)));
    }

    /** The sine of the angle by which the membrane has risen at a distance, towards {@link #aside}. */
    private double rim(Position from, double distance) {
        return -depth(probe.set(from).addScaled(aside, distance)) / distance;
    }

    private double depth(Vec point) {
        return side * membrane.convexDepth(membrane.offset(point, probe));
    }
}
