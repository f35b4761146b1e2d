package org.rdsim.model.internal.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;
import org.rdsim.model.World;
import org.rdsim.model.internal.layout.Face;
import org.rdsim.model.internal.layout.Layout;
import org.rdsim.model.internal.space.Bounds;
import org.rdsim.model.internal.space.Images;
import org.rdsim.model.internal.space.Rectangle;
import org.rdsim.model.internal.space.Segment;

/** The sound surfaces of a draft as shapes in their world. */
final class Scene {
    final Catalog catalog;
    final World world;
    final Layout layout;
    final Images images;
    final double tolerance;
    final List<Sheet> sheets = new ArrayList<>();
    final List<Rod> rods = new ArrayList<>();

    private final Map<Integer, List<Sheet>> sheetsBySurface = new HashMap<>();
    private final Map<Integer, Rod> rodBySurface = new HashMap<>();

    /** A face. In {@code endless}, an edge that wraps is drawn out, for it has no rim there. */
    record Sheet(int index, Face face, Bounds bounds, Rectangle endless) {
        int surface() {
            return face.surface();
        }
    }

    /** A cylinder, whose {@code bounds} include its thickness. In {@code endless}, a ring's axis is drawn out. */
    record Rod(int surface, Surface.Cylinder cylinder, Segment axis, Bounds bounds, boolean ring, Segment endless) {}

    Scene(Catalog catalog) {
        this.catalog = catalog;
        // With no sound world there is no sound surface either, and any world will do.
        world = catalog.worldSound
                ? catalog.draft.world
                : new World(
                        new Vector3(1, 1, 1), Collections.nCopies(3, World.Boundary.REFLECTING), World.Exclusion.ALL);
        List<Surface> surfaces = new ArrayList<>(catalog.draft.surfaces);
        for (int index = 0; index < surfaces.size(); index++) {
            if (!catalog.isSound(index)) {
                // A disk has no face, so it holds the index and nothing else.
                surfaces.set(index, new Surface.Disk("", "", 0));
            }
        }
        layout = new Layout(world, surfaces);
        tolerance = layout.tolerance();
        images = new Images(world, tolerance);
        for (Face face : layout.faces()) {
            addSheet(face);
        }
        for (int index = 0; index < surfaces.size(); index++) {
            if (surfaces.get(index) instanceof Surface.Cylinder cylinder) {
                addRod(index, cylinder);
            }
        }
    }

    private void addSheet(Face face) {
        Rectangle shape = Rectangle.of(face);
        double halfU = shape.halfU() * (wraps(face.u()) ? 3 : 1);
        double halfV = shape.halfV() * (wraps(face.v()) ? 3 : 1);
        Sheet sheet = new Sheet(
                sheets.size(),
                face,
                Bounds.of(face),
                new Rectangle(shape.center(), shape.u(), shape.v(), halfU, halfV));
        sheets.add(sheet);
        sheetsBySurface.putIfAbsent(face.surface(), new ArrayList<>());
        sheetsOf(face.surface()).add(sheet);
    }

    private void addRod(int surface, Surface.Cylinder cylinder) {
        Segment axis = Segment.of(cylinder);
        boolean ring = layout.isRing(cylinder);
        Bounds bounds = Bounds.of(axis.from(), axis.to()).grown(cylinder.radius());
        Rod rod = new Rod(surface, cylinder, axis, bounds, ring, ring ? new Segment(axis.at(-1), axis.at(2)) : axis);
        rods.add(rod);
        rodBySurface.put(surface, rod);
    }

    boolean wraps(Vector3 edge) {
        return layout.wrappedAxis(edge) >= 0;
    }

    List<Sheet> sheetsOf(int surface) {
        return sheetsBySurface.getOrDefault(surface, List.of());
    }

    /** The shape of a sound cylinder. */
    Rod rod(int surface) {
        return Objects.requireNonNull(rodBySurface.get(surface));
    }

    Surface.Disk disk(int surface) {
        return (Surface.Disk) catalog.draft.surfaces.get(surface);
    }

    /** The cylinder of a sound disk. */
    Rod carrier(int disk) {
        return rod(Objects.requireNonNull(catalog.surfaceIndex.get(disk(disk).cylinder())));
    }

    Vector3 diskCenter(int disk) {
        Segment axis = carrier(disk).axis();
        return axis.at(disk(disk).at() / axis.length());
    }

    /** The axis of a wall of the given kind that {@code bounds} lies flat in, or -1. */
    int wallUnder(Bounds bounds, World.Boundary kind) {
        for (int axis = 0; axis < 3; axis++) {
            boolean inWall = bounds.high().get(axis) <= tolerance
                    || bounds.low().get(axis) >= world.size().get(axis) - tolerance;
            if (inWall && world.boundary().get(axis) == kind) {
                return axis;
            }
        }
        return -1;
    }

    /** The least distance from a point to any image of a cylinder's axis, if it is under {@code reach}; else more. */
    double distanceToAxis(Rod rod, Vector3 point, double reach) {
        double least = Double.POSITIVE_INFINITY;
        for (Vector3 shift : images.touching(rod.bounds(), Bounds.of(point).grown(reach))) {
            least = Math.min(least, rod.axis().distanceTo(point.plus(shift)));
        }
        return least;
    }
}
