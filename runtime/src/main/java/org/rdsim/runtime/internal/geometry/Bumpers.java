package org.rdsim.runtime.internal.geometry;

/** Things beside the surfaces that a flight bounces off. */
public interface Bumpers {
    /**
     * The least part of {@code way} below {@code limit} after which a flight from {@code at} hits something, with that
     * thing's outward direction in {@code normal}; otherwise {@code limit}, with {@code normal} untouched.
     */
    double firstHit(Spot at, Vec way, double limit, Vec normal);

    /** The part of {@code way} after which a point at {@code offset} from a ball's centre enters it, or infinity. */
    static double entry(Vec offset, Vec way, double radius) {
        double approach = -offset.dot(way);
        double outside = offset.dot(offset) - radius * radius;
        double discriminant = approach * approach - way.dot(way) * outside;
        return approach <= 0 || discriminant <= 0
                ? Double.POSITIVE_INFINITY
                : Math.max(0, outside / (approach + Math.sqrt(discriminant)));
    }
}
