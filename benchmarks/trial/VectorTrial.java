import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Times ways to vectorise the neighbour scan and a series sum. The Vector API is incubating, so this is a source
 * program outside the build. It alternates between the ways and reads its thread's CPU clock.
 */
public final class VectorTrial {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;
    private static final int ROUNDS = 7;
    private static final double WARM_UP_NANOS = 3e8;
    private static final double ROUND_NANOS = 2e7;
    private static final int BATCH = 2000;

    /** Keeps the JIT compiler from dropping the work. */
    static double sink;

    private record Way(String name, DoubleUnaryOperator kernel) {}

    private VectorTrial() {}

    public static void main(String[] args) {
        System.out.println("Java " + Runtime.version() + ", " + LANES.length() + " lanes; median ns a call");
        for (int size : new int[] {8, 64}) {
            Scan scan = new Scan(size);
            compare(
                    "scan of " + size,
                    List.of(
                            new Way("gathered, as in the engine", scan::gathered),
                            new Way("gathered, Vector API", scan::gatheredByVectors),
                            new Way("contiguous, in two loops", scan::contiguous),
                            new Way("contiguous, Vector API", scan::contiguousByVectors)));
            Series series = new Series(size);
            compare(
                    "series of " + size,
                    List.of(
                            new Way("Math.exp, as in the engine", series::library),
                            new Way("polynomial, in simple loops", series::polynomial),
                            new Way("Vector API", series::byVectors)));
        }
    }

