package org.rdsim.runtime.internal.geometry;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.rdsim.model.internal.geometry.Bounds;
import org.rdsim.model.internal.geometry.RoundBody;
import org.rdsim.model.internal.geometry.RoundShape;
import org.rdsim.runtime.internal.greens.RandomStream;

/** A sphere, a capsule or a tube. Its facets are its side and its two ends, and its front is its inside. */
public final class RoundMembrane extends CurvedMembrane {
    /** The other facets are -1 and 1, the signs of their ends along the axis. */
    private static final int SIDE = 0;

    /** A way that is this nearly round the side stays on it; rounding would pass it to and fro over the rim. */
    private static final double GRAZING = 1e-12;

    /** The radius of curvature of a lid's rim, as a part of the tube's. */
    private static final double RIM = MeshCreases.sharpening(Math.PI / 2);

    private final RoundShape shape;
    private final RoundBody body;
    private final Vec axis;
    public final double radius;

    /** Half the length of the side: 0 for a sphere, and infinite for a tube without ends. */
    private final double half;

    private final boolean lids;
    private final RoundMirror mirror;

    RoundMembrane(int index, RoundShape shape, Space space) {
        super(index, shape, Vec.of(shape.body().from().plus(shape.body().to()).times(0.5)), space);
        this.shape = shape;
        body = shape.body();
        axis = Vec.of(body.axis());
        radius = body.radius();
        half = body.ends() == RoundBody.Ends.NONE ? Double.POSITIVE_INFINITY : body.length() / 2;
        lids = body.ends() == RoundBody.Ends.LIDS;
        mirror = new RoundMirror(axis, radius, half, lids, 2 * space.skin);
    }

    private RoundMembrane(RoundMembrane original, double depth) {
        super(original.index, original.shape, original.center, original.space);
        shape = original.shape;
        body = original.body;
        axis = original.axis;
        radius = original.radius - depth;
        half = original.half;
        lids = original.lids;
        mirror = original.mirror;
    }

    public boolean isSphere() {
        return half == 0;
    }

    /** In how many directions it bends at one of its points. */
    public int bends(Position at) {
        return facet(at, offset(at, new Vec())) == SIDE ? 1 : lids ? 0 : 2;
    }

    /** How deep the layer inside may be, for no lid to lie in another's. */
    public double deepestLayer() {
        return lids ? Math.min(radius, half) : radius;
    }

    /** Moves one of its points as a point at this depth under it would go by {@code way}, keeping its depth. */
    public void walkAtDepth(Position at, double depth, Vec way) {
        if (bends(at) == 0) {
            walk(at, way, null);
            return;
        }
        Vec normal = normal(at, new Vec());
        at.addScaled(normal, depth);
        RoundMembrane parallel = new RoundMembrane(this, depth);
        parallel.walk(at, way, null);
        at.addScaled(parallel.normal(at, normal), -depth);
        at.structure = this;
    }

    /** On a sphere of radius R, a disc of radius a holds a particle 1 + a²/24R² times as long as a flat one. */
    @Override
    public double slowing(double discRadius) {
        return half == 0 ? 1 + discRadius * discRadius / (24 * radius * radius) : 1;
    }

    /** With its {@link #slowing} a sphere errs at the fourth order, and a tube without ends not at all. */
    @Override
    public double discScale(Position at) {
        return half == Double.POSITIVE_INFINITY ? 1000 * radius : half == 0 ? 2.5 * radius : radius;
    }

    @Override
    public double measure() {
        return body.area();
    }

    @Override
    double halfExtent(int worldAxis) {
        double along = axis.get(worldAxis);
        return span(half, along) + (lids ? radius * Math.sqrt(Math.max(0, 1 - along * along)) : radius);
    }

    @Override
    double leastCurvatureRadius() {
        return radius;
    }

    @Override
    public double curvatureRadius(Position at) {
        return radius;
    }

    /** Inside, the rim of a lid is a right angle, which mirrors exactly. */
    @Override
    public double roomByEdges(Vec offset, double part, double most) {
        if (!lids || convexDepth(offset) >= 0) {
            return most;
        }
        double along = offset.dot(axis);
        double aside = Math.sqrt(Math.max(0, offset.dot(offset) - along * along)) - radius;
        double past = Math.abs(along) - half;
        return Math.min(most, Math.max(Math.sqrt(aside * aside + past * past), part * RIM * radius));
    }

