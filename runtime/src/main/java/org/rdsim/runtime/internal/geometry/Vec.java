package org.rdsim.runtime.internal.geometry;

import org.rdsim.model.Vector3;

/** A mutable vector, for code that must not allocate. Each operation changes it and returns it. */
public class Vec {
    public double x;
    public double y;
    public double z;

    public static Vec of(Vector3 value) {
        return new Vec().set(value.x(), value.y(), value.z());
    }

    public final Vec set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    public final Vec set(Vec other) {
        return set(other.x, other.y, other.z);
    }

    public final Vec setScaled(Vec other, double factor) {
        return set(other.x * factor, other.y * factor, other.z * factor);
    }

    public final Vec setDifference(Vec to, Vec from) {
        return set(to.x - from.x, to.y - from.y, to.z - from.z);
    }

    public final Vec setCross(Vec a, Vec b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    /** Becomes some unit vector at right angles to the unit vector {@code axis}. */
    public final Vec setNormalTo(Vec axis) {
        return (Math.abs(axis.x) < 0.6 ? set(0, axis.z, -axis.y) : set(axis.y, -axis.x, 0)).normalize();
    }

    public final Vec add(Vec other) {
        return set(x + other.x, y + other.y, z + other.z);
    }

    public final Vec addScaled(Vec other, double factor) {
        return set(x + other.x * factor, y + other.y * factor, z + other.z * factor);
    }

    public final Vec scale(double factor) {
        return set(x * factor, y * factor, z * factor);
    }

    public final Vec normalize() {
        return scale(1 / length());
    }

    /** Loses its component along the unit vector {@code axis}. */
    public final Vec flatten(Vec axis) {
        return addScaled(axis, -dot(axis));
    }

    /** Is reflected in the plane with the unit normal {@code normal}. */
    public final Vec mirror(Vec normal) {
        return addScaled(normal, -2 * dot(normal));
    }

    public final double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public final double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    public final double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    /** Whether this unit vector follows x, y or z. */
    public final boolean isAligned() {
        return Math.abs(x) + Math.abs(y) + Math.abs(z) < 1 + 1e-12;
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ", " + z + ")";
    }
}
