package org.rdsim.model.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.rdsim.model.Meshes;
import org.rdsim.model.Surface;
import org.rdsim.model.Vector3;

class TriangleMeshTest {
    private static final Vector3 X = Vector3.along(0, 1);
    private static final Vector3 Y = Vector3.along(1, 1);
    private static final Vector3 Z = Vector3.along(2, 1);

    private static TriangleMesh mesh(List<List<Vector3>> triangles) {
        return TriangleMesh.of(Meshes.surface(triangles));
    }

    private static List<Vector3> turned(List<Vector3> triangle) {
        return List.of(triangle.get(0), triangle.get(2), triangle.get(1));
    }

    private static void assertSound(TriangleMesh mesh, double area, double volume) {
        assertEquals(Optional.empty(), mesh.flaw());
        assertTrue(mesh.isClosed());
        assertEquals(area, mesh.area(), 1e-9);
        double enclosed = 0;
        for (int triangle = 0; triangle < mesh.count(); triangle++) {
            assertTrue(mesh.area(triangle) > 1e-9);
            enclosed -= mesh.area(triangle) * mesh.normal(triangle).dot(mesh.center(triangle)) / 3;
            for (int edge = 0; edge < 3; edge++) {
                int other = mesh.neighbour(triangle, edge);
                int otherEdge = mesh.neighbourEdge(triangle, edge);
                assertEquals(triangle, mesh.neighbour(other, otherEdge));
                assertEquals(mesh.corner(triangle, edge), mesh.corner(other, (otherEdge + 1) % 3));
                assertEquals(mesh.corner(triangle, (edge + 1) % 3), mesh.corner(other, otherEdge));
            }
        }
        assertEquals(volume, enclosed, 1e-9);
    }

    @Property(seed = "1", tries = 30)
    void anUntidyCubeIsWeldedAndFacesInwards(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Vector3>> untidy = new ArrayList<>();
        for (List<Vector3> triangle : Meshes.block(Vector3.ZERO, new Vector3(1, 2, 3), 3)) {
            untidy.add(random.nextInt(untidy.size() + 1), random.nextBoolean() ? triangle : turned(triangle));
            if (random.nextInt(10) == 0) {
                untidy.add(turned(triangle));
                untidy.add(List.of(triangle.get(0), triangle.get(1), triangle.get(1)));
            }
        }
        TriangleMesh mesh = mesh(untidy);
        assertSound(mesh, 22, 6);
        assertEquals(List.of(108, 56), List.of(mesh.count(), mesh.vertexCount()));
    }

    @Test
    void sliversAndVerticesInTheMiddleOfAnEdgeLeaveNoSlit() {
        List<List<Vector3>> cube = new ArrayList<>(Meshes.cube(0, 1));
        cube.removeIf(triangle -> triangle.stream().allMatch(point -> point.z() == 1)
                || triangle.stream().allMatch(point -> point.x() == 1));
        cube.addAll(Meshes.sheet(Z, X, Y, 5));
        cube.addAll(Meshes.sheet(X, Y, Z, 3));
        assertSound(mesh(cube), 6, 1);
        cube.add(List.of(Z, Z.plus(X.times(0.4)), Z.plus(X)));
        assertSound(mesh(cube), 6, 1);
    }

    @Test
    void aPartWithinAnotherIsACavity() {
        TriangleMesh mesh = mesh(Meshes.both(Meshes.both(Meshes.cube(1, 4), Meshes.cube(0, 5)), Meshes.cube(2, 3)));
        assertSound(mesh, 6 * (25 + 9 + 1), 125 - 27 + 1);
        assertEquals(
                List.of(true, false, true),
                Stream.of(0.5, 1.5, 2.5)
                        .map(at -> mesh.tree().encloses(at, at, at))
                        .toList());
    }

    @Test
    void anOpenMeshIsWoundAsMostOfItsArea() {
        List<List<Vector3>> sheet = new ArrayList<>(Meshes.sheet(Vector3.ZERO, X, Y, 2));
        sheet.set(0, turned(sheet.get(0)));
        TriangleMesh mesh = mesh(sheet);
        assertEquals(8, mesh.rimEdges());
        assertEquals(
                8,
                IntStream.range(0, 24)
                        .filter(side -> mesh.neighbour(side / 3, side % 3) == -1)
                        .count());
        assertTrue(IntStream.range(0, 8).allMatch(triangle -> mesh.normal(triangle, 2) == 1));
        assertFalse(mesh.tree().encloses(0.5, 0.5, -1));
    }

