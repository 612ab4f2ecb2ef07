package org.trimem.core.inference;

import java.util.Arrays;
import org.trimem.core.em.Contamination;
import org.trimem.numerics.Tails;

/** The one verdict on a row: whether its posterior under the {@link Contamination} model makes it an outlier. */
public final class Verdict {
    private Verdict() {}

    /** The highest score of a good row, from some rows' scores and weights. From {@code fewest} to {@code most} of them exceed it. */
    public static double scoreLimit(double[] scores, double[] weights, double trim, int fewest, int most) {
        double boundary = Contamination.boundary(
                Arrays.stream(scores).map(Verdict::distance).toArray(), weights, trim);
        return Contamination.limit(
                scores, Scores.of(Tails.logChiSquared(Math.min(Contamination.FURTHEST, boundary), 1)), fewest, most);
    }

    /** The square of the normal variable that has that score. Past the range of a double, the leading term serves. */
    private static double distance(double score) {
        double tail = Math.pow(10, -score) / 2;
        return tail > Double.MIN_NORMAL
                ? Math.pow(Tails.normalQuantile(tail), 2)
                : 2 * Math.log(10) * Math.min(Contamination.FURTHEST, score);
    }
}
