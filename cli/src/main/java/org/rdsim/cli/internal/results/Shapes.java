package org.rdsim.cli.internal.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.rdsim.model.Model;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;
import org.rdsim.model.World;
import org.rdsim.model.internal.layout.Layout;

/** A model's surfaces as things to draw, in metres. */
public record Shapes(List<Sheet> faces, List<Rod> filaments, List<Rod> disks) {
    /** A disk has no thickness; it is drawn this many of its radii thick, and wider than its filament. */
    private static final double DISK_THICKNESS = 0.5;

    private static final double DISK_WIDTH = 1.5;

    /** A rectangle's corners in order round its rim. {@code surface} indexes the model's list. */
    public record Sheet(int surface, List<Vector3> corners) {}

    /** A cylinder with flat ends. {@code surface} indexes the model's list. */
    public record Rod(int surface, Vector3 from, Vector3 to, double radius) {}

    public static Shapes of(Model model) {
        List<Surface> surfaces = model.surfaces();
        List<Sheet> faces = new Layout(model.world(), surfaces)
                .faces().stream()
                        .map(face -> new Sheet(
                                face.surface(),
                                IntStream.range(0, 4).mapToObj(face::vertex).toList()))
                        .toList();
        Map<String, Rod> filaments = new LinkedHashMap<>();
        for (int index = 0; index < surfaces.size(); index++) {
            if (surfaces.get(index) instanceof Surface.Cylinder cylinder) {
                filaments.put(cylinder.name(), new Rod(index, cylinder.from(), cylinder.to(), cylinder.radius()));
            }
        }
        List<Rod> disks = new ArrayList<>();
        for (int index = 0; index < surfaces.size(); index++) {
            if (surfaces.get(index) instanceof Surface.Disk disk) {
                Rod filament = Objects.requireNonNull(filaments.get(disk.cylinder()));
                Vector3 axis = filament.to().minus(filament.from()).unit();
                Vector3 centre = filament.from().plus(axis.times(disk.at()));
                Vector3 half = axis.times(filament.radius() * DISK_THICKNESS / 2);
                disks.add(new Rod(index, centre.minus(half), centre.plus(half), filament.radius() * DISK_WIDTH));
            }
        }
        return new Shapes(faces, List.copyOf(filaments.values()), disks);
    }

    public static double longestSide(World world) {
        return Math.max(
                world.size().x(), Math.max(world.size().y(), world.size().z()));
    }
}
