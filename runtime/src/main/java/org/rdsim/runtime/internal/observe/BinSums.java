package org.rdsim.runtime.internal.observe;

import java.math.BigInteger;
import java.util.Arrays;

/** Each bin's sum of counts and of squared counts. They are whole numbers, so the order of adding cannot matter. */
public final class BinSums {
    private static final int WORDS = 3;

    /** The number of samples; then for each bin its sum, and the high and low 63 bits of its sum of squares. */
    private final long[] words;

    public BinSums(int bins) {
        words = new long[words(bins)];
    }

    /** How many words hold this many bins. */
    public static int words(int bins) {
        return 1 + WORDS * bins;
    }

    private BinSums(long[] words) {
        this.words = words;
    }

    public static BinSums fromWords(long[] words) {
        return new BinSums(words.clone());
    }

    public BinSums copy() {
        return fromWords(words);
    }

    public long[] toWords() {
        return words.clone();
    }

    public int bins() {
        return words.length / WORDS;
    }

    public long samples() {
        return words[0];
    }

    void addSample(long[] counts) {
        words[0]++;
        for (int bin = 0; bin < counts.length; bin++) {
            long count = counts[bin];
            if (count != 0) {
                long low = count * count;
                addTo(bin, count, Math.multiplyHigh(count, count) << 1 | low >>> 63, low & Long.MAX_VALUE);
            }
        }
    }

    public void add(BinSums other) {
        words[0] += other.words[0];
        for (int bin = 0, at = 1; bin < bins(); bin++, at += WORDS) {
            addTo(bin, other.words[at], other.words[at + 1], other.words[at + 2]);
        }
    }

    private void addTo(int bin, long sum, long high, long low) {
        int at = 1 + WORDS * bin;
        long lowSum = words[at + 2] + low;
        words[at] += sum;
        words[at + 1] += high + (lowSum >>> 63);
        words[at + 2] = lowSum & Long.MAX_VALUE;
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    /** NaN before the first sample. */
    public double mean(int bin) {
        return (double) words[1 + WORDS * bin] / (double) samples();
    }

    /** With n − 1; NaN before the second sample. */
    public double variance(int bin) {
        int at = 1 + WORDS * bin;
        BigInteger squares = BigInteger.valueOf(words[at + 1]).shiftLeft(63).add(BigInteger.valueOf(words[at + 2]));
        BigInteger spread = squares.multiply(BigInteger.valueOf(samples()))
                .subtract(BigInteger.valueOf(words[at]).pow(2));
        return spread.doubleValue() / ((double) samples() * (double) (samples() - 1));
    }
}
