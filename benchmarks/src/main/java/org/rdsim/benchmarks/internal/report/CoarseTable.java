package org.rdsim.benchmarks.internal.report;

import java.util.List;
import org.rdsim.benchmarks.internal.timing.Estimate;
import org.rdsim.benchmarks.internal.timing.Timing;

/** The table of the coarse engine's benchmark, in which each row sets one timing against another. */
public final class CoarseTable {
    private CoarseTable() {}

    public static String header() {
        return Figures.header(List.of(
                "row", "first", "cost", "particles", "second", "cost", "particles", "ratio", "bytes a particle"));
    }

    /** The ratio is the second's cost over the first's, or with {@code perParticle} that for one particle. */
    public static String row(String id, Timing first, Timing second, boolean perParticle) {
        Estimate ratio = second.cost().over(first.cost());
        double particles = second.meanParticles().value();
        double scale = perParticle ? first.meanParticles().value() / particles : 1;
        return Figures.row(List.of(
                id,
                first.name(),
                Figures.of(first.cost()),
                Figures.of(first.meanParticles().value()),
                second.name() + (second.setting().isEmpty() ? "" : ", " + second.setting()),
                Figures.of(second.cost()),
                Figures.of(particles),
                Figures.of(new Estimate(scale * ratio.value(), ratio.relativeError())),
                perParticle ? Figures.of(second.heapBytes() / particles) : Figures.ABSENT));
    }
}
