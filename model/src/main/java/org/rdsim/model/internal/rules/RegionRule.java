package org.rdsim.model.internal.rules;

import org.rdsim.model.Region;

/** A region encloses some space. */
final class RegionRule {
    private RegionRule() {}

    static void check(Catalog catalog) {
        for (int index = 0; index < catalog.draft.regions.size(); index++) {
            Region region = catalog.draft.regions.get(index);
            String path = "regions/" + index;
            boolean sound = true;
            if (region instanceof Region.Block block) {
                sound = Values.corners(catalog, block.from(), block.to(), path, block.name());
            } else if (region instanceof Region.Ball ball) {
                sound = Values.point(catalog, ball.center(), path + "/center", "the centre of " + ball.name());
                sound &= Values.size(catalog, ball.radius(), path + "/radius", "the radius of " + ball.name());
            }
            if (!sound) {
                catalog.faultyRegions.add(region.name());
            }
        }
    }
}
