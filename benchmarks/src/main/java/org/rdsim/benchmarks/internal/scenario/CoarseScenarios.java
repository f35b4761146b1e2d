package org.rdsim.benchmarks.internal.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.library.ModelLibrary;
import org.rdsim.model.Model;

/** The models on which the coarse engine is timed. */
public final class CoarseScenarios {
    /** The mesh has this many corners round its axis, and this many rings on each end and on its side. */
    private static final int CORNERS = 36;

    private static final int END_RINGS = 8;
    private static final int SIDE_RINGS = 54;

    private CoarseScenarios() {}

    public static Model min() {
        return Scenarios.compile("coarse/min.rd", Map.of());
    }

    public static Model enzyme(int particles) {
        return Scenarios.compile("coarse/enzyme.rd", Map.of("particles", "" + particles));
    }

    public static Model lotkaVolterra() {
        return Scenarios.compile("coarse/lotka-volterra.rd", Map.of());
    }

    public static Model bar1() {
        return ModelCompiler.compile("bar1.rd", ModelLibrary.text("bar1").orElseThrow(), Map.of())
                .orThrow();
    }

    /** Min with 5,040 triangles for its capsule. The model and its mesh are written into a folder. */
    public static Model minOnMesh(Path folder) throws IOException {
        Files.write(folder.resolve("capsule.obj"), capsule());
        String text = Scenarios.text("coarse/min.rd")
                .replaceFirst("(?m)^capsule .*", "mesh cell { file = \"capsule.obj\", scale = 1 um, sides = inside }");
        return ModelCompiler.compile(Files.writeString(folder.resolve("min-mesh.rd"), text), Map.of())
                .orThrow();
    }

    /** The lines of an OBJ file: the two poles, the rings between them, and their faces. */
    private static List<String> capsule() {
        List<String> lines = new ArrayList<>(List.of("v 0.1 0.6 0.6", "v 4.1 0.6 0.6"));
        int rings = 2 * END_RINGS + SIDE_RINGS;
        for (int ring = 0; ring < rings; ring++) {
            int onSide = Math.max(0, Math.min(SIDE_RINGS - 1, ring - END_RINGS));
            double latitude = Math.PI / 2 * (ring - onSide + 1) / (END_RINGS + 1);
            double x = 0.6 + 3.0 * onSide / (SIDE_RINGS - 1) - 0.5 * Math.cos(latitude);
            double radius = 0.5 * Math.sin(latitude);
            for (int i = 0; i < CORNERS; i++) {
                double angle = 2 * Math.PI * i / CORNERS;
                lines.add("v " + x + " " + (0.6 + radius * Math.cos(angle)) + " " + (0.6 + radius * Math.sin(angle)));
            }
        }
        for (int i = 0; i < CORNERS; i++) {
            lines.add("f 1" + corner(0, i) + corner(0, i + 1));
            lines.add("f 2" + corner(rings - 1, i + 1) + corner(rings - 1, i));
            for (int ring = 1; ring < rings; ring++) {
                lines.add("f" + corner(ring - 1, i) + corner(ring, i) + corner(ring, i + 1) + corner(ring - 1, i + 1));
            }
        }
        return lines;
    }

    private static String corner(int ring, int index) {
        return " " + (3 + ring * CORNERS + index % CORNERS);
    }
}
