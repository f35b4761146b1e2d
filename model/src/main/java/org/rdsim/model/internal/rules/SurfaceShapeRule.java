package org.rdsim.model.internal.rules;

import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;
import org.rdsim.model.internal.layout.Layout;
import org.rdsim.model.internal.space.Segment;
import org.rdsim.model.internal.text.Words;

/** Each plane, box and cylinder is a proper shape by itself, and there are not too many. */
final class SurfaceShapeRule {
    private SurfaceShapeRule() {}

    static void check(Catalog catalog) {
        int faces = 0;
        int cylinders = 0;
        boolean tooMany = false;
        for (int index = 0; index < catalog.draft.surfaces.size(); index++) {
            Surface surface = catalog.draft.surfaces.get(index);
            faces += surface instanceof Surface.Box ? 6 : surface instanceof Surface.Plane ? 1 : 0;
            cylinders += surface instanceof Surface.Cylinder ? 1 : 0;
            if (!tooMany && (faces > Limits.FACES || cylinders > Limits.CYLINDERS)) {
                tooMany = true;
                String limit = faces > Limits.FACES
                        ? Words.count(Limits.FACES) + " rectangles, of which a box has six"
                        : Words.count(Limits.CYLINDERS) + " cylinders";
                catalog.faultSurface(index, "limit", "", surface.name() + " is past the limit of " + limit, null);
            }
            // A plane that spans the world takes its shape from it, and so would repeat the world's fault.
            boolean judged = !tooMany && (catalog.worldSound || !(surface instanceof Surface.Plane));
            if (!judged || !isSound(catalog, surface, "surfaces/" + index) || !catalog.worldSound) {
                catalog.discard(index);
            }
        }
    }

    private static boolean isSound(Catalog catalog, Surface surface, String path) {
        String name = surface.name();
        if (surface instanceof Surface.Plane plane) {
            boolean sound = Values.point(catalog, plane.corner(), path + "/corner", "the corner of " + name);
            sound &= Values.size(catalog, plane.u().length(), path + "/u", "the length of edge u of " + name);
            sound &= Values.size(catalog, plane.v().length(), path + "/v", "the length of edge v of " + name);
            return sound && isSquare(catalog, plane, path);
        } else if (surface instanceof Surface.Box box) {
            return Values.corners(catalog, box.from(), box.to(), path, name);
        } else if (surface instanceof Surface.Cylinder cylinder) {
            boolean sound = Values.point(catalog, cylinder.from(), path + "/from", "the start of " + name);
            sound &= Values.point(catalog, cylinder.to(), path + "/to", "the end of " + name);
            sound = sound && Values.size(catalog, Segment.of(cylinder).length(), path + "/to", "the length of " + name);
            return Values.size(catalog, cylinder.radius(), path + "/radius", "the radius of " + name) && sound;
        }
        return true;
    }

    private static boolean isSquare(Catalog catalog, Surface.Plane plane, String path) {
        Vector3 along = plane.u().unit();
        double cosine = along.dot(plane.v().unit());
        if (Math.abs(cosine) <= Layout.SAME) {
            return true;
        }
        double skew = Math.toDegrees(Math.asin(Math.min(1, Math.abs(cosine))));
        Vector3 square = plane.v().minus(along.times(along.dot(plane.v())));
        catalog.faults.add(
                "skew-plane",
                path + "/v",
                "the edges u and v of " + plane.name() + " must be at right angles, but are " + Words.number(skew)
                        + " degrees off",
                skew < 0.01
                        ? "write the edges with sqrt, sin and cos, not with rounded numbers"
                        : skew < 89 ? "v = " + Values.shown(square) + " would be at right angles to u" : null);
        return false;
    }
}
