package org.rdsim.benchmarks.internal.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.rdsim.runtime.internal.greens.Ball;
import org.rdsim.runtime.internal.greens.CentredInterval;
import org.rdsim.runtime.internal.greens.Disc;

/** When and where a particle leaves the ball, disc or interval in whose centre it began. */
public class SingleExitBenchmark extends Microbenchmark {
    private final double[] direction = new double[3];

    /** The drift along an interval, as va/2D. */
    @State(Scope.Thread)
    public static class Drift {
        @Param({"0", "0.5", "4"})
        public double drift;
    }

    @Benchmark
    public double ballTime() {
        return Ball.exitTime(random);
    }

    @Benchmark
    public double[] ballDirection() {
        Ball.direction(random, direction);
        return direction;
    }

    @Benchmark
    public double discTime() {
        return Disc.exitTime(random);
    }

    @Benchmark
    public double[] discDirection() {
        Disc.direction(random, direction);
        return direction;
    }

    @Benchmark
    public double intervalTime(Drift interval) {
        return CentredInterval.exitTime(interval.drift, random);
    }

    @Benchmark
    public int intervalSide(Drift interval) {
        return CentredInterval.exitSide(interval.drift, random);
    }
}
