package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.internal.geometry.CurvedShape;

/**
 * A membrane of smooth facets that meet in edges. Its particles move along geodesics, which keeps an even density even.
 * Bulk particles keep two skins from it, so that where it lies in a wall they meet it first.
 */
public abstract sealed class CurvedMembrane extends Membrane permits RoundMembrane, MeshMembrane {
    static final BitSet NO_HOMES = new BitSet();

    /** A point on an edge is moved into its facet by this part of the facet's size, so that it has one normal. */
    static final double OFF_EDGE = 1e-7;

    private static final int MOST_EDGES = 10_000_000;
    private static final int MOST_SHOTS = 8;
    private static final int SPOKES = 8;
    private static final double NEARLY_STRAIGHT = 1.01;

    CurvedMembrane(int index, CurvedShape shape, Vec center, Space space) {
        super(index, shape.index(), center, space, shape.sides(), false);
    }

    /** The least {@link Proximity#curvatureRadius} anywhere. */
    abstract double leastCurvatureRadius();

    /** The {@link Proximity#curvatureRadius} at one of its points. */
    public abstract double curvatureRadius(Position at);

    @Override
    public double discScale(Position at) {
        return curvatureRadius(at);
    }

    /**
     * How far a bulk point's move may reach, up to {@code most}: to any sharp edge, or over it by this part of the
     * edge's own radius of curvature.
     */
    public double roomByEdges(Vec offset, double part, double most) {
        return most;
    }

    /** The same for a move of one of its own points, and the sharp corners. */
    public double roomByCorners(Position at, double part, double most) {
        return most;
    }

    /** How many times longer than in a plane a particle stays in a disc of this radius. */
    public double slowing(double discRadius) {
        return 1;
    }

    @Override
    public final boolean isFlat() {
        return false;
    }

    @Override
    public final @Nullable Vec discNormal(Position middle, double radius, Vec scratch) {
        return null;
    }

    @Override
    public final Vec tangent(Position at, Vec vector) {
        return vector.flatten(normal(at, new Vec()));
    }

    @Override
    public final Vec along(Position at, double first, double second, Vec out) {
        Vec normal = normal(at, new Vec());
        Vec one = new Vec().setNormalTo(normal);
        return out.setCross(normal, one).scale(second).addScaled(one, first);
    }

    @Override
    public final boolean isOpenAt(Position at, double side) {
        return isOpen(side)
                && space.isWithinWalls(
                        normal(at, new Vec()).scale(side * 2 * space.tolerance).add(at));
    }

    /** Moves one of its points along a geodesic, which rims mirror. The way, and {@code carried}, turn with it. */
    public final void walk(Position at, Vec way, @Nullable Vec carried) {
        Hit hit = new Hit();
        Vec left = new Vec();
        Vec scratch = new Vec();
        double rest = 1;
        for (int edges = 0; edges < MOST_EDGES; edges++) {
            hit.clear();
            tryEdges(at, left.setScaled(way, rest), NO_HOMES, hit, scratch);
            advance(at, way, rest * hit.part, carried);
            if (hit.part >= 1) {
                snap(at, scratch);
                return;
            }
            rest *= 1 - hit.part;
            hit.pass(at);
            hit.turn(way);
            if (carried != null) {
                hit.turn(carried);
            }
        }
        throw new IllegalStateException("a walk from " + at + " does not end");
    }

    /**
     * Finds the shortest geodesic between two of its points, by shooting. Round a sharp corner there may be several, so
     * other directions are tried if the first is far from straight.
     *
     * @param way is set to it, as it leaves the first point
     * @param arrival is set to its unit direction at the second
     */
    void findGeodesic(Position from, Position to, Vec way, Vec arrival) {
        Vec chord = space.between(from, to, new Vec());
        double straight = chord.length();
        if (tangent(from, way.set(chord)).length() <= 1e-6 * straight) {
            along(from, 1, 0, way);
        }
        arrival.set(way.normalize());
        Vec ahead = new Vec().set(way);
        if (way.scale(straight).length() == 0
                || shoot(from, chord, way, arrival) < NEARLY_STRAIGHT * straight
                || smoothRadius(from) > way.length()) {
            return;
        }
        Vec aside = new Vec().setCross(normal(from, new Vec()), ahead);
        Vec other = new Vec();
        Vec otherArrival = new Vec();
        for (int spoke = 1; spoke < SPOKES; spoke++) {
            double angle = 2 * Math.PI * spoke / SPOKES;
            other.setScaled(ahead, straight * Math.cos(angle)).addScaled(aside, straight * Math.sin(angle));
            if (shoot(from, chord, other, otherArrival) < way.length()) {
                way.set(other);
                arrival.set(otherArrival);
            }
        }
    }

    /**
     * Corrects a way until it ends {@code chord} from its start, and gives its length. One that fails grows by its
     * miss.
     */
    private double shoot(Position from, Vec chord, Vec way, Vec arrival) {
        Vec normal = normal(from, new Vec());
        Vec miss = new Vec();
        Vec sideways = new Vec();
        Position end = new Position();
        for (int shot = 1; ; shot++) {
            walk(end.copy(from), arrival.set(way), null);
            double length = way.length();
            arrival.normalize();
            double missed = miss.set(chord).add(from).addScaled(end, -1).length();
            if (missed < 1e-8 * length + space.skin) {
                return length;
            }
            double ahead = miss.dot(arrival);
            double aside = miss.dot(sideways.setCross(normal(end, sideways), arrival));
            if (shot == MOST_SHOTS || Math.hypot(length + ahead, aside) < 1e-6 * length) {
                return way.scale(1 + 2 * missed / length).length();
            }
            sideways.setCross(normal, way);
            way.scale(1 + ahead / length).addScaled(sideways, aside / length);
        }
    }

    @Override
    public final double leastOpenShare(Position at, double radius) {
        double part = radius / curvatureRadius(at);
        return part < 0.5 && smoothRadius(at) >= radius ? 1 - part : 0.25;
    }

    /** One less the mean sine of the angle by which the membrane rises towards that side, at that radius. */
    @Override
    public double openShare(Position at, double side, double radius) {
        Vec normal = normal(at, new Vec());
        Vec way = new Vec();
        Position end = new Position();
        double rise = 0;
        for (int spoke = 0; spoke < SPOKES; spoke++) {
            double angle = 2 * Math.PI * spoke / SPOKES;
            walk(end.copy(at), along(at, radius * Math.cos(angle), radius * Math.sin(angle), way), null);
            rise += end.addScaled(at, -1).dot(normal) / Math.max(space.skin, end.length());
        }
        return 1 - side * rise / SPOKES;
    }
}
