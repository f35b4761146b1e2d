package org.rdsim.model;

import org.jspecify.annotations.Nullable;

/**
 * A kind of particle.
 *
 * @param home a surface or a family of surfaces; null for the bulk
 * @param diffusion in m²/s; 0 is immobile
 * @param drift in m/s along a cylinder, positive towards its end
 * @param color as {@code #rrggbb}; null leaves the choice to the viewer
 */
public record Species(
        String name,
        @Nullable String home,
        double radius,
        double diffusion,
        double drift,
        @Nullable String color) {}
