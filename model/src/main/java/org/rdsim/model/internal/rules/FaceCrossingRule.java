package org.rdsim.model.internal.rules;

import org.rdsim.model.Vector3;
import org.rdsim.model.internal.space.Rectangle;

/** Faces may touch at their rims, but do not cut through or overlap each other. */
final class FaceCrossingRule {
    private FaceCrossingRule() {}

    static void check(Scene scene) {
        for (Scene.Sheet later : scene.sheets) {
            for (Scene.Sheet earlier : scene.sheets) {
                if (earlier.surface() == later.surface() || !scene.catalog.isSound(later.surface())) {
                    break;
                } else if (scene.catalog.isSound(earlier.surface())) {
                    check(scene, earlier, later);
                }
            }
        }
    }

    private static void check(Scene scene, Scene.Sheet earlier, Scene.Sheet later) {
        for (Vector3 shift : scene.images.touching(earlier.bounds(), later.bounds())) {
            Rectangle image = later.endless().moved(shift);
            boolean overlap = earlier.endless().overlaps(image, scene.tolerance);
            if (overlap || earlier.endless().cuts(image, scene.tolerance)) {
                scene.catalog.faultSurface(
                        later.surface(),
                        overlap ? "faces-overlap" : "faces-cut",
                        "",
                        scene.catalog.surfaceName(later.surface())
                                + (overlap ? " lies on top of " : " cuts through ")
                                + scene.catalog.surfaceName(earlier.surface())
                                + (overlap && shift.length() > 0 ? ", across a periodic wall" : ""),
                        overlap
                                ? "move them apart; two surfaces cannot share an area"
                                : "surfaces may meet only at a rim: end one at the other, or split it in two there");
                return;
            }
        }
    }
}
