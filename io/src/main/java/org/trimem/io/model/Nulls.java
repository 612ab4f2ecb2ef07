package org.trimem.io.model;

import java.util.regex.Pattern;

/** Where a model file may hold null. Anywhere else it is damage, and must not pass for an absent key or a default. */
final class Nulls {
    private static final String INDEX = "\\[\\d+]";

    private static final Pattern PLACES = Pattern.compile(
            String.join(
                    "|",
                    // What a fit may lack.
                    "response|logLikelihood|clusterEvidence|bootstrap|heldOut|state\\.(?:response|outlierRule)",
                    // Entries for the columns that are no dummies, no dates, or not transformed.
                    "state\\.(?:columns|gating|adjustment\\.covariates)\\.(?:levels|baselines|dates|floors|knees|depths)"
                            + INDEX,
                    // Limits and criteria that are infinite.
                    "state\\.outlierRule\\.(?:scoreLimit|sizeSpread|sizeLimit)",
                    "state\\.cellRule\\.(?:lows|highs)" + INDEX,
                    "candidates" + INDEX + "\\.criterion",
                    // Estimates that the rows do not determine, and on which no prediction runs.
                    "(?:heldOut|validated)\\..*",
                    // A plugin may save what it likes.
                    "state\\.dense\\..*" + INDEX,
                    "components" + INDEX + "\\.(?!weight$).*",
                    "(?:standardErrors|bootstrap\\.lower|bootstrap\\.upper)" + INDEX + "\\..*"),
            Pattern.DOTALL);

    private Nulls() {}

    /** Whether null may stand at that {@linkplain JsonValue#path() path}. */
    static boolean mayStandAt(String path) {
        return PLACES.matcher(path).matches();
    }
}
