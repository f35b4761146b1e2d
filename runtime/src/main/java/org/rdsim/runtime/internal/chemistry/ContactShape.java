package org.rdsim.runtime.internal.chemistry;

/** The set of places at which two things touch. A gap is measured outwards from it. */
enum ContactShape {
    SPHERE,
    /** A bulk particle on one side of a sheet's particle. */
    HALF_SPHERE,
    CIRCLE,
    /** One side of a sheet, or of a point on a line. */
    FLAT,
    /** Both sides of a point on a line. */
    SINK;

    /** The volume, area or length within {@code gap} of contact; on a line, weighted by exp(slope × gap). */
    double within(double gap, double sigma, double slope) {
        return switch (this) {
            case SPHERE -> 4 * Math.PI * gap * (sigma * sigma + sigma * gap + gap * gap / 3);
            case HALF_SPHERE -> SPHERE.within(gap, sigma, slope) / 2;
            case CIRCLE -> Math.PI * gap * (2 * sigma + gap);
            case FLAT -> slope == 0 ? gap : Math.expm1(slope * gap) / slope;
            case SINK -> FLAT.within(gap, sigma, slope) + FLAT.within(gap, sigma, -slope);
        };
    }

    /** The gap below which lies the given part of a layer of that width. A sink's gaps have a sign. */
    double quantile(double part, double width, double sigma, double slope) {
        double outer = sigma + width;
        return switch (this) {
            case SPHERE, HALF_SPHERE ->
                Math.cbrt((1 - part) * sigma * sigma * sigma + part * outer * outer * outer) - sigma;
            case CIRCLE -> Math.sqrt((1 - part) * sigma * sigma + part * outer * outer) - sigma;
            case FLAT -> slope == 0 ? part * width : Math.log1p(part * Math.expm1(slope * width)) / slope;
            case SINK -> FLAT.quantile(part, 2 * width, sigma, slope) - width;
        };
    }
}
