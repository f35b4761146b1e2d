package org.rdsim.runtime.internal.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Writes meshes that fit in the unit ball, as files for the tests' models. */
final class TestMeshes {
    static final int BALL = 0;
    static final int BIPYRAMID = 1;
    static final int DUMBBELL = 2;
    static final int BOWL = 3;
    static final int SMOOTH_PEANUT = 4;
    static final int CUBE = 5;

    /** From the origin to 0.5 along each axis. */
    private static final String CUBE_TEXT = """
            v 0 0 0
            v 0.5 0 0
            v 0.5 0.5 0
            v 0 0.5 0
            v 0 0 0.5
            v 0.5 0 0.5
            v 0.5 0.5 0.5
            v 0 0.5 0.5
            f 1 2 3 4
            f 5 6 7 8
            f 1 2 6 5
            f 2 3 7 6
            f 3 4 8 7
            f 4 1 5 8
            """;

    private static final Map<Integer, String> FILES = new HashMap<>();

    private TestMeshes() {}

    static synchronized String file(int which) {
        return FILES.computeIfAbsent(
                which,
                key -> write(
                        switch (which) {
                            case BALL -> turned(16, 8, 8, angle -> 1);
                            case BIPYRAMID -> turned(3, 2, 2, angle -> 1);
                            case DUMBBELL -> turned(7, 12, 12, angle -> 0.25 + 0.75 * Math.pow(Math.cos(angle), 2));
                            case SMOOTH_PEANUT -> turned(48, 40, 40, angle -> 0.7 + 0.3 * Math.pow(Math.cos(angle), 2));
                            case CUBE -> CUBE_TEXT;
                            default -> turned(9, 6, 4, angle -> 1);
                        }));
    }

    /** A profile, given as the radius by the angle from the pole, turned about z. Its poles repeat their vertices. */
    private static String turned(int spokes, int rings, int kept, DoubleUnaryOperator radius) {
        StringBuilder text = new StringBuilder();
        for (int ring = 0; ring <= kept; ring++) {
            double angle = Math.PI * ring / rings;
            double off = ring == rings ? 0 : radius.applyAsDouble(angle) * Math.sin(angle);
            for (int spoke = 0; spoke < spokes; spoke++) {
                double turn = 2 * Math.PI * spoke / spokes;
                text.append(Runs.text(
                        "v %s %s %s%n",
                        off * Math.cos(turn), off * Math.sin(turn), radius.applyAsDouble(angle) * Math.cos(angle)));
            }
        }
        for (int corner = 0; corner < kept * spokes; corner++) {
            int next = corner - corner % spokes + (corner + 1) % spokes;
            text.append(Runs.text("f %d %d %d %d%n", corner + 1, next + 1, next + spokes + 1, corner + spokes + 1));
        }
        return text.toString();
    }

    private static String write(String text) {
        try {
            Path file = Files.writeString(Files.createTempFile("mesh", ".obj"), text);
            file.toFile().deleteOnExit();
            return file.toString().replace('\\', '/');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
