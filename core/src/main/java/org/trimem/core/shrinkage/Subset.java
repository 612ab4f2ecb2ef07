package org.trimem.core.shrinkage;

import java.util.Arrays;
import org.trimem.numerics.Vectors;

/** Least squares on the columns that earn their price: forward selection, and then backward elimination. */
final class Subset implements Path {
    /** Several equal effects hide each other, so the first few may not pay until the rest have come. */
    private static final int LOOK_AHEAD = 8;

    private final Moments moments;
    private final double rows;

    /** For moments of that many rows. */
    Subset(Moments moments, double rows) {
        this.moments = moments;
        this.rows = rows;
    }

    /** The penalty is the price of a column, on the scale of −2 log-likelihood. */
    @Override
    public double[] at(double price) {
        ActiveSet active = forward(price);
        while (true) {
            double[] withTarget = Vectors.pick(moments.withTarget(), active.columns());
            double[] slopes = active.solve(withTarget);
            double left = moments.targetVariance() - Vectors.dot(slopes, withTarget);
            double[] savings = new double[slopes.length];
            Arrays.setAll(
                    savings,
                    a -> price - gain(left + slopes[a] * slopes[a] / active.inverse(a)[a], left, slopes.length));
            if (slopes.length == 0 || savings[Vectors.argMax(savings)] <= 0) {
                return Vectors.spread(slopes, active.columns(), moments.means().length);
            }
            active.remove(Vectors.argMax(savings));
        }
    }

    private ActiveSet forward(double price) {
        ActiveSet active = new ActiveSet(moments);
        double[] pulls = moments.withTarget().clone();
        double[] free = moments.variances();
        double[] scores = new double[pulls.length];
        double left = moments.targetVariance();
        double profit = 0;
        int best = 0;
        while (active.size() < Math.min(best + LOOK_AHEAD, Math.min(pulls.length, rows / 2))) {
            Arrays.setAll(scores, j -> free[j] > 2 * ActiveSet.SPANNED ? pulls[j] * pulls[j] / free[j] : 0);
            int column = Vectors.argMax(scores);
            if (scores[column] == 0 || !active.add(column)) {
                break;
            }
            // Each column's covariance with the new one's own part, over that part's variance.
            double[] slopes = active.covariances(active.inverse(active.size() - 1));
            Vectors.addScaled(pulls, -pulls[column], slopes);
            Vectors.addScaled(free, -free[column], Vectors.times(slopes, slopes));
            profit += gain(left, left - scores[column], active.size()) - price;
            left -= scores[column];
            if (profit > 0) {
                best = active.size();
                profit = 0;
            }
        }
        while (active.size() > best) {
            active.remove(active.size() - 1);
        }
        return active;
    }

    /** What a fall in the residual variance is worth, with that many columns. Nothing is left to gain below rounding. */
    private double gain(double before, double after, int size) {
        return (rows - size - 1) * Math.log(Math.max(before, ActiveSet.SPANNED) / Math.max(after, ActiveSet.SPANNED));
    }
}
