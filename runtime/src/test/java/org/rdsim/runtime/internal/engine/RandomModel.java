package org.rdsim.runtime.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.model.Model;

/** Writes a model from a seed: any mix of walls, surfaces and reactions, with extreme sizes, speeds and rates. */
final class RandomModel {
    /** Seeds from this one on give models with curved membranes. */
    static final int FIRST_CURVED = 1_000_000;

    /** Seeds from this one on also give sides, places, sources, many products and events. */
    static final int FIRST_CELL = 2_000_000;

    private static final String[] WALLS = {"periodic", "periodic", "periodic", "reflecting", "reflecting", "absorbing"};

    private final SplittableRandom random;
    private final double[] size = new double[3];
    private final List<Home> homes = new ArrayList<>(List.of(new Home("", 3)));
    private final List<Resident> residents = new ArrayList<>();
    private final boolean cells;
    private final boolean curved;

    /** The ends of a filament that would stand on the last curved membrane. */
    private String[] pole;

    private String text = "";

    /** A mesh is built again for each line unless a model that holds it is kept. */
    private final List<Model> compiled = new ArrayList<>();

    private record Home(String name, int dimension) {}

    private record Resident(String name, Home home) {}

    private RandomModel(long seed) {
        random = new SplittableRandom(seed);
        cells = seed >= FIRST_CELL;
        curved = cells ? seed % 2 == 0 : seed >= FIRST_CURVED;
    }

    static String text(long seed) {
        RandomModel model = new RandomModel(seed);
        model.writeWorld();
        model.writeSurfaces();
        if (model.cells) {
            model.offer("region R { from = %s, to = %s }", model.point(0, 0, 0), model.point(0.6, 1, 1));
        }
        model.writeSpecies();
        for (int i = model.random.nextInt(40); i > 0; i--) {
            model.writeReaction();
            if (model.cells) {
                model.writeCellReaction();
            }
        }
        model.writeParticles();
        if (model.cells && model.chance(0.3) && !model.residents.isEmpty()) {
            model.writeEvents();
        }
        return model.text;
    }

    /** Adds the lines if the model still compiles with them. */
    private boolean offer(String format, Object... values) {
        String longer = text + String.format(Locale.ROOT, format, values) + "\n";
        String probe = longer.contains("species ") ? "" : "species Probe { radius = 1 nm, D = 0 }\n";
        Optional<Model> model =
                ModelCompiler.compile("random.rd", longer + probe, Map.of()).model();
        model.ifPresent(compiled::add);
        boolean sound = model.isPresent();
        text = sound ? longer : text;
        return sound;
    }

    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void writeWorld() {
        double scale = chance(0.1) ? between(1000, 20_000) : between(40, 500);
        Arrays.setAll(size, axis -> Math.rint(scale * between(0.6, 1.6)));
        offer(
                "run { until = 1000 s }\nworld { size = %s, boundary = (%s, %s, %s), exclusion = %s }",
                point(1, 1, 1),
                any(List.of(WALLS)),
                any(List.of(WALLS)),
                any(List.of(WALLS)),
                chance(0.2) ? "reactive" : "all");
    }

    /** A point or a vector, in parts of the world's sides. */
    private String point(double x, double y, double z) {
        return String.format(Locale.ROOT, "(%s, %s, %s) nm", x * size[0], y * size[1], z * size[2]);
    }

    private double part() {
        return random.nextInt(2, 19) / 20.0;
    }

    private void writeSurfaces() {
        double floor = any(List.of(0.0, 0.2, 0.25));
        double ceiling = chance(0.3) ? 1 : 0.8;
        String sides = any(List.of("both", "both", "front", "back"));
        boolean made =
                switch (curved ? 6 + random.nextInt(4) : random.nextInt(6)) {
                    case 0, 1 -> offer("plane P { z = %s nm, sides = %s }", floor * size[2], sides);
                    case 2 ->
                        offer(
                                "box P { from = %s, to = %s, sides = %s }",
                                point(floor, 0.05, floor),
                                point(0.95, ceiling, ceiling),
                                any(List.of("both", "inside", "outside")));
                    case 3 -> writeRoof(sides);
                    case 6, 7, 8, 9 -> writeCurved("P", 1);
                    default -> false;
                };
        if (made) {
            homes.add(new Home("P", 2));
        }
        if (curved && chance(0.5) && writeCurved("N", between(0.2, 0.6))) {
            homes.add(new Home("N", 2));
        }
        if (chance(0.2) && offer("plane Q { %s = %s nm }", any(List.of("x", "z")), 0.9 * Math.min(size[0], size[2]))) {
            homes.add(new Home("Q", 2));
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            writeCylinder("C" + i, floor, ceiling);
        }
    }

