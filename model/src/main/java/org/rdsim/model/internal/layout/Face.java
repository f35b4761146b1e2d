package org.rdsim.model.internal.layout;

import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;

/**
 * One rectangle of a plane or a box.
 *
 * @param surface its surface's index in the model
 */
public record Face(int surface, Vector3 corner, Vector3 u, Vector3 v, Surface.Sides sides) {
    /** The unit vector that the front faces. */
    public Vector3 normal() {
        return u.cross(v).unit();
    }

    public Vector3 center() {
        return corner.plus(u.plus(v).times(0.5));
    }

    public double area() {
        return u.cross(v).length();
    }

    /** The corners in order round the rim; edge {@code i} runs from corner {@code i} to the next. */
    public Vector3 vertex(int index) {
        return switch (index & 3) {
            case 0 -> corner;
            case 1 -> corner.plus(u);
            case 2 -> corner.plus(u).plus(v);
            default -> corner.plus(v);
        };
    }
}
