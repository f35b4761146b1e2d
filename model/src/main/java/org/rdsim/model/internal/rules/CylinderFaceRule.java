package org.rdsim.model.internal.rules;

import org.rdsim.model.Vector3;
import org.rdsim.model.internal.space.Segment;

/** A cylinder's axis may end on a face, but neither passes through one nor lies in one. */
final class CylinderFaceRule {
    private CylinderFaceRule() {}

    static void check(Scene scene) {
        for (Scene.Rod rod : scene.rods) {
            for (Scene.Sheet sheet : scene.sheets) {
                if (scene.catalog.isSound(rod.surface()) && scene.catalog.isSound(sheet.surface())) {
                    check(scene, rod, sheet);
                }
            }
        }
    }

    private static void check(Scene scene, Scene.Rod rod, Scene.Sheet sheet) {
        for (Vector3 shift : scene.images.touching(sheet.bounds(), rod.bounds())) {
            Segment axis = rod.endless().moved(shift);
            boolean pierces = sheet.endless().isPiercedBy(axis, scene.tolerance);
            if (pierces || sheet.endless().holdsPartOf(axis, scene.tolerance)) {
                String plane = scene.catalog.surfaceName(sheet.surface());
                String help = !pierces
                        ? "lift it off " + plane
                        : rod.ring()
                                ? "it spans a periodic axis, and so is a ring without ends: shorten it, or make those walls reflecting"
                                : "end it on " + plane + " or short of it";
                scene.catalog.faultSurface(
                        rod.surface(),
                        pierces ? "cylinder-through-plane" : "cylinder-in-plane",
                        "",
                        "the axis of " + rod.cylinder().name() + (pierces ? " passes through " : " lies in ") + plane,
                        help);
                return;
            }
        }
    }
}