    /** Two rectangles that are joined at some angle, with free edges. */
    private boolean writeRoof(String sides) {
        double length = 0.3 * Math.min(size[0], Math.min(size[1], size[2]));
        double turn = chance(0.3) ? 0 : random.nextDouble(Math.PI);
        double[] pitches = {random.nextDouble(-1.2, 1.2), Math.PI + random.nextDouble(-1.2, 1.2)};
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < 2; i++) {
            double out = length * Math.cos(pitches[i]);
            lines.append(String.format(
                    Locale.ROOT,
                    "plane P[%d] { corner = %s, u = (%s, %s, 0) nm, v = (%s, %s, %s) nm, sides = %s }%n",
                    i,
                    point(0.5, 0.4, 0.5),
                    length * Math.cos(turn),
                    length * Math.sin(turn),
                    -out * Math.sin(turn),
                    out * Math.cos(turn),
                    length * Math.sin(pitches[i]),
                    sides));
        }
        return offer("%s", lines);
    }

    /** One about the middle of the world, or about a periodic wall, that takes up some part of the room. */
    private boolean writeCurved(String name, double part) {
        double room = 0.45 * part * Math.min(size[0], Math.min(size[1], size[2]));
        String sides = any(List.of("both", "both", "inside", "outside"));
        String middle = point(part == 1 && chance(0.3) ? 0.1 : 0.5, 0.5, 0.5);
        String axis = chance(0.5)
                ? "(0, 0, 0.5) nm"
                : Runs.text("(0.3, 0.4 * cos(%s), 0.4 * sin(%<s)) nm", random.nextDouble(6));
        String radius = Runs.text("%.4g", 0.5 * room);
        String shape = any(List.of("sphere", "capsule", "tube", "tube", "mesh", "mesh"));
        String fields =
                switch (shape) {
                    case "sphere" -> Runs.text("center = %s, radius = 2 * %s nm", middle, radius);
                    case "mesh" ->
                        Runs.text(
                                "file = \"%s\", scale = %s nm, offset = %s",
                                TestMeshes.file(random.nextInt(6)), room, middle);
                    default ->
                        shape.equals("tube") && chance(0.3)
                                ? Runs.text(
                                        "from = %s, to = %s, radius = %s nm",
                                        point(0, 0.5, 0.5), point(1, 0.5, 0.5), room)
                                : Runs.text(
                                        "from = %s - 2 * %s * %s, to = %1$s + 2 * %2$s * %3$s, radius = %2$s nm",
                                        middle, radius, axis);
                };
        boolean made = offer("%s %s { %s, sides = %s }", shape, name, fields, sides)
                || offer("%s %s { %s }", shape, name, fields);
        if (made && !shape.equals("mesh")) {
            pole = new String[] {
                Runs.text("%s + %s * %s", middle, room * (chance(0.5) ? 0.5 : 2.2), axis),
                Runs.text("%s + %s * %s * %s", middle, shape.equals("tube") ? 2 : 4, radius, axis)
            };
        }
        return made;
    }

    private void writeCylinder(String name, double floor, double ceiling) {
        double x = part();
        double y = part();
        String[] ends =
                switch (random.nextInt(4)) {
                    case 0 -> new String[] {point(0, y, x), point(1, y, x)};
                    case 1 -> new String[] {point(x, y, part()), point(part(), part(), part())};
                    default ->
                        pole != null
                                ? pole
                                : new String[] {point(x, y, chance(0.3) ? ceiling : 0.7), point(x, y, floor)};
                };
        if (!offer("cylinder %s { from = %s, to = %s, radius = %.3g nm }", name, ends[0], ends[1], between(1, 12))) {
            return;
        }
        homes.add(new Home(name, 1));
        for (String place : List.of("start", "end", Math.rint(0.3 * part() * size[2]) + " nm")) {
            String disk = "K" + homes.size();
            if (chance(0.5) && offer("disk %s on %s { at = %s }", disk, name, place)) {
                homes.add(new Home(disk, 0));
            }
        }
    }

    private void writeSpecies() {
        boolean extreme = chance(0.3);
        for (Home home : homes) {
            for (int i = random.nextInt(1, home.dimension == 3 ? 4 : 3); i > 0; i--) {
                double diffusion = chance(0.12) ? 0 : extreme ? between(1e-4, 300) : between(0.1, 10);
                String motion = home.dimension == 0 ? "" : String.format(Locale.ROOT, ", D = %.3g um^2/s", diffusion);
                if (home.dimension == 1 && diffusion > 0 && chance(0.6)) {
                    motion += String.format(
                            Locale.ROOT, ", drift = %.3g um/s", (chance(0.7) ? 1 : -1) * diffusion * between(1, 2000));
                }
                Resident resident = new Resident("S" + residents.size(), home);
                String on = home.dimension == 3 ? "" : " on " + home.name;
                if (offer(
                        "species %s%s { radius = %.3g nm%s }",
                        resident.name, on, extreme ? between(0.2, 25) : between(2, 7), motion)) {
                    residents.add(resident);
                }
            }
        }
    }

    private void writeReaction() {
        if (residents.isEmpty()) {
            return;
        }
        Resident one = any(residents);
        Resident other = any(residents);
        Home surface = any(homes);
        String products = chance(0.05) ? "0" : any(residents).name + (chance(0.4) ? " + " + any(residents).name : "");
        switch (random.nextInt(8)) {
            case 0 -> offer("reaction 0 -> %s @ %.3g /s", one.name, between(1, 1e4));
            case 1, 2 -> offer("reaction %s -> %s @ %.3g /s", one.name, products, between(1, 1e5));
            case 3, 4 ->
                writeMeeting(
                        one.name + " + " + other.name, products, Math.max(one.home.dimension, other.home.dimension));
            default -> writeMeeting(one.name + " + " + surface.name, products, one.home.dimension - surface.dimension);
        }
    }

    /** The rate is about 1 µm²/s over 10 nm to the power 2 − codimension, times a factor from tiny to infinite. */
    private void writeMeeting(String reactants, String products, int codimension) {
        int power = Math.max(1, codimension);
        String rate = chance(0.15)
                ? "inf"
                : String.format(Locale.ROOT, "%.3g um^%d/s", Math.pow(0.01, power - 2) * between(1e-2, 1e4), power);
        if (!(chance(0.6) && offer("reaction %s <-> %s @ %s, %.3g /s", reactants, products, rate, between(10, 1e5)))) {
            offer("reaction %s -> %s @ %s", reactants, products, rate);
        }
    }

    private String sided() {
        Resident resident = any(residents);
        return resident.name
                + (resident.home.dimension == 3 ? any(List.of("", "(front)", "(back)", "(inside)", "(outside)")) : "");
    }

    private void writeCellReaction() {
        if (residents.isEmpty()) {
            return;
        }
        String products = sided() + (chance(0.4) ? " + " + any(List.of("", "2 ", "3 ")) + sided() : "");
        String place = any(List.of("", "", " in R", " in P"));
        String rate = chance(0.15) ? "inf" : Runs.text("%.3g", between(1, 1e4));
        switch (random.nextInt(6)) {
            case 0 -> offer("reaction %s -> %s @ %s /s%s", any(homes).name, products, rate, place);
            case 1 ->
                offer(
                        "reaction 0 -> %s @ %s /s%s",
                        products, rate, chance(0.5) ? place : " at " + point(part(), part(), 0));
            case 2 -> offer("reaction %s -> %s @ %s /s%s", any(residents).name, products, rate, place);
            case 3 ->
                offer(
                        "reaction %s + %s -> %s @ %s%s",
                        sided(),
                        any(residents).name,
                        products,
                        rate.equals("inf") ? rate : rate + " * 1e-3 um^3/s",
                        place);
            default ->
                offer(
                        "reaction %s + P -> %s @ %s%s",
                        sided(), products, rate.equals("inf") ? rate : rate + " um/s", place);
        }
    }

    private void writeEvents() {
        offer("every %.3g s { convert 2 of %s to %s }", between(1e-5, 1e-2), any(residents).name, any(residents).name);
        String name = any(residents).name;
        offer("when %s >= %d { remove 3 of %1$s }", name, random.nextInt(2, 20));
    }

    private void writeParticles() {
        for (Resident resident : residents.stream()
                .sorted(Comparator.comparingInt(r -> r.home.dimension))
                .toList()) {
            int count = (int) between(1, 10.0 * resident.home.dimension * resident.home.dimension + 2);
            while (count > 0 && !offer("add %d of %s", count, resident.name)) {
                count /= 2;
            }
        }
        offer(
                "stop when %s > 600",
                String.join(" + ", residents.stream().map(Resident::name).toList()));
    }
}
