package org.rdsim.runtime.internal.chemistry;

/**
 * Stretching heights by √(D/D_bulk) makes the separation of a bulk particle from a sheet's particle diffuse alike in
 * all directions, and turns the contact sphere into a spheroid.
 *
 * @param radius that of the sphere with the spheroid's area
 */
public record StretchedContact(double sigma, double stretch, double radius) {
    /** For a sheet's particle a quarter as diffusive as the bulk one. */
    private static final double LARGEST_STRETCH = Math.sqrt(1.25) * (1 + 1e-9);

    /** Whether the sphere stands in for the spheroid to within 0.5%. */
    public boolean isAccurate() {
        return stretch <= LARGEST_STRETCH;
    }

    static StretchedContact of(double sigma, double bulkDiffusion, double sheetDiffusion) {
        double stretch = Math.sqrt(1 + (sheetDiffusion == 0 ? 0 : sheetDiffusion / bulkDiffusion));
        double eccentricity = Math.sqrt(1 - 1 / (stretch * stretch));
        double ratio = eccentricity == 0 ? 1 : Math.asin(eccentricity) / eccentricity;
        return new StretchedContact(sigma, stretch, sigma * Math.sqrt((1 + stretch * ratio) / 2));
    }

    /** The spheroid's radius in the direction with this cosine to the normal. */
    public double spheroidRadius(double cosine) {
        return sigma / Math.sqrt(1 - cosine * cosine * (1 - 1 / (stretch * stretch)));
    }
}
