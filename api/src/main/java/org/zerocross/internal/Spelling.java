package org.zerocross.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    /** No real name is longer, and the comparison is quadratic. */
    private static final int LONGEST_NAME = 64;

    private Spelling() {}

    /** Returns a sentence that names the nearest known name, if one is near, and one that lists them all. */
    public static String hint(@Nullable String typed, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none.";
        }
        String all = "Known: " + String.join(", ", known) + ".";
        if (typed == null || typed.length() > LONGEST_NAME) {
            return all;
        }
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(typed, name)))
                .filter(name -> distance(typed, name) <= Math.max(2, typed.length() / 2))
                .map(name -> "Did you mean '" + name + "'? " + all)
                .orElse(all);
    }

    /** Edit distance that ignores letter case and counts swapped neighbours as one edit. */
    private static int distance(String first, String second) {
        char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
        char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                int best = i + j;
                if (i > 0 && j > 0) {
                    best = Math.min(edits[i - 1][j], edits[i][j - 1]) + 1;
                    best = Math.min(best, edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                }
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                    best = Math.min(best, edits[i - 2][j - 2] + 1);
                }
                edits[i][j] = best;
            }
        }
        return edits[a.length][b.length];
    }
}
