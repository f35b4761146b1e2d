package org.rdsim.benchmarks.internal.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.rdsim.runtime.internal.greens.Ball;
import org.rdsim.runtime.internal.greens.CentredInterval;
import org.rdsim.runtime.internal.greens.Disc;

/** Where a particle is when its ball, disc or interval is burst. */
public class SingleBurstBenchmark extends Microbenchmark {
    private final double[] displacement = new double[3];

    /** The domain's age, as Dt/a². */
    @Param({"0.01", "0.1", "0.5"})
    public double age;

    @Benchmark
    public double[] ball() {
        Ball.displacement(age, random, displacement);
        return displacement;
    }

    @Benchmark
    public double[] disc() {
        Disc.displacement(age, random, displacement);
        return displacement;
    }

    @Benchmark
    public double interval() {
        return CentredInterval.displacement(0.5, age, random);
    }
}
