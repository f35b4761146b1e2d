package org.rdsim.compiler.internal.source;

import java.util.Locale;

/** The sizes past which a model is refused before it can exhaust time or memory. */
public final class Limits {
    public static final int SOURCE_BYTES = 16 << 20;
    public static final int NESTING = 100;
    public static final int STATEMENTS = 1_000_000;
    public static final int SPECIES = 100_000;
    public static final int PARTICLES = 10_000_000;
    public static final int WORDS_IN_A_STATEMENT = 250_000;
    public static final int LOOP_TURNS = 5_000_000;
    public static final int TERMS = 5_000_000;

    private Limits() {}

    /** A count with commas between its thousands, in any locale. */
    public static String spell(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
