package org.trimem.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What to tell someone who has mistyped a name. */
final class Suggestions {
    /** As many names as fit on a line or two. */
    private static final int LISTED = 12;

    private Suggestions() {}

    static String of(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none to choose from.";
        }
        String typed = name.toLowerCase(Locale.ROOT);
        String guess = known.stream()
                .min(Comparator.comparingInt(candidate -> edits(typed, candidate)))
                .filter(nearest -> edits(typed, nearest) <= Math.max(1, name.length() / 3))
                .map(nearest -> "Did you mean \"" + nearest + "\"? ")
                .orElse("");
        String more = known.size() > LISTED ? " and " + (known.size() - LISTED) + " more" : "";
        return guess + "Choose from: " + known.stream().limit(LISTED).collect(Collectors.joining(", ")) + more + ".";
    }

    /** Levenshtein's distance, whatever the candidate's case. */
    private static int edits(String typed, String candidate) {
        String other = candidate.toLowerCase(Locale.ROOT);
        int[] costs = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < typed.length(); i++) {
            int diagonal = costs[0]++;
            for (int j = 1; j < costs.length; j++) {
                int replaced = diagonal + (typed.charAt(i) == other.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[other.length()];
    }
}
