package org.rdsim.model.internal.text;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses the name that was meant. */
public final class Spelling {
    private static final int LONGEST = 64;

    private Spelling() {}

    /** The first in sorted order of the nearest names, if about two thirds of its letters agree. */
    public static @Nullable String nearest(String name, Collection<String> known) {
        String best = null;
        int least = name.length() > LONGEST ? -1 : (name.length() + 1) / 3;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) <= least) {
                int edits = edits(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (edits < least || (edits == least && (best == null || candidate.compareTo(best) < 0))) {
                    best = candidate;
                    least = edits;
                }
            }
        }
        return best;
    }

    /** Levenshtein's distance. */
    private static int edits(String one, String other) {
        int[] row = new int[other.length() + 1];
        for (int column = 0; column < row.length; column++) {
            row[column] = column;
        }
        for (int line = 1; line <= one.length(); line++) {
            int diagonal = row[0];
            row[0] = line;
            for (int column = 1; column < row.length; column++) {
                int swapped = diagonal + (one.charAt(line - 1) == other.charAt(column - 1) ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.min(swapped, 1 + Math.min(row[column], row[column - 1]));
            }
        }
        return row[other.length()];
    }
}
