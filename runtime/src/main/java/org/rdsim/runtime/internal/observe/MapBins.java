package org.rdsim.runtime.internal.observe;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.rdsim.model.Model;
import org.rdsim.model.Observer;
import org.rdsim.model.Vector3;
import org.rdsim.model.World;
import org.rdsim.model.internal.layout.Face;
import org.rdsim.model.internal.layout.Layout;

/** A grid over one rectangle. */
final class MapBins implements Bins {
    private final Observer.DensityMap map;
    private final Face face;
    private final Vector3 middle;
    private final World world;

    MapBins(Observer.DensityMap map, Model model, Layout layout) {
        this.map = map;
        BitSet homes = Home.surfacesOf(model, map.of());
        face = layout.faces().stream()
                .filter(candidate -> homes.get(candidate.surface()))
                .findFirst()
                .orElseThrow();
        middle = face.center();
        world = model.world();
    }

    @Override
    public String name() {
        return map.name();
    }

    @Override
    public int count() {
        return map.bins() * map.bins();
    }

    @Override
    public int of(int surface, double x, double y, double z) {
        double dx = fromMiddle(0, x);
        double dy = fromMiddle(1, y);
        double dz = fromMiddle(2, z);
        return cell(face.u(), dx, dy, dz) * map.bins() + cell(face.v(), dx, dy, dz);
    }

    private double fromMiddle(int axis, double at) {
        double offset = at - middle.get(axis);
        double period = world.size().get(axis);
        return world.isPeriodic(axis) ? offset - period * Math.rint(offset / period) : offset;
    }

    private int cell(Vector3 edge, double dx, double dy, double dz) {
        double share = 0.5 + (dx * edge.x() + dy * edge.y() + dz * edge.z()) / edge.dot(edge);
        return Math.max(0, Math.min(map.bins() - 1, (int) (share * map.bins())));
    }

    @Override
    public List<String> coordinates() {
        return List.of("u", "v", "x", "y", "z");
    }

    @Override
    public int leading() {
        return 2;
    }

    @Override
    public double[] center(int bin) {
        int row = bin / map.bins();
        Vector3 u = face.u().times((row + 0.5) / map.bins());
        Vector3 v = face.v().times((bin % map.bins() + 0.5) / map.bins());
        Vector3 point = Home.wrapped(world, face.corner().plus(u).plus(v));
        return new double[] {u.length(), v.length(), point.x(), point.y(), point.z()};
    }

    @Override
    public double[] sizes() {
        double[] sizes = new double[count()];
        Arrays.fill(sizes, face.area() / count());
        return sizes;
    }

    @Override
    public boolean fitExponential() {
        return false;
    }
}
