package org.rdsim.model;

import java.util.List;
import java.util.function.Consumer;

/** Builds test models in micrometres and seconds. It starts as a periodic cube of 1 um with bulk species A, B and C. */
final class Sketch {
    static final double UM = 1e-6;
    static final double INF = Double.POSITIVE_INFINITY;

    final ModelBuilder builder = new ModelBuilder("sketch").cube(UM).until(1);
    private int reactions;

    Sketch() {
        on(null, "A", "B", "C");
    }

    static Vector3 um(double x, double y, double z) {
        return new Vector3(x * UM, y * UM, z * UM);
    }

    /** A floor, a track that stands on it, its cap there and a sink, and a species F, M, T and S on each. */
    Sketch cell() {
        return walls("PPR")
                .level("floor", 0)
                .cylinder("track", um(.5, .5, .8), um(.5, .5, 0))
                .disk("tip", "track", .8)
                .disk("sink", "track", .4)
                .on("floor", "F")
                .on("track", "M")
                .held("tip", "T")
                .held("sink", "S");
    }

    Sketch with(Consumer<ModelBuilder> change) {
        change.accept(builder);
        return this;
    }

    Sketch walls(String initials) {
        return world(um(1, 1, 1), initials, World.Exclusion.ALL);
    }

    Sketch world(Vector3 size, String initials, World.Exclusion exclusion) {
        List<World.Boundary> walls = initials.chars()
                .mapToObj(wall -> wall == 'P'
                        ? World.Boundary.PERIODIC
                        : wall == 'R' ? World.Boundary.REFLECTING : World.Boundary.ABSORBING)
                .toList();
        return with(b -> b.world(new World(size, walls, exclusion)));
    }

    Sketch level(String name, double z) {
        return plane(name, um(0, 0, z), um(1, 0, 0), um(0, 1, 0));
    }

    Sketch plane(String name, Vector3 corner, Vector3 u, Vector3 v) {
        return with(b -> b.surface(new Surface.Plane(name, corner, u, v, Surface.Sides.BOTH)));
    }

    Sketch box(String name, Vector3 from, Vector3 to) {
        return with(b -> b.surface(new Surface.Box(name, from, to, Surface.Sides.BOTH)));
    }

    Sketch cylinder(String name, Vector3 from, Vector3 to) {
        return with(b -> b.surface(new Surface.Cylinder(name, from, to, .012 * UM)));
    }

    Sketch disk(String name, String cylinder, double at) {
        return with(b -> b.surface(new Surface.Disk(name, cylinder, at * UM)));
    }

    Sketch block(String name, Vector3 from, Vector3 to) {
        return with(b -> b.region(new Region.Block(name, from, to)));
    }

    Sketch ball(String name, Vector3 center, double radius) {
        return with(b -> b.region(new Region.Ball(name, center, radius * UM)));
    }

    Sketch species(String name, String home, double radius, double diffusion, double drift) {
        return with(b -> b.species(new Species(name, home, radius * UM, diffusion * UM * UM, drift * UM, null)));
    }

    Sketch on(String home, String... names) {
        for (String name : names) {
            species(name, home, .005, 1, 0);
        }
        return this;
    }

    Sketch held(String disk, String name) {
        return species(name, disk, .005, 0, 0);
    }

    /** Sides are names parted by spaces; reactions are called r0, r1 and so on. */
    Sketch react(String left, String right, double rate) {
        return bind(left, null, right, rate);
    }

    Sketch bind(String left, String surface, String right, double rate) {
        return with(b -> b.reaction(new Reaction("r" + reactions++, names(left), surface, names(right), rate)));
    }

    Sketch add(int count, String species) {
        return with(b -> b.add(species, count));
    }

    Sketch in(int count, String species, String zone) {
        return with(b -> b.add(species, count, new Place.Inside(zone)));
    }

    Sketch outside(int count, String species, String zone) {
        return with(b -> b.add(species, count, new Place.Outside(zone)));
    }

    Sketch put(String species, double x, double y, double z) {
        return with(b -> b.add(species, 1, new Place.At(um(x, y, z))));
    }

    Sketch later(Action... actions) {
        return with(b -> b.at(.5, actions));
    }

    Sketch count(String name, String of, String within) {
        return with(b -> b.observe(new Observer.Count(name, sum(of), 0, within)));
    }

    Sketch profile(String name, String of, int bins) {
        return with(
                b -> b.observe(new Observer.Profile(name, sum(of), 0, null, new Observer.Along(0), 0, UM, bins, true)));
    }

    static List<Term> sum(String names) {
        return names(names).stream().map(name -> new Term(name, 1)).toList();
    }

    private static List<String> names(String side) {
        return side.isEmpty() ? List.of() : List.of(side.split(" "));
    }

    List<Fault> errors() {
        try {
            builder.build();
            return List.of();
        } catch (InvalidModelException refused) {
            return refused.faults();
        }
    }
}
