package org.rdsim.runtime.internal.state;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rdsim.runtime.internal.chemistry.Kind;
import org.rdsim.runtime.internal.chemistry.Kinds;
import org.rdsim.runtime.internal.geometry.Piece;
import org.rdsim.runtime.internal.geometry.Rod;
import org.rdsim.runtime.internal.geometry.Sheet;
import org.rdsim.runtime.internal.geometry.Site;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Spot;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * The space that each particle may be in: a ball, or a cylinder padded by the particle's radius. A particle without a
 * domain, or in Brownian dynamics, has only itself.
 */
public final class Shells {
    /** Told of each change, for the self-check. */
    public @Nullable Consumer<Particle> watcher;

    private final Population population;
    private final Kinds kinds;
    private final Space space;
    private final CellGrid[] grids;
    private final Vec center = new Vec();
    private final Vec half = new Vec();

    /** For each slot, the centre and radius of a ball that holds the shell. */
    private double[] balls;

    Shells(Population population, Kinds kinds, Space space, int capacity) {
        this.population = population;
        this.kinds = kinds;
        this.space = space;
        balls = new double[4 * capacity];
        grids = new CellGrid[kinds.layers.size()];
        for (int layer = 0; layer < grids.length; layer++) {
            grids[layer] = new CellGrid(space);
        }
    }

    void clear() {
        for (CellGrid grid : grids) {
            grid.clear();
        }
    }

    void add(Particle particle) {
        if (4 * particle.slot >= balls.length) {
            balls = Arrays.copyOf(balls, 4 * (particle.slot + particle.slot / 4 + 16));
        }
        particle.cellsX = 0;
        particle.cellsY = 0;
        particle.cellsZ = 0;
        moveBare(particle);
        if (particle.kind.layer >= 0) {
            CellGrid grid = grids[particle.kind.layer];
            particle.memberIndex = grid.members.size;
            grid.members.add(particle.slot);
            if (grid.isOutgrown()) {
                rebuild(grid, 1.3 * spacing(particle.kind, grid.members.size));
            }
        }
    }

    private double spacing(Kind kind, int count) {
        double measure = kind.dimension == 3 ? space.size.x * space.size.y * space.size.z : 0;
        for (Piece piece : kind.pieces) {
            measure += piece instanceof Site site ? site.rod().length : piece.measure();
        }
        return Math.pow(measure / count, 1.0 / Math.max(1, kind.dimension));
    }

    void remove(Particle particle) {
        if (particle.kind.layer >= 0) {
            CellGrid grid = grids[particle.kind.layer];
            grid.leave(particle);
            int last = grid.members.values[--grid.members.size];
            grid.members.values[particle.memberIndex] = last;
            population.at(last).memberIndex = particle.memberIndex;
        }
        changed(particle);
    }

    /** Makes the shell the particle itself, which lies within its old shell and so in cells that list it. */
    void shrink(Particle particle) {
        write(particle, particle, null, 0, particle.kind.radius);
        particle.shelled = false;
        changed(particle);
    }

    /** Makes the shell the particle itself, wherever it now is. */
    public void moveBare(Particle particle) {
        shrink(particle);
        relist(particle);
    }

    /** Lets the particle's centre be anywhere on its home within {@code extent} of {@code middle}. */
    public void surround(Particle particle, Spot middle, double extent) {
        Vec axis = null;
        if (middle.piece instanceof Sheet sheet) {
            // A disc that folds over a seam is given the ball that holds it.
            axis = extent <= sheet.toSeam(sheet.offset(middle, center)) ? sheet.normal : null;
            particle.shellRadius = extent;
            particle.shellHalf = 0;
        } else if (middle.piece instanceof Rod rod) {
            axis = rod.axis;
            particle.shellRadius = 0;
            particle.shellHalf = extent;
        }
        write(particle, middle, axis, extent, extent + particle.kind.radius);
        open(particle);
    }

    /** Lets a bulk particle's centre be anywhere in a cylinder. */
    public void enclose(Particle particle, Spot middle, Vec axis, double radius, double halfLength) {
        particle.shellRadius = radius;
        particle.shellHalf = halfLength;
        double corner = Math.sqrt(radius * radius + halfLength * halfLength);
        write(particle, middle, axis, Math.min(radius, halfLength), corner + particle.kind.radius);
        open(particle);
    }

    private void write(Particle particle, Spot middle, @Nullable Vec axis, double extent, double bound) {
        int at = 4 * particle.slot;
        balls[at] = middle.x;
        balls[at + 1] = middle.y;
        balls[at + 2] = middle.z;
        balls[at + 3] = bound;
        particle.extent = extent;
        if (particle.kind.dimension < 3 || particle.shellAxis != axis) {
            particle.shellAxis = axis;
            particle.shellPiece = middle.piece;
        }
    }

    private void open(Particle particle) {
        particle.shelled = true;
        relist(particle);
        changed(particle);
    }

    private void changed(Particle particle) {
        if (watcher != null) {
            watcher.accept(particle);
        }
    }

    private void relist(Particle particle) {
        if (particle.kind.layer >= 0) {
            grids[particle.kind.layer].move(particle, centerOf(particle, center), boxOf(particle));
        }
    }

    private Vec boxOf(Particle particle) {
        Vec axis = particle.shellAxis;
        double bound = bound(particle);
        return axis == null
                ? half.set(bound, bound, bound)
                : box(axis, particle.shellRadius, particle.shellHalf, particle.kind.radius, half);
    }

    /** Sets {@code out} to half the sides of the box round a padded cylinder. */
    static Vec box(Vec axis, double radius, double halfLength, double pad, Vec out) {
        return out.set(
                span(axis.x, radius, halfLength) + pad,
                span(axis.y, radius, halfLength) + pad,
                span(axis.z, radius, halfLength) + pad);
    }

    private static double span(double component, double radius, double halfLength) {
        return radius * Math.sqrt(Math.max(0, 1 - component * component)) + halfLength * Math.abs(component);
    }

    private void rebuild(CellGrid grid, double side) {
        grid.resize(side);
        for (int i = 0; i < grid.members.size; i++) {
            Particle member = population.at(grid.members.values[i]);
            grid.enter(member, centerOf(member, center), boxOf(member));
        }
    }

    public Vec centerOf(Particle particle, Vec out) {
        int at = 4 * particle.slot;
        return out.set(balls[at], balls[at + 1], balls[at + 2]);
    }

    /** The radius of a ball about the shell's centre that holds it. */
    public double bound(Particle particle) {
        return balls[4 * particle.slot + 3];
    }

    /** Adds to {@code found} the slots of a layer's shells that may reach into both a box and a ball about a point. */
    public void search(int layer, Vec point, Vec halfBox, double reach, IntList found) {
        CellGrid grid = grids[layer];
        double side = grid.betterSide();
        if (side > 0) {
            rebuild(grid, side);
        }
        grid.search(point, halfBox, reach, balls, found);
    }

    int count(int layer) {
        return grids[layer].members.size;
    }

    boolean holdsSheetParticles(int layer) {
        return kinds.layers.get(layer).dimension == 2;
    }

    /** A length up to which a first search for this kind is cheap. */
    double cheapReach(Kind kind) {
        double reach = Double.POSITIVE_INFINITY;
        for (int layer : kind.seenLayers) {
            reach = Math.min(reach, grids[layer].side() / 4);
        }
        return reach;
    }
}
