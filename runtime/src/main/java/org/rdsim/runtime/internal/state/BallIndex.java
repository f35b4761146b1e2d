package org.rdsim.runtime.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.rdsim.runtime.internal.chemistry.Views;
import org.rdsim.runtime.internal.geometry.Space;
import org.rdsim.runtime.internal.geometry.Vec;

/**
 * Finds which of a layer's list balls meet a given ball. Each is in the finest of a series of {@link SliceGrid}s that
 * takes its size. The index fits its slices to the balls and the searches that it meets.
 */
final class BallIndex {
    /** Up to this many, a search simply lists them all. */
    private static final int FEW = 8;

    /** Up to this many share one table. */
    private static final int MOST_UNTILED = 2500;

    /** The balls in a tile, by dimension. */
    private static final int[] IN_A_TILE = {64, 64, 160, 600};

    /** A tile is between these many slices wide. */
    private static final double FEWEST_SLICES = 12;

    private static final double MOST_SLICES = 24;

    /** A slice's first width, in spacings. */
    private static final double FIRST_WIDTH = 0.25;

    /** A ball that a search finds needlessly costs as much as moving this many balls by a slice. */
    private static final double FIND_COST = 1;

    /** One search in this many is weighed. */
    private static final int SAMPLING = 64;

    /** The slices are made anew when they are off by this factor. */
    private static final double TOLERATED = 1.5;

    /** Each grid's slices are this many times as wide as the last one's. */
    private static final double COARSER = 6;

    /** A radius of this many slices is about the most that a grid takes. */
    private static final double LONG = 20;

    private static final SliceGrid[] NO_GRIDS = {};

    private final Layer layer;
    private final ListBalls balls;
    private final Population population;
    private final Space space;
    private final int views;
    private final Vec center = new Vec();

    private SliceGrid[] grids = NO_GRIDS;
    private double width;
    private double narrowest;
    private double widest;
    private int membersWhenBuilt;
    private int tablesWhenBuilt;

    /** The work done since the slices were last judged, and the work after which they are judged again. */
    private long effort;

    private long patience;
    private int searches;

    /** The work that wider slices would save, and that narrower ones would, each in proportion. */
    private double tooNarrow;

    private double tooWide;

    BallIndex(Layer layer, int views, ListBalls balls, Population population, Space space) {
        this.layer = layer;
        this.views = views;
        this.balls = balls;
        this.population = population;
        this.space = space;
    }

    void clear() {
        grids = NO_GRIDS;
        membersWhenBuilt = 0;
    }

    /** Whether a search may find more than the view that it asks for. */
    boolean blursViews() {
        return grids.length == 0 || views == Views.MOST;
    }

    /** Takes a new member of the layer. */
    void enter(Particle particle) {
        particle.table = null;
        if (layer.members.size > Math.max(FEW, 2 * membersWhenBuilt)) {
            rebuild();
        } else if (grids.length > 0) {
            place(particle);
        }
    }

    /** Forgets one that is a member no longer. */
    void leave(Particle particle) {
        if (particle.table != null) {
            particle.table.leave(particle);
        }
        if (layer.members.size < membersWhenBuilt / 3) {
            rebuild();
        }
    }

    /** Takes note that a particle's ball has changed. */
    void move(Particle particle) {
        if (grids.length > 0) {
            double slices = balls.radius(particle.slot) / width;
            tooNarrow += slices < LONG ? slices : LONG;
            effort += slices < LONG ? 10 : 200;
            place(particle);
        }
    }

    private void place(Particle particle) {
        double radius = balls.radius(particle.slot);
        int level = 0;
        while (radius > grids[level].largestRadius) {
            level++;
        }
        grids[level].place(particle, balls.center(particle.slot, center), radius);
    }

    /** Adds to {@code found} the slots of a view whose balls reach into a ball. */
    void search(Vec point, double radius, int view, IntList found) {
        int before = found.size;
        if (grids.length == 0) {
            found.addAll(layer.members.values, 0, layer.members.size);
        } else {
            double reach = (radius < 2 * space.longestSide ? radius : 2 * space.longestSide) + space.tolerance;
            for (SliceGrid grid : grids) {
                effort += grid.size == 0 ? 0 : grid.search(point, reach, view, found);
            }
            effort += 2L * (found.size - before);
            if (++searches % SAMPLING == 0) {
                weigh(point, reach, found, before);
            }
        }
        balls.sift(before, point, radius, found);
    }

