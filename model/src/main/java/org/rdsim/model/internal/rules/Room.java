package org.rdsim.model.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.rdsim.model.Place;
import org.rdsim.model.Region;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;
import org.rdsim.model.internal.layout.Layout;
import org.rdsim.model.internal.space.Bounds;
import org.rdsim.model.internal.space.Rectangle;
import org.rdsim.model.internal.space.Segment;
import org.rdsim.model.internal.space.Zone;

/** How much volume, area, length or how many sites a sound home offers. It may err towards more, never towards less. */
final class Room {
    private final Scene scene;
    private final Bounds world;

    Room(Scene scene) {
        this.scene = scene;
        world = new Bounds(Vector3.ZERO, scene.world.size());
    }

    /** Rims act on centres, so a particle's body may stick out past each by {@code margin}. */
    double of(Home home, Place place, double margin) {
        String name = place instanceof Place.Inside inside
                ? inside.name()
                : place instanceof Place.Outside outside ? outside.name() : null;
        if (name == null) {
            return whole(home, margin);
        }
        boolean inside = place instanceof Place.Inside;
        Integer surface = scene.catalog.surfaceIndex.get(name);
        if (inside && surface != null && home.has(surface)) {
            return whole(Objects.requireNonNull(scene.catalog.homes.get(name)), margin);
        }
        double held = 0;
        for (Zone zone : zones(name, home.kind == Home.Kind.DISK ? 0 : inside ? margin : -margin)) {
            held += heldBy(zone, home, inside);
        }
        double share = Math.min(1, held / whole(home, 0));
        return whole(home, margin) * (inside ? share : share > 1 - Layout.SAME ? 0 : 1 - share);
    }

    double whole(Home home, double margin) {
        double total = home.kind == Home.Kind.BULK ? 1 : 0;
        for (int axis = 0; axis < 3 && home.kind == Home.Kind.BULK; axis++) {
            total *= world.extent(axis) + (scene.world.isPeriodic(axis) ? 0 : 2 * margin);
        }
        for (int member : home.members) {
            List<Scene.Sheet> sheets = scene.sheetsOf(member);
            for (Scene.Sheet sheet : sheets) {
                double overhang = sheets.size() == 1 ? margin : 0;
                total += span(sheet.face().u(), overhang) * span(sheet.face().v(), overhang);
            }
            total += home.kind == Home.Kind.CYLINDER
                    ? span(scene.rod(member).axis().run(), margin)
                    : home.kind == Home.Kind.DISK ? 1 : 0;
        }
        return total;
    }

    private double span(Vector3 edge, double margin) {
        return edge.length() + (scene.wraps(edge) ? 0 : 2 * margin);
    }

    private List<Zone> zones(String name, double margin) {
        Region region = scene.catalog.regions.get(name);
        if (region instanceof Region.Ball ball) {
            return List.of(new Zone.Ball(ball.center(), Math.max(0, ball.radius() + margin)));
        } else if (region instanceof Region.Block block) {
            return List.of(block(new Bounds(block.from(), block.to()), margin));
        }
        Surface.Box box = (Surface.Box)
                scene.catalog.draft.surfaces.get(Objects.requireNonNull(scene.catalog.surfaceIndex.get(name)));
        Bounds bounds = new Bounds(box.from(), box.to());
        List<Zone> pieces = new ArrayList<>();
        for (Vector3 shift : scene.images.intoWorld(bounds)) {
            pieces.add(block(bounds.moved(shift), margin));
        }
        return pieces;
    }

    private Zone block(Bounds bounds, double margin) {
        return new Zone.Block(bounds.grown(margin).within(world), scene.tolerance);
    }

    private double heldBy(Zone zone, Home home, boolean atMost) {
        double held = home.kind == Home.Kind.BULK ? zone.volumeIn(world, atMost) : 0;
        for (int member : home.members) {
            for (Scene.Sheet sheet : scene.sheetsOf(member)) {
                for (Vector3 shift : scene.images.intoWorld(sheet.bounds())) {
                    held += zone.areaOf(Rectangle.of(sheet.face()).moved(shift), atMost);
                }
            }
            if (home.kind == Home.Kind.CYLINDER) {
                Segment axis = scene.rod(member).axis();
                for (Vector3 shift : scene.images.intoWorld(Bounds.of(axis.from(), axis.to()))) {
                    held += zone.lengthOf(axis.moved(shift));
                }
            } else if (home.kind == Home.Kind.DISK) {
                Vector3 center = scene.diskCenter(member);
                held += zone.holds(center.plus(
                                scene.images.intoWorld(Bounds.of(center)).get(0)))
                        ? 1
                        : 0;
            }
        }
        return held;
    }
}
