package org.rdsim.runtime.internal.observe;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.rdsim.model.Model;
import org.rdsim.model.Region;
import org.rdsim.model.Species;
import org.rdsim.model.Surface;
import org.rdsim.model.Term;
import org.rdsim.model.Vector3;
import org.rdsim.model.World;
import org.rdsim.model.internal.layout.Face;
import org.rdsim.model.internal.layout.Layout;

/** The part of the world where an observer can find its species, and the size of any cut through it. */
final class Home {
    private final World world;
    private final double tolerance;
    private final Region.Block bounds;
    private final List<Region.Ball> balls;
    private final boolean bulk;
    private final List<Patch> patches = new ArrayList<>();
    private final Map<Integer, Vector3> sites = new TreeMap<>();

    Home(Model model, Layout layout, List<Term> of, Zone zone) {
        world = model.world();
        tolerance = layout.tolerance();
        bounds = zone.block() == null ? new Region.Block("", Vector3.ZERO, world.size()) : inWorld(zone.block());
        balls = zone.ball() == null ? List.of() : List.of(zone.ball());
        BitSet homes = surfacesOf(model, of);
        bulk = homes.isEmpty() && zone.admits(-1);
        for (Face face : layout.faces()) {
            if (homes.get(face.surface()) && zone.admits(face.surface())) {
                add(Patch.rectangle(face), 0);
            }
        }
        homes.stream().filter(zone::admits).forEach(index -> {
            Surface surface = model.surfaces().get(index);
            if (surface instanceof Surface.Cylinder cylinder) {
                add(Patch.segment(cylinder.from(), cylinder.to()), 0);
            } else if (surface instanceof Surface.Disk disk) {
                sites.put(index, DiskShape.of(disk, model).center());
            }
        });
    }

    /** The indices of the surfaces that these species live on. */
    static BitSet surfacesOf(Model model, List<Term> of) {
        Set<String> names = of.stream().map(Term::species).collect(Collectors.toSet());
        Set<String> homes = new HashSet<>();
        for (Species species : model.species()) {
            if (species.home() != null && names.contains(species.name())) {
                homes.add(species.home());
            }
        }
        BitSet surfaces = new BitSet();
        for (int index = 0; index < model.surfaces().size(); index++) {
            Surface surface = model.surfaces().get(index);
            surfaces.set(index, homes.contains(surface.name()) || homes.contains(surface.family()));
        }
        return surfaces;
    }

    /** The image of a point that lies in the world. */
    static Vector3 wrapped(World world, Vector3 point) {
        Vector3 image = point;
        for (int axis = 0; axis < 3; axis++) {
            double period = world.size().get(axis);
            double turns = point.get(axis) / period;
            if (world.isPeriodic(axis) && (turns < -Layout.SAME || turns > 1 + Layout.SAME)) {
                image = image.minus(Vector3.along(axis, period * Math.floor(turns)));
            }
        }
        return image;
    }

    private Region.Block inWorld(Region.Block block) {
        Region.Block cut = block;
        for (int axis = 0; axis < 3; axis++) {
            cut = below(cut, axis, world.size().get(axis));
        }
        Vector3 from = block.from();
        return new Region.Block(
                "", new Vector3(Math.max(0, from.x()), Math.max(0, from.y()), Math.max(0, from.z())), cut.to());
    }

    private static Region.Block below(Region.Block block, int axis, double limit) {
        double[] to = {block.to().x(), block.to().y(), block.to().z()};
        to[axis] = Math.min(to[axis], limit);
        return new Region.Block("", block.from(), new Vector3(to[0], to[1], to[2]));
    }

    /** Adds what lies within bounds of the patch, and of the parts that periodic walls bring back in. */
    private void add(Patch patch, int axis) {
        if (axis == 3) {
            patches.add(patch);
            return;
        }
        double period = world.size().get(axis);
        List<Patch> images = new ArrayList<>(List.of(patch));
        if (world.isPeriodic(axis) && patch.reachesBeyond(axis, 1, period + tolerance)) {
            images.add(patch.moved(Vector3.along(axis, -period)));
        }
        if (world.isPeriodic(axis) && patch.reachesBeyond(axis, -1, -tolerance)) {
            images.add(patch.moved(Vector3.along(axis, period)));
        }
        for (Patch image : images) {
            add(
                    image.cut(Vector3.along(axis, 1), bounds.to().get(axis), tolerance, true)
                            .cut(Vector3.along(axis, -1), -bounds.from().get(axis), tolerance, true),
                    axis + 1);
        }
    }

    /** The disks' centres by surface. They have no size. */
    Map<Integer, Vector3> sites() {
        return sites;
    }

    /** The size of the part below {@code limit}; {@code closed} includes a flat part that lies just there. */
    double sizeBelow(int axis, double limit, boolean closed) {
        double size = bulk ? BlockVolume.of(below(bounds, axis, limit), balls) : 0;
        for (Patch patch : patches) {
            size += patch.cut(Vector3.along(axis, 1), limit, tolerance, closed).sizeIn(balls);
        }
        return size;
    }

    double sizeWithin(Vector3 point, double radius) {
        if (radius <= 0) {
            return 0;
        }
        List<Region.Ball> both = new ArrayList<>(balls);
        both.add(new Region.Ball("", point, radius));
        double size = bulk ? BlockVolume.of(bounds, both) : 0;
        for (Patch patch : patches) {
            size += patch.sizeIn(both);
        }
        return size;
    }
}