    /** A tube unrolls flat but for the rims of its lids. */
    @Override
    public double smoothRadius(Position at) {
        if (!lids) {
            return Double.POSITIVE_INFINITY;
        }
        Vec offset = offset(at, new Vec());
        double toLid = half - Math.abs(offset.dot(axis));
        return Math.max(toLid, radius - offset.flatten(axis).length());
    }

    /** The distance to it; negative outside. */
    @Override
    public double convexDepth(Vec offset) {
        if (half == 0) {
            return radius - offset.length();
        }
        double along = offset.dot(axis);
        double foot = lids ? along : clamp(along, half);
        double dx = offset.x - foot * axis.x;
        double dy = offset.y - foot * axis.y;
        double dz = offset.z - foot * axis.z;
        double underSide = radius - Math.sqrt(dx * dx + dy * dy + dz * dz);
        if (!lids) {
            return underSide;
        }
        double underLid = half - Math.abs(along);
        return underSide < 0 && underLid < 0
                ? -Math.sqrt(underSide * underSide + underLid * underLid)
                : Math.min(underSide, underLid);
    }

    @Override
    public double distance(Vec offset) {
        return Math.abs(convexDepth(offset));
    }

    @Override
    public double height(Vec offset, double reach) {
        double depth = convexDepth(offset);
        return Math.abs(depth) < reach ? depth : Double.NaN;
    }

    @Override
    public void measureFrom(Vec offset, Proximity out) {
        double depth = convexDepth(offset);
        out.distance = Math.abs(depth);
        out.curvatureRadius = radius;
        out.side = depth >= 0 ? 1 : -1;
    }

    @Override
    public Vec project(Vec offset) {
        return project(offset, 0);
    }

    private Vec project(Vec offset, double offRim) {
        double along = offset.dot(axis);
        double foot = clamp(along, lids ? half * (1 - offRim) : half);
        double off = offset.addScaled(axis, lids ? -along : -foot).length();
        if (lids && off < radius && half - Math.abs(along) < radius - off) {
            return offset.scale(Math.min(1, radius * (1 - offRim) / off)).addScaled(axis, Math.copySign(half, along));
        }
        if (off < 1e-12 * radius) {
            off = offset.setNormalTo(axis).length();
        }
        return offset.scale(radius / off).addScaled(axis, foot);
    }

    @Override
    public void snap(Position point, Vec scratch) {
        point.addScaled(offset(point, scratch), -1).add(project(scratch, OFF_EDGE));
    }

    /** The facet of a point at this offset. */
    private int facet(Position at, Vec offset) {
        double along = offset.dot(axis);
        double past = Math.abs(along) - half;
        int end = along < 0 ? -1 : 1;
        if (half == 0) {
            return end;
        }
        if (lids && past > -space.tolerance) {
            double underSide = radius - Math.sqrt(Math.max(0, offset.dot(offset) - along * along));
            past += Math.abs(underSide);
        }
        return Math.abs(past) < 100 * space.skin ? (at.facet == SIDE ? SIDE : end) : past > 0 ? end : SIDE;
    }

    /** Turns an offset into the unit vector from the axis, or from the centre of a round end. */
    private Vec radial(int facet, Vec offset) {
        return (facet == SIDE ? offset.flatten(axis) : offset.addScaled(axis, -facet * half)).normalize();
    }

    @Override
    public Vec normal(Position at, Vec out) {
        int facet = facet(at, offset(at, out));
        return lids && facet != SIDE
                ? out.setScaled(axis, -facet)
                : radial(facet, out).scale(-1);
    }

    @Override
    public void advance(Position at, Vec velocity, double time, @Nullable Vec carried) {
        Vec radial = offset(at, new Vec());
        int facet = facet(at, radial);
        at.facet = facet;
        if (lids && facet != SIDE) {
            at.addScaled(velocity, time);
            return;
        }
        Vec round = new Vec().set(velocity).flatten(radial(facet, radial));
        if (facet == SIDE) {
            at.addScaled(axis, velocity.dot(axis) * time);
            round.flatten(axis);
        }
        double speed = round.length();
        if (speed == 0 || time == 0) {
            return;
        }
        round.scale(1 / speed);
        double sine = Math.sin(speed * time / radius);
        double halfSine = Math.sin(speed * time / radius / 2);
        double sag = 2 * halfSine * halfSine;
        at.addScaled(round, radius * sine).addScaled(radial, -radius * sag);
        Vec turn = radial.scale(-sine).addScaled(round, -sag);
        velocity.addScaled(turn, velocity.dot(round));
        if (carried != null) {
            carried.addScaled(turn, carried.dot(round));
        }
    }

