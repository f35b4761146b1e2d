package org.rdsim.benchmarks.internal.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.library.ModelLibrary;
import org.rdsim.model.Model;
import org.rdsim.model.World;

/** The models of the benchmark. */
public final class Scenarios {
    private static final List<String> FILES = List.of("filament.rd", "plane.rd", "bulk.rd");
    private static final List<List<Integer>> SCANS =
            List.of(List.of(3, 10, 30), List.of(10, 30, 100, 300, 1000), List.of(10, 100, 1000, 10_000));
    private static final int CROWD = 2000;
    private static final double SPHERE_CUBIC_MICRONS = 4 * Math.PI / 3 * Math.pow(0.005, 3);

    private Scenarios() {}

    /** The paper's six scenarios over their numbers of particles. */
    public static List<Scenario> scans() {
        List<Scenario> all = new ArrayList<>();
        for (int dimensions = 3; dimensions >= 1; dimensions--) {
            for (boolean reacting : new boolean[] {false, true}) {
                for (int monomers : SCANS.get(dimensions - 1)) {
                    all.add(profiling(dimensions, reacting, monomers));
                }
            }
        }
        return all;
    }

    /** One of the paper's scenarios; a reacting one starts from its equilibrium mix. */
    public static Scenario profiling(int dimensions, boolean reacting, int monomers) {
        String file = FILES.get(dimensions - 1);
        String series = dimensions + (reacting ? "d-reacting" : "d-inert");
        Model model = compile(file, Map.of("a", "" + monomers, "reacting", reacting ? "1" : "0"));
        if (reacting) {
            int dimers = equilibriumDimers(model, dimensions, monomers);
            model = compile(file, Map.of("a", "" + (monomers - 2 * dimers), "b", "" + dimers, "reacting", "1"));
        }
        return new Scenario(series + "-" + monomers, series, model, Scenario.STATIONARY, 0);
    }

    /** Solves B = c (N − 2B)², the law of mass action without crowding. On a filament a pair has two sides. */
    private static int equilibriumDimers(Model model, int dimensions, int monomers) {
        double binding = model.reactions().get(0).rate() * (dimensions == 1 ? 2 : 1);
        double unbinding = model.reactions().get(1).rate();
        double c = binding / (2 * unbinding * Math.pow(model.world().size().x(), dimensions));
        double free = (Math.sqrt(1 + 8 * c * monomers) - 1) / (4 * c);
        return (int) Math.round((monomers - free) / 2);
    }

    /** Dimers that form and part so often that even a slow simulator soon shows their equilibrium. */
    public static Scenario quickDimers(String id) {
        Model model = compile(
                "bulk.rd", Map.of("a", "12", "b", "4", "reacting", "1", "parting", "2500 /s", "side", "0.2 um"));
        return new Scenario(id, id, model, Scenario.STATIONARY, 0);
    }

    /** Inert spheres that fill up to a tenth of the volume. */
    public static List<Scenario> crowds() {
        return Stream.of(1, 3, 10)
                .map(percent -> inertBox(
                        "filled-" + percent + "%",
                        "filled",
                        CROWD,
                        Math.cbrt(CROWD * SPHERE_CUBIC_MICRONS * 100 / percent)))
                .toList();
    }

    /** Inert spheres at 1,000 a cubic micrometre. */
    public static Scenario atFixedDensity(int particles) {
        return inertBox("size-" + particles, "size-" + particles, particles, Math.cbrt(particles / 1000.0));
    }

    private static Scenario inertBox(String id, String series, int particles, double sideInMicrons) {
        Model model = compile("bulk.rd", Map.of("a", "" + particles, "side", sideInMicrons + " um"));
        return new Scenario(id, series, model, Scenario.STATIONARY, 0);
    }

    /** Models whose numbers, sizes or spaces are very unequal. Each file says how. */
    public static List<Scenario> lopsided() {
        return List.of(
                fromFile("one-among-many", 2000, Scenario.STATIONARY),
                fromFile("one-among-many", 8000, Scenario.STATIONARY),
                fromFile("large-receiver", 2000, 1),
                fromFile("buffer", 0, Scenario.STATIONARY),
                fromFile("cleft", 0, 0.1),
                fromFile("min-box", 0, 1),
                fromFile("min-capsule", 0, 1));
    }

    /** A number above 0 is the model's param {@code n}. */
    private static Scenario fromFile(String name, int number, double span) {
        Model model = compile(name + ".rd", number > 0 ? Map.of("n", "" + number) : Map.of());
        return new Scenario(number > 0 ? name + "-" + number : name, name, model, span, 0);
    }

    /** The library's models, with their published parameters. */
    public static List<Scenario> library() {
        return List.of(
                fromLibrary("mapk", "mapk", World.Exclusion.ALL, 0.5, 0),
                fromLibrary("receptor-noise", "receptor-noise", World.Exclusion.ALL, Scenario.STATIONARY, 0),
                fromLibrary("michaelis-menten", "michaelis-menten", World.Exclusion.REACTIVE, 10, 1e-3),
                pom1());
    }

    public static Scenario pom1() {
        return fromLibrary("pom1", "pom1-trans", null, 60, 0);
    }

    private static Scenario fromLibrary(
            String id, String name, World.@Nullable Exclusion exclusion, double span, double coarseStep) {
        String text = ModelLibrary.text(name).orElseThrow();
        Model given = ModelCompiler.compile(name + ".rd", text, Map.of()).orThrow();
        World world = given.world();
        Model model = new Model(
                given.provenance(),
                exclusion == null ? world : new World(world.size(), world.boundary(), exclusion),
                given.surfaces(),
                given.regions(),
                given.species(),
                given.reactions(),
                given.initial(),
                given.stages(),
                List.of(),
                given.observers(),
                given.recording(),
                given.run(),
                given.triggers());
        return new Scenario(id, id, model, span, coarseStep);
    }

    static Model compile(String file, Map<String, String> params) {
        return ModelCompiler.compile(file, text(file), params).orThrow();
    }

    static String text(String file) {
        try (InputStream in = Objects.requireNonNull(Scenarios.class.getResourceAsStream(file))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
