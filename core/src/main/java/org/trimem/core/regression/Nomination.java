package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Screener;
import org.trimem.core.shrinkage.Folds;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Vectors;

/** Nominates the columns for cross-validation. Where it must choose, no fold has a say in the columns that predict it. */
final class Nomination {
    /** The fewest and the most columns that one screening nominates: half the rows, as a lasso seldom uses more. */
    private static final int FEWEST = 300, MOST = 1000;
    /** The columns are copied, so a tall table gets only this many cells from a screening. Its stepwise fit needs few more. */
    private static final int MOST_CELLS = 5_000_000;

    private Nomination() {}

    /**
     * The rising columns for each fold, and then for all the rows.
     *
     * @param task the rows, trusted or not
     * @param screens what the columns are to track: the response, and what the sparse fit leaves of it. Each is zero in
     *     the rows that are not trusted
     * @param support the sparse fit's columns, which are always in
     */
    static int[][] of(FitTask task, Screener screener, List<double[]> screens, Folds folds, int[] support) {
        int n = task.design().rows();
        int count = Math.max(1, Math.min(MOST_CELLS / n, Math.max(FEWEST, Math.min(MOST, n / 2))));
        boolean choosing = task.design().columns() > screens.size() * count;
        int[][] open = new int[folds.count() + 1][];
        for (int fold = folds.count(); fold >= 0; fold--) {
            if (!choosing && fold < folds.count()) {
                open[fold] = open[folds.count()];
                continue;
            }
            open[fold] = support;
            for (double[] screen : screens) {
                double[] factors = centred(folds.without(fold, screen));
                int[] nominated = screener.nominate(
                        task,
                        (cells, average) -> {
                            Kernels.get().multiply(cells, factors, cells);
                            double squares = Vectors.dot(cells, cells);
                            double aggregate = average.of(cells);
                            // Where all columns fit in the pool, no ranking passes over an aggregate that is no average
                            // at all.
                            return aggregate * aggregate <= squares ? Math.abs(aggregate) : 0;
                        },
                        choosing ? count : task.design().columns());
                open[fold] = Vectors.union(open[fold], nominated);
            }
        }
        return open;
    }

    /** The values that are not zero, about their mean. */
    private static double[] centred(double[] values) {
        double mean =
                Arrays.stream(values).filter(value -> value != 0).average().orElse(0);
        return Arrays.stream(values).map(value -> value == 0 ? 0 : value - mean).toArray();
    }
}