    @Override
    void tryEdges(Position at, Vec way, BitSet homes, Hit hit, Vec offset) {
        if (half == 0 || half == Double.POSITIVE_INFINITY) {
            return;
        }
        int facet = facet(at, offset(at, offset));
        at.facet = facet;
        double along = offset.dot(axis);
        double climb = way.dot(axis);
        if (facet == SIDE) {
            int end = climb < 0 ? -1 : 1;
            if (climb * climb > GRAZING * GRAZING * way.dot(way) && hit.takes((end * half - along) / climb)) {
                Vec outward = new Vec().setScaled(axis, end);
                Position arrival = new Position().copy(at);
                advance(arrival, new Vec().set(way), hit.part, null);
                hit.setSeam(
                        outward, lids ? radial(SIDE, offset(arrival, offset)).scale(-1) : outward, this, end);
            }
        } else if (lids) {
            if (hit.takes(RoundMirror.exit(offset.flatten(axis), way, radius))) {
                hit.setSeam(offset.addScaled(way, hit.part).normalize(), new Vec().setScaled(axis, -facet), this, SIDE);
            }
        } else {
            // The height over the equator goes as a cosine along a great circle.
            double length = way.length();
            double angle = Math.atan2(Math.max(0, facet * along - half), -facet * radius * climb / length);
            if (hit.takes(angle * radius / length)) {
                hit.setSeam(axis, axis, this, SIDE);
            }
        }
    }

    /** Offers a seam that turns nothing, where a way has left its tangent by {@code sag}. */
    void limitSag(Position at, Vec way, double sag, Hit hit) {
        if (hit.takes(Math.sqrt(2 * sag * radius / way.dot(way)))) {
            hit.setSeam(axis, axis, this, at.facet);
        }
    }

    @Override
    void tryHit(Vec offset, Vec way, Hit hit) {
        if (half == 0) {
            double approach = -offset.dot(way);
            double outside = offset.dot(offset) - 1.000001 * radius * radius;
            if (outside > 0 && (approach < 0 || approach * approach < outside * way.dot(way))) {
                return;
            }
        }
        double depth = convexDepth(offset);
        double clear = Math.abs(depth) - 3 * space.skin;
        if (clear <= 0 || clear * clear < way.dot(way)) {
            double side = depth >= 0 ? 1 : -1;
            Vec normal = new Vec();
            if (hit.takes(
                    side > 0 ? mirror.fromInside(offset, way, normal) : mirror.fromOutside(offset, way, normal))) {
                hit.setMirror(this, side, normal);
            }
        }
    }

    @Override
    void tryHitFromInside(Vec offset, Vec way, Hit hit) {
        Vec normal = new Vec();
        if (convexDepth(normal.set(offset).add(way)) <= space.tolerance
                && way.dot(way) > 0
                && hit.takes(mirror.fromInside(offset, way, normal))) {
            hit.setMirror(this, 1, normal);
        }
    }

    @Override
    public double sphereRadius() {
        return isSphere() ? radius : 0;
    }

    @Override
    public double openShare(Position at, double side, double reach) {
        if (reach > radius / 2 || smoothRadius(at) < reach) {
            return super.openShare(at, side, reach);
        }
        return 1 - side * reach * bends(at) / (4 * radius);
    }

    @Override
    public UniformSampler sampler(@Nullable Bounds block) {
        return new UniformSampler() {
            @Override
            public double measure() {
                return body.area();
            }

            /** On a round end, as on the side, equal lengths of the axis have equal areas (Archimedes). */
            @Override
            public void draw(RandomStream random, Vec out) {
                double along = (2 * random.uniform() - 1) * body.area() / (4 * Math.PI * radius);
                double past = Math.max(0, Math.abs(along) - half);
                double off = lids
                        ? Math.sqrt(radius * Math.max(0, radius - 2 * past))
                        : Math.sqrt(Math.max(0, radius * radius - past * past));
                double angle = 2 * Math.PI * random.uniform();
                Vec across = new Vec().setNormalTo(axis);
                out.setCross(axis, across)
                        .scale(off * Math.sin(angle))
                        .addScaled(across, off * Math.cos(angle))
                        .addScaled(axis, lids ? clamp(along, half) : along)
                        .add(center);
            }
        };
    }
}
