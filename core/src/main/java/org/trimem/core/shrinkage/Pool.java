package org.trimem.core.shrinkage;

import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The columns among which a fit may choose.
 *
 * @param cells each column's cells, in standard units and with no hole
 * @param folds the split of the rows
 * @param open for each fold, and then for all the rows, the columns that were nominated without seeing that fold
 * @param columns the number of columns among which they were nominated
 * @param workers who fits the folds
 */
public record Pool(double[][] cells, Folds folds, int[][] open, int columns, Workers workers) {
    /** Past this many columns, a whole covariance matrix costs more than the few of its lines that a path needs. */
    private static final int MOST_TALL = 500;

    /** The training moments of each fold, and then those of all the rows. */
    List<Moments> moments(double[] target, double[] weights) {
        int fits = folds.count() + 1;
        if (cells.length > Math.min(MOST_TALL, 2 * target.length)
                || Arrays.stream(open).anyMatch(own -> own.length < cells.length)) {
            return workers.map(
                    fits,
                    fold -> new WideMoments(Matrices.pick(cells, open[fold]), target, folds.without(fold, weights)));
        }
        double[][] variables = Arrays.copyOf(cells, cells.length + 2);
        variables[cells.length] = target;
        variables[cells.length + 1] = Vectors.filled(target.length, 1);
        List<double[][]> parts = workers.map(folds.count(), fold -> {
            int[] rows = folds.rows(fold);
            return Products.cross(
                    Arrays.stream(variables)
                            .map(variable -> Vectors.pick(variable, rows))
                            .toArray(double[][]::new),
                    Vectors.pick(weights, rows));
        });
        return workers.map(fits, fold -> TallMoments.of(sumWithout(fold, parts)));
    }

    private static double[][] sumWithout(int fold, List<double[][]> parts) {
        int size = parts.get(0).length;
        double[][] sum = new double[size][size];
        for (int part = 0; part < parts.size(); part++) {
            for (int j = 0; j < size && part != fold; j++) {
                Vectors.addScaled(sum[j], 1, parts.get(part)[j]);
            }
        }
        return sum;
    }
}