    @Test
    void equalSurfacesShareOneMesh() {
        Surface.Mesh kept = Meshes.surface(Meshes.cube(0, 7));
        assertSame(TriangleMesh.of(kept), mesh(Meshes.cube(0, 7)));
        assertEquals(12, kept.triangles().count());
    }

    @Test
    void nearestPointsAndNeighbourhoodsAreThoseOfAFullSearch() {
        TriangleMesh mesh = mesh(Meshes.torus(Vector3.ZERO, 1, 0.4, 12));
        SplittableRandom random = new SplittableRandom(2);
        MeshPoint found = new MeshPoint();
        for (int trial = 0; trial < 300; trial++) {
            Vector3 point = Meshes.point(random, -1.5, 1.5);
            double[] distances = IntStream.range(0, mesh.count())
                    .mapToDouble(triangle -> Convex.nearestToOrigin(
                                    mesh.point(triangle, 0).minus(point),
                                    mesh.point(triangle, 1).minus(point),
                                    mesh.point(triangle, 2).minus(point))
                            .length())
                    .toArray();
            double least = Arrays.stream(distances).min().orElseThrow();
            assertFalse(mesh.tree().nearest(point.x(), point.y(), point.z(), 0.999 * least, found));
            assertTrue(mesh.tree().nearest(point.x(), point.y(), point.z(), Double.POSITIVE_INFINITY, found));
            assertEquals(least, found.distance, 1e-12);
            assertEquals(least, distances[found.triangle], 1e-12);
            assertEquals(
                    least, new Vector3(found.x, found.y, found.z).minus(point).length(), 1e-12);
            Set<Integer> visited = new HashSet<>();
            assertTrue(mesh.tree().visitWithin(point.x(), point.y(), point.z(), 0.7, found, triangle -> {
                assertEquals(distances[triangle], found.distance, 1e-12);
                return visited.add(triangle);
            }));
            assertEquals(
                    IntStream.range(0, mesh.count())
                            .filter(triangle -> distances[triangle] <= 0.7)
                            .boxed()
                            .collect(Collectors.toSet()),
                    visited);
        }
    }

    private static boolean hits(TriangleMesh mesh, Vector3 from, Vector3 step, Surface.Sides side, MeshHit hit) {
        return mesh.tree().firstHit(from.x(), from.y(), from.z(), step.x(), step.y(), step.z(), side, -1, hit);
    }

    @Test
    void noSegmentSlipsThroughAnEdgeOrACorner() {
        SplittableRandom random = new SplittableRandom(3);
        MeshHit hit = new MeshHit();
        List<List<Vector3>> cube = Meshes.block(new Vector3(-1, -1, -1), new Vector3(1, 1, 1), 8);
        List<List<Vector3>> ball = cube.stream()
                .map(triangle -> triangle.stream().map(Vector3::unit).toList())
                .toList();
        for (TriangleMesh mesh : List.of(mesh(cube), mesh(ball))) {
            for (int trial = 0; trial < 100_000; trial++) {
                int triangle = random.nextInt(mesh.count());
                int corner = random.nextInt(3);
                Vector3 target = new Segment(mesh.point(triangle, corner), mesh.point(triangle, (corner + 1) % 3))
                        .at(trial % 2 == 0 ? 0 : random.nextDouble());
                // Starts on the cube's own lattice give segments that run exactly along axes and through corners.
                Vector3 from = trial % 4 < 2
                        ? Meshes.point(random, -0.5, 0.5)
                        : new Vector3(random.nextInt(-2, 3), random.nextInt(-2, 3), random.nextInt(-2, 3)).times(0.25);
                assertTrue(mesh.tree().encloses(from.x(), from.y(), from.z()));
                assertFalse(mesh.tree().encloses(from.x(), from.y(), -2));
                Vector3 step = target.minus(from).times(2);
                assertTrue(hits(mesh, from, step, Surface.Sides.FRONT, hit));
                assertEquals(0.5, hit.fraction, 1e-12);
                assertTrue(hit.fromFront && mesh.normal(hit.triangle).dot(step) < 0);
                assertFalse(hits(mesh, from, step, Surface.Sides.BACK, hit));
                assertFalse(hits(mesh, from, step.times(0.499), Surface.Sides.BOTH, hit));
                assertTrue(hits(mesh, from.plus(step), step.times(-1), Surface.Sides.BACK, hit));
            }
        }
    }

