package org.rdsim.runtime.internal.coarse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.rdsim.model.Model;
import org.rdsim.model.World;
import org.rdsim.runtime.internal.brownian.MirroredMove;
import org.rdsim.runtime.internal.chemistry.EngineSpecies;
import org.rdsim.runtime.internal.chemistry.Rule;
import org.rdsim.runtime.internal.chemistry.SpeciesTable;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Membrane;
import org.rdsim.runtime.internal.geometry.Position;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Structure;
import org.rdsim.runtime.internal.geometry.SurfaceIndex;
import org.rdsim.runtime.internal.geometry.Vec;

/** What the coarse engines of one model share: the step, and the range of each contact. Threads share it. */
public final class CoarsePlan {
    /** A species that is this many times slower than all of its partners moves that much less often. */
    private static final int SLOWER = 8;

    private static final int LONGEST_STRIDE = 16;

    public final double step;
    public final Model model;
    public final Geometry geometry;
    public final SpeciesTable speciesTable;
    public final SurfaceIndex surfaces;

    /** No single move has a longer rms length, so that it sees all the surfaces that it can meet. */
    final double longestMove;

    final int[] strides;
    final Enclosures enclosures;
    final boolean selfCheck;

    /** Whether every membrane is a wall of the world, or lies in one. */
    final boolean onlyWalls;

    /** The species that a membrane or a wall may take, and those that a filament or a foot may. */
    final BitSet meetsMembranes = new BitSet();

    final BitSet meetsFilaments = new BitSet();

    final Ranges ranges;

    public CoarsePlan(Model model, Geometry geometry, SpeciesTable speciesTable, boolean selfCheck) {
        this.selfCheck = selfCheck;
        this.model = model;
        this.geometry = geometry;
        this.speciesTable = speciesTable;
        StepChoice choice = new StepChoice(model, geometry, speciesTable);
        step = choice.step();
        ranges = choice.ranges();
        double fastest = speciesTable.all.stream()
                .mapToDouble(species -> species.diffusion)
                .max()
                .orElse(0);
        double spread = Math.sqrt(2 * fastest * step) * 1.001;
        longestMove = Math.min(spread, Math.min(geometry.space.halfPeriod, geometry.space.longestSide) / 2);
        double thickest = geometry.structures.stream()
                .mapToDouble(Structure::bodyRadius)
                .max()
                .orElse(0);
        surfaces = new SurfaceIndex(
                geometry, MirroredMove.REACH * longestMove + 6 * (thickest + 2 * speciesTable.largestRadius));
        enclosures = new Enclosures(geometry);
        onlyWalls = geometry.structures.stream()
                .allMatch(one -> !(one instanceof Membrane membrane) || liesInWall(membrane));
        strides = new int[speciesTable.all.size()];
        for (Rule rule : speciesTable.rules) {
            List<EngineSpecies> left = rule.reactants();
            noteSurfaces(rule);
            for (int i = 0;
                    i < left.size() && (left.size() == 2 || !rule.surfaces().isEmpty());
                    i++) {
                EngineSpecies other = left.get(left.size() - 1 - i);
                double ratio = other.dimension < left.get(i).dimension
                        ? 1
                        : other.diffusion / (SLOWER * left.get(i).diffusion);
                lowerStride(left.get(i), (int) Math.min(LONGEST_STRIDE, ratio));
            }
        }
        for (EngineSpecies species : speciesTable.all) {
            // Surfaces keep each move short, so putting off more would only hide their cost.
            if (strides[species.index] == 0 && !geometry.plain) {
                lowerStride(species, (int) Math.min(LONGEST_STRIDE, fastest / species.diffusion));
            }
        }
        if (model.world().boundary().contains(World.Boundary.ABSORBING)) {
            Arrays.fill(strides, 1);
            meetsMembranes.set(0, strides.length);
        }
        speciesTable.all.stream().filter(species -> !species.mobile).forEach(species -> strides[species.index] = 0);
    }

    private boolean liesInWall(Membrane membrane) {
        if (!membrane.isFlat()) {
            return false;
        }
        Space space = geometry.space;
        Vec normal = membrane.normal(new Position(), new Vec());
        return IntStream.range(0, 3)
                .anyMatch(axis -> space.period.get(axis) == 0
                        && Math.abs(normal.get(axis)) == 1
                        && Math.min(
                                        Math.abs(membrane.center.get(axis)),
                                        Math.abs(space.size.get(axis) - membrane.center.get(axis)))
                                < space.skin);
    }

    private void noteSurfaces(Rule rule) {
        for (EngineSpecies species : rule.reactants()) {
            for (Structure structure : rule.surfaces().isEmpty() ? List.<Structure>of() : geometry.structures) {
                if (rule.happensOn(structure)) {
                    (structure.dimension() == 2 ? meetsMembranes : meetsFilaments).set(species.index);
                }
            }
            if (species.dimension == 2 && rule.reactants().stream().anyMatch(other -> other.dimension == 0)) {
                meetsFilaments.set(species.index);
            }
        }
    }

    private void lowerStride(EngineSpecies species, int most) {
        int known = strides[species.index];
        strides[species.index] = Integer.highestOneBit(Math.max(1, known == 0 ? most : Math.min(known, most)));
    }
}
