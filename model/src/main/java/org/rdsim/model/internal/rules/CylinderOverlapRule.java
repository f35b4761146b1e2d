package org.rdsim.model.internal.rules;

import org.rdsim.model.Vector3;
import org.rdsim.model.internal.text.Words;

/** A cylinder overlaps neither another nor its own periodic image. */
final class CylinderOverlapRule {
    private CylinderOverlapRule() {}

    static void check(Scene scene) {
        for (int later = 0; later < scene.rods.size(); later++) {
            Scene.Rod rod = scene.rods.get(later);
            for (int earlier = 0; earlier <= later && scene.catalog.isSound(rod.surface()); earlier++) {
                if (scene.catalog.isSound(scene.rods.get(earlier).surface())) {
                    check(scene, scene.rods.get(earlier), rod);
                }
            }
        }
    }

    private static void check(Scene scene, Scene.Rod earlier, Scene.Rod later) {
        boolean itself = earlier.surface() == later.surface();
        double contact = earlier.cylinder().radius() + later.cylinder().radius();
        for (Vector3 shift : scene.images.touching(earlier.bounds(), later.bounds())) {
            Vector3 across = later.ring() ? shift.cross(later.axis().run().unit()) : shift;
            if (itself && across.length() <= 5 * scene.tolerance) {
                continue;
            }
            double apart = earlier.axis().distanceTo(later.axis().moved(shift));
            if (apart < contact - scene.tolerance) {
                scene.catalog.faultSurface(
                        later.surface(),
                        "cylinders-overlap",
                        "",
                        later.cylinder().name() + " overlaps "
                                + (itself
                                        ? "its own periodic image"
                                        : earlier.cylinder().name())
                                + (apart <= scene.tolerance
                                        ? ": their axes meet"
                                        : ": their axes come within " + Words.length(apart)),
                        "keep the axes at least " + Words.length(contact) + " apart");
                return;
            }
        }
    }
}