    /**
     * A box that misses by under a slice was found because slices are wide, and any other because periods are short.
     */
    private void weigh(Vec point, double reach, IntList found, int from) {
        for (int i = from; i < found.size; i++) {
            int slot = found.values[i];
            space.between(point, balls.center(slot, center), center);
            double apart = Math.max(Math.abs(center.x), Math.max(Math.abs(center.y), Math.abs(center.z)));
            double miss = apart - reach - balls.radius(slot);
            if (miss > Objects.requireNonNull(population.at(slot).table).grid.width) {
                tooNarrow += SAMPLING * FIND_COST;
            } else if (miss > 0) {
                tooWide += SAMPLING * FIND_COST;
            }
        }
        if (effort > patience) {
            review();
        }
    }

    private void review() {
        double change = Math.max(0.25, Math.min(3, Math.sqrt((tooNarrow + 1) / (tooWide + 1))));
        double better = Math.max(narrowest, Math.min(widest, change * width));
        if (better > TOLERATED * width || better < width / TOLERATED || isStrewn()) {
            build(better);
        } else {
            effort = 0;
            patience += patience < 5000L * layer.members.size ? patience : 0;
            tooNarrow /= 2;
            tooWide /= 2;
        }
    }

    /** Whether the balls have moved on to many new tiles. */
    private boolean isStrewn() {
        return tables() > 2 * tablesWhenBuilt + 16;
    }

    private int tables() {
        return Arrays.stream(grids).mapToInt(grid -> grid.tables.size()).sum();
    }

    /** Makes the grids anew for the layer's present members. */
    void rebuild() {
        double thinning = (double) membersWhenBuilt / Math.max(1, layer.members.size);
        build(grids.length == 0 ? FIRST_WIDTH * layer.spacing() : width * Math.pow(thinning, 1.0 / dimension()));
    }

    private int dimension() {
        return Math.max(1, layer.species.dimension);
    }

    private void build(double newWidth) {
        IntList members = layer.members;
        width = newWidth;
        effort = 0;
        patience = 5000 + 200L * members.size;
        searches = 0;
        tooNarrow = 0;
        tooWide = 0;
        membersWhenBuilt = members.size > FEW ? members.size : 0;
        grids = members.size > FEW ? emptyGrids() : NO_GRIDS;
        for (int i = 0; i < members.size; i++) {
            Particle particle = population.at(members.values[i]);
            particle.table = null;
            if (grids.length > 0) {
                place(particle);
            }
        }
        tablesWhenBuilt = tables();
    }

    private SliceGrid[] emptyGrids() {
        boolean tiled = layer.members.size > MOST_UNTILED;
        double side = tiled ? tileSide() : Double.POSITIVE_INFINITY;
        narrowest = Math.max(space.longestSide * 0x1p-24, tiled ? side / MOST_SLICES : 0);
        widest = Math.max(narrowest, Math.min(side, space.longestSide) / FEWEST_SLICES);
        width = Math.max(narrowest, Math.min(widest, width));
        List<SliceGrid> series = new ArrayList<>();
        do {
            double scale = Math.pow(COARSER, series.size());
            int capacity = series.isEmpty() && !tiled ? layer.members.size : 1;
            series.add(new SliceGrid(space, width * scale, side * scale, views, capacity));
        } while (series.get(series.size() - 1).largestRadius < Double.POSITIVE_INFINITY);
        return series.toArray(SliceGrid[]::new);
    }

    /** The side at which a typical particle shares its tile with about the right number, however they are spread. */
    private double tileSide() {
        IntList members = layer.members;
        double side = layer.spacing() * Math.pow(IN_A_TILE[dimension()], 1.0 / dimension());
        for (int tries = 0; tries < 6; tries++) {
            SliceGrid trial = new SliceGrid(space, Double.POSITIVE_INFINITY, side, views, 1);
            int[] counts = new int[trial.tileCount()];
            double company = 0;
            for (int i = 0; i < members.size; i++) {
                company += 2 * counts[trial.tileOf(balls.center(members.values[i], center))]++;
            }
            double excess = company / members.size / IN_A_TILE[dimension()];
            if (excess < 2) {
                break;
            }
            side /= Math.pow(Math.min(excess, 50), 1.0 / Math.max(2, dimension()));
        }
        return side;
    }
}
