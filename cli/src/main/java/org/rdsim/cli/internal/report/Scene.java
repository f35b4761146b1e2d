package org.rdsim.cli.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.rdsim.cli.internal.results.Shapes;
import org.rdsim.cli.internal.results.SpeciesGroup;
import org.rdsim.model.Model;
import org.rdsim.model.Species;
import org.rdsim.model.Vector3;

/** What the 3D view shows. Lengths are in units of the world's longest side. */
record Scene(
        double metresPerUnit,
        List<Double> size,
        List<List<List<Double>>> faces,
        List<Rod> filaments,
        List<Rod> disks,
        List<Kind> species,
        List<Group> groups,
        List<Moment> frames) {

    /** The most of each kind of surface that a browser turns smoothly. */
    private static final int MOST_SHAPES = 5000;

    record Rod(List<Double> from, List<Double> to, double radius) {}

    record Kind(String name, String color, double radius, boolean onSurface) {}

    record Group(String name, String color, List<Integer> members) {}

    record Moment(String time, int particles) {}

    /** The scene with no frames yet. */
    static Scene of(Model model, List<String> notes) {
        double unit = Shapes.longestSide(model.world());
        Shapes shapes = Shapes.of(model);
        if (Stream.of(shapes.faces(), shapes.filaments(), shapes.disks()).anyMatch(all -> all.size() > MOST_SHAPES)) {
            notes.add("Only the first " + MOST_SHAPES + " surfaces of each kind are drawn.");
        }
        List<String> colors = SpeciesGroup.colors(model.species());
        List<Kind> species = new ArrayList<>();
        for (Species one : model.species()) {
            species.add(new Kind(one.name(), colors.get(species.size()), one.radius() / unit, one.home() != null));
        }
        return new Scene(
                unit,
                point(model.world().size(), unit),
                shapes.faces().stream()
                        .limit(MOST_SHAPES)
                        .map(face -> face.corners().stream()
                                .map(corner -> point(corner, unit))
                                .toList())
                        .toList(),
                rods(shapes.filaments(), unit),
                rods(shapes.disks(), unit),
                species,
                SpeciesGroup.of(model.species()).stream()
                        .map(group -> new Group(
                                group.label(),
                                group.color(),
                                group.members().stream()
                                        .map(SpeciesGroup.Member::index)
                                        .toList()))
                        .toList(),
                List.of());
    }

    /** The scene with these frames, and with switches only for the groups that appear in them. */
    Scene with(List<Moment> moments, BitSet speciesSeen) {
        List<Group> seen = groups.stream()
                .filter(group -> group.members().stream().anyMatch(speciesSeen::get))
                .toList();
        return new Scene(metresPerUnit, size, faces, filaments, disks, species, seen, moments);
    }

    private static List<Rod> rods(List<Shapes.Rod> rods, double unit) {
        return rods.stream()
                .limit(MOST_SHAPES)
                .map(rod -> new Rod(point(rod.from(), unit), point(rod.to(), unit), rod.radius() / unit))
                .toList();
    }

    private static List<Double> point(Vector3 point, double unit) {
        return List.of(point.x() / unit, point.y() / unit, point.z() / unit);
    }
}