    /** The small ring crowds its cells. Half of the segments are aimed at a corner, and some run along an axis. */
    @Test
    void theGridFindsWhatTheTreeDoes() {
        TriangleMesh mesh = mesh(Meshes.both(
                Meshes.both(Meshes.torus(Vector3.ZERO, 1, 0.4, 20), Meshes.torus(Vector3.ZERO, 0.05, 0.02, 8)),
                Meshes.block(new Vector3(-2, -2, -2), new Vector3(2, 2, 2), 4)));
        TriangleGrid grid = new TriangleGrid(mesh);
        SplittableRandom random = new SplittableRandom(4);
        MeshHit expectedHit = new MeshHit();
        MeshHit hit = new MeshHit();
        MeshPoint expected = new MeshPoint();
        MeshPoint found = new MeshPoint();
        int hits = 0;
        for (int trial = 0; trial < 50_000; trial++) {
            Vector3 step = (trial % 5 == 0 ? Vector3.along(trial % 3, 1) : Meshes.point(random, -1, 1))
                    .times(Math.pow(10, random.nextDouble(-3, 1)));
            Vector3 corner = mesh.point(random.nextInt(mesh.count()), 0);
            Vector3 from = trial % 2 == 0 ? corner.minus(step.times(0.5)) : Meshes.point(random, -3, 3);
            hits += hits(mesh, from, step, Surface.Sides.BOTH, expectedHit) ? 1 : 0;
            grid.firstHit(from.x(), from.y(), from.z(), step.x(), step.y(), step.z(), hit);
            assertEquals(expectedHit.triangle >= 0, hit.triangle >= 0);
            assertEquals(expectedHit.fraction, hit.fraction, 1e-9);
            mesh.tree().nearest(from.x(), from.y(), from.z(), step.length(), expected);
            grid.nearest(from.x(), from.y(), from.z(), step.length(), found);
            assertEquals(expected.triangle >= 0, found.triangle >= 0);
            assertEquals(expected.distance, found.distance, 1e-12);
        }
        assertTrue(hits > 20_000);
    }

    @Test
    void theFirstOfSeveralHitsIsTakenFromTheSideAskedFor() {
        TriangleMesh mesh = mesh(Meshes.both(Meshes.cube(0, 5), Meshes.cube(1, 4)));
        MeshHit hit = new MeshHit();
        Vector3 from = new Vector3(-1, 2, 2.5);
        assertTrue(hits(mesh, from, X.times(10), Surface.Sides.FRONT, hit));
        assertEquals(0.2, hit.fraction, 1e-15);
        assertTrue(hits(mesh, from, X.times(10), Surface.Sides.BOTH, hit));
        assertEquals(0.1, hit.fraction, 1e-15);
        assertTrue(mesh.tree().firstHit(-1, 2, 2.5, 10, 0, 0, Surface.Sides.BACK, hit.triangle, hit));
        assertEquals(0.5, hit.fraction, 1e-15);
    }

    @Test
    void queriesAllocateNothing() {
        TriangleTree tree = mesh(Meshes.torus(Vector3.ZERO, 1, 0.4, 12)).tree();
        MeshPoint point = new MeshPoint();
        MeshHit hit = new MeshHit();
        IntPredicate visitor = triangle -> true;
        com.sun.management.ThreadMXBean threads =
                (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        int trials = 20_000;
        for (int trial = 0; trial < trials; trial++) {
            double x = 2.0 * trial / trials;
            tree.nearest(x, 0.1, 0.1, 1, point);
            tree.visitWithin(x, 0.1, 0.1, 0.3, point, visitor);
            tree.firstHit(x, 0.1, 0.1, 0.3, 0.2, 0.5, Surface.Sides.BOTH, -1, hit);
            tree.encloses(x, 0.1, 0.1);
        }
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 4L * trials);
    }
}
