package org.rdsim.runtime.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rdsim.compiler.ModelCompiler;
import org.rdsim.model.Model;

class TracerTest {
    private static final String TILTED_PLANE = """
            world { size = 100 nm, boundary = reflecting }
            plane P { corner = (20, 30, 40) nm, u = (30, 10, 20) nm, v = (-10, 50, -10) nm }
            species A { radius = 1 nm, D = 1 um^2/s }
            add 1 of A
            run { until = 1 s }
            """;

    @Test
    void aFlightAlongATiltedPlaneThatItTouchesEndsOnTheSameSide() {
        Model model = ModelCompiler.compile("test.rd", TILTED_PLANE, Map.of()).orThrow();
        Geometry geometry = new Geometry(model.world(), model.surfaces());
        Tracer tracer = new Tracer(geometry, new SurfaceIndex(geometry, 3e-9));
        PlanarSurface plane = (PlanarSurface) geometry.structures.get(0);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            Position position = new Position();
            position.set(plane.center).addScaled(plane.normal, 0.99 * geometry.space.skin);
            Vec way = new Vec()
                    .setScaled(plane.u, random.nextDouble(-1e-8, 1e-8))
                    .addScaled(plane.v, random.nextDouble(-1e-8, 1e-8));

            tracer.fold(position, way, new BitSet());

            Vec offset = plane.offset(position, new Vec());
            assertTrue(offset.dot(plane.normal) > 0, "it went through");
            assertEquals(0, offset.addScaled(way, -1).length(), 2 * geometry.space.skin);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tube", "capsule"})
    void aWalkExactlyRoundAnEndOfTheSideGoesRound(String shape) {
        String text = """
                world { size = 100 nm }
                %s P { from = (40, 30, 50) nm, to = (52, 45, 66) nm, radius = 8 nm }
                species A on P { radius = 1 nm, D = 1 um^2/s }
                run { until = 1 s }
                """.formatted(shape);
        Model model = ModelCompiler.compile("test.rd", text, Map.of()).orThrow();
        CurvedMembrane tube = (CurvedMembrane) new Geometry(model.world(), model.surfaces()).structures.get(0);
        Vec axis = new Vec().set(12, 15, 16).normalize();
        Vec end = new Vec().set(52e-9, 45e-9, 66e-9);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            Vec radial = new Vec()
                    .set(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .flatten(axis)
                    .normalize();
            Vec round = new Vec().setCross(axis, radial);
            Position position = new Position();
            position.set(end).addScaled(radial, 8e-9);
            position.structure = tube;
            tube.walk(position, new Vec().setScaled(round, 8e-9 * Math.PI / 2), null);
            assertEquals(0, position.addScaled(end, -1).addScaled(round, -8e-9).length(), 1e-13);
        }
    }
}
