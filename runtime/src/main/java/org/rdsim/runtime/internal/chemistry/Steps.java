package org.rdsim.runtime.internal.chemistry;

import java.util.Arrays;
import java.util.List;
import org.rdsim.runtime.internal.geometry.Geometry;
import org.rdsim.runtime.internal.geometry.Piece;
import org.rdsim.runtime.internal.geometry.Rod;

/** Chooses each kind's Brownian step. */
public final class Steps {
    /** The rms step along an axis as a part of the least contact distance: D dt = (R/10)² for equal spheres. */
    private static final double STEP = 0.1 / Math.sqrt(2);

    /** A step is at most this part of D/v, the thickness of the layer that drift presses against an obstacle. */
    private static final double STEP_AGAINST_DRIFT = 0.3;

    /** The same against a mobile particle, which is pushed too slowly by about a fifth of this part. */
    private static final double STEP_WHEN_PUSHED = 0.04;

    /** Slow particles step at least this often, so that they do not linger among the Brownian ones. */
    public static final int LEVELS = 11;

    private final List<Kind> all;
    private final int layers;
    private final Geometry geometry;

    /** By piece, over the mobile kinds on it. */
    private final double[] leastDrift;

    private final double[] mostDrift;
    private final double[] leastDiffusion;

    Steps(List<Kind> all, int layers, Geometry geometry) {
        this.all = all;
        this.layers = layers;
        this.geometry = geometry;
        leastDrift = filled(Double.POSITIVE_INFINITY);
        mostDrift = filled(Double.NEGATIVE_INFINITY);
        leastDiffusion = filled(Double.POSITIVE_INFINITY);
        for (Kind kind : all) {
            for (int i = 0; kind.mobile && kind.dimension == 1 && i < kind.pieces.size(); i++) {
                int rod = kind.pieces.get(i).index;
                leastDrift[rod] = Math.min(leastDrift[rod], kind.drift);
                mostDrift[rod] = Math.max(mostDrift[rod], kind.drift);
                leastDiffusion[rod] = Math.min(leastDiffusion[rod], kind.diffusion);
            }
        }
    }

    private double[] filled(double value) {
        double[] values = new double[geometry.pieces.size()];
        Arrays.fill(values, value);
        return values;
    }

    /** Sets the steps of all the kinds, and gives the shortest time step. */
    double choose() {
        double[] smallest = new double[layers];
        Arrays.fill(smallest, Double.POSITIVE_INFINITY);
        for (Kind kind : all) {
            if (kind.layer >= 0) {
                smallest[kind.layer] = Math.min(smallest[kind.layer], kind.radius);
            }
        }
        double thinnestRod = Double.POSITIVE_INFINITY;
        for (Piece piece : geometry.pieces) {
            thinnestRod = Math.min(thinnestRod, piece instanceof Rod rod ? rod.radius : thinnestRod);
        }
        double shortest = Double.POSITIVE_INFINITY;
        for (Kind kind : all) {
            double obstacle = Math.min(kind.radius, kind.dimension > 1 ? thinnestRod : kind.radius);
            for (int layer : kind.seenLayers) {
                obstacle = Math.min(obstacle, smallest[layer]);
            }
            if (kind.mobile) {
                double step = Math.min(
                        STEP * (kind.radius + obstacle), STEP_AGAINST_DRIFT * kind.diffusion / Math.abs(kind.drift));
                step = Math.min(step, STEP_WHEN_PUSHED * pushingLayer(kind));
                kind.stepTime = step * step / (2 * kind.diffusion);
                shortest = Math.min(shortest, kind.stepTime);
            }
        }
        roundSteps(shortest);
        return shortest;
    }

    /** The least D/v of the gap to another mobile particle on the same rod. */
    private double pushingLayer(Kind kind) {
        double thinnest = Double.POSITIVE_INFINITY;
        for (int i = 0; kind.dimension == 1 && i < kind.pieces.size(); i++) {
            int rod = kind.pieces.get(i).index;
            double drift = Math.max(kind.drift - leastDrift[rod], mostDrift[rod] - kind.drift);
            thinnest = Math.min(thinnest, (kind.diffusion + leastDiffusion[rod]) / Math.abs(drift));
        }
        return thinnest;
    }

    private void roundSteps(double shortest) {
        double[] longest = new double[layers];
        for (Kind kind : all) {
            if (kind.mobile) {
                kind.stepLevel = Math.min(LEVELS - 1, Math.getExponent(kind.stepTime / shortest * (1 + 1e-9)));
                kind.stepTime = Math.scalb(shortest, kind.stepLevel);
                kind.stepLength = Math.sqrt(2 * kind.diffusion * kind.stepTime);
            }
            if (kind.layer >= 0) {
                longest[kind.layer] = Math.max(longest[kind.layer], kind.stepLength);
            }
        }
        for (Kind kind : all) {
            double other = 0;
            for (int layer : kind.seenLayers) {
                other = Math.max(other, longest[layer]);
            }
            kind.longestPairStep = Math.sqrt(kind.stepLength * kind.stepLength + other * other);
            kind.lookout = 2 * kind.longestPairStep;
        }
    }
}