    private static void compare(String work, List<Way> ways) {
        for (Way way : ways) {
            time(way, WARM_UP_NANOS);
            requireAgreement(ways.get(0), way);
        }
        double[][] nanos = new double[ways.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < ways.size(); i++) {
                nanos[i][round] = time(ways.get(i), ROUND_NANOS);
            }
        }
        for (int i = 0; i < ways.size(); i++) {
            Arrays.sort(nanos[i]);
            System.out.printf(
                    Locale.ROOT, "%-13s %-28s %7.1f%n", work, ways.get(i).name(), nanos[i][ROUNDS / 2]);
        }
    }

    private static void requireAgreement(Way reference, Way way) {
        for (double x = 0; x < 1; x += 0.01) {
            if (!(Math.abs(reference.kernel().applyAsDouble(x) - way.kernel().applyAsDouble(x)) < 1e-10)) {
                throw new AssertionError(way.name() + " is wrong at " + x);
            }
        }
    }

    private static double time(Way way, double nanos) {
        long began = cpuNanos();
        long calls = 0;
        while (cpuNanos() - began < nanos) {
            for (int i = 0; i < BATCH; i++) {
                sink += way.kernel().applyAsDouble((double) i / BATCH);
            }
            calls += BATCH;
        }
        return (double) (cpuNanos() - began) / (double) calls;
    }

    private static long cpuNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Lists the balls within reach of the point (c, c, c) in a periodic unit cube, and returns how many there are. */
    private static final class Scan {
        private static final int BALLS = 1000;
        private static final double REACH = 0.3;

        /** Adding and subtracting this rounds to an integer; the Vector API has no rint. */
        private static final double ROUNDER = 0x1.8p52;

        private final double[] balls;
        private final int[] offsets;
        private final double[][] columns;
        private final double[] excess;
        private final int[] found;

        Scan(int size) {
            SplittableRandom random = new SplittableRandom(1);
            balls = random.doubles(4 * BALLS).toArray();
            for (int at = 3; at < balls.length; at += 4) {
                balls[at] *= 0.1;
            }
            offsets = random.ints(size, 0, BALLS).map(slot -> 4 * slot).toArray();
            columns = new double[4][size];
            for (int i = 0; i < 4 * size; i++) {
                columns[i % 4][i / 4] = balls[offsets[i / 4] + i % 4];
            }
            excess = new double[size];
            found = new int[size];
        }

        double gathered(double c) {
            int count = 0;
            for (int at : offsets) {
                double within = balls[at + 3] + REACH;
                double squared = square(balls[at] - c) + square(balls[at + 1] - c) + square(balls[at + 2] - c);
                found[count] = at;
                count += (int) (Double.doubleToRawLongBits(squared - within * within) >>> 63);
            }
            return count;
        }

        double gatheredByVectors(double c) {
            for (int i = 0; i < excess.length; i += LANES.length()) {
                DoubleVector within = gather(3, i).add(REACH);
                square(gather(0, i), c)
                        .add(square(gather(1, i), c))
                        .add(square(gather(2, i), c))
                        .sub(within.mul(within))
                        .intoArray(excess, i);
            }
            return listNegative();
        }

        double contiguous(double c) {
            double[] x = columns[0];
            double[] y = columns[1];
            double[] z = columns[2];
            double[] radius = columns[3];
            for (int i = 0; i < excess.length; i++) {
                double within = radius[i] + REACH;
                excess[i] = square(x[i] - c) + square(y[i] - c) + square(z[i] - c) - within * within;
            }
            return listNegative();
        }

        double contiguousByVectors(double c) {
            for (int i = 0; i < excess.length; i += LANES.length()) {
                DoubleVector within = load(3, i).add(REACH);
                square(load(0, i), c)
                        .add(square(load(1, i), c))
                        .add(square(load(2, i), c))
                        .sub(within.mul(within))
                        .intoArray(excess, i);
            }
            return listNegative();
        }

        private DoubleVector gather(int column, int from) {
            return DoubleVector.fromArray(LANES, balls, column, offsets, from);
        }

        private DoubleVector load(int column, int from) {
            return DoubleVector.fromArray(LANES, columns[column], from);
        }

        private static double square(double difference) {
            double nearest = difference - Math.rint(difference);
            return nearest * nearest;
        }

        private static DoubleVector square(DoubleVector coordinates, double c) {
            DoubleVector difference = coordinates.sub(c);
            DoubleVector nearest = difference.sub(difference.add(ROUNDER).sub(ROUNDER));
            return nearest.mul(nearest);
        }

        private int listNegative() {
            int count = 0;
            for (int i = 0; i < excess.length; i++) {
                found[count] = offsets[i];
                count += (int) (Double.doubleToRawLongBits(excess[i]) >>> 63);
            }
            return count;
        }
    }

    /** Σ weight · exp(−decay · t), with exponents down to −30. */
    private static final class Series {
        private final double[] weights;
        private final double[] decays;
        private final double[] terms;

        Series(int size) {
            weights = new double[size];
            decays = new double[size];
            terms = new double[size];
            Arrays.setAll(weights, n -> (n % 2 == 0 ? 1.0 : -1.0) / (n + 1));
            Arrays.setAll(decays, n -> 30 * Math.pow((n + 1.0) / size, 2));
        }

        double library(double t) {
            double sum = 0;
            for (int n = 0; n < weights.length; n++) {
                sum += weights[n] * Math.exp(-decays[n] * t);
            }
            return sum;
        }

        /** exp x = exp(x/256)²⁵⁶, in loops small enough for the JIT compiler to unroll. */
        double polynomial(double t) {
            double scale = -t / 256;
            for (int n = 0; n < terms.length; n++) {
                double x = decays[n] * scale;
                terms[n] = 1 + x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720))))));
            }
            for (int n = 0; n < terms.length; n++) {
                terms[n] = weights[n] * fourth(fourth(fourth(fourth(terms[n]))));
            }
            double sum = 0;
            for (double term : terms) {
                sum += term;
            }
            return sum;
        }

        private static double fourth(double x) {
            double square = x * x;
            return square * square;
        }

        double byVectors(double t) {
            double sum = 0;
            for (int n = 0; n < weights.length; n += LANES.length()) {
                sum += DoubleVector.fromArray(LANES, decays, n)
                        .mul(-t)
                        .lanewise(VectorOperators.EXP)
                        .mul(DoubleVector.fromArray(LANES, weights, n))
                        .reduceLanes(VectorOperators.ADD);
            }
            return sum;
        }
    }
}
