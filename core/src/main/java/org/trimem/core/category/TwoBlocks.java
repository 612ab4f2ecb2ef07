package org.trimem.core.category;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Clusters whose density is a model's own on the columns of measurements, times that of {@link LatentClasses} on the others.
 *
 * @param cells the rows
 * @param measured the model's clusters
 * @param classes the categories' probabilities
 * @param means each cluster's mean in each categorical column, which for a dummy gives its level's share
 * @param priorRows the rows that the prior on the probabilities counts as
 */
record TwoBlocks(
        Cells cells, MixtureModel.Mixture measured, LatentClasses classes, List<SparseVector> means, double priorRows)
        implements MixtureModel.Mixture {
    /** Laplace's: a level that a cluster has not shown is rare there, and not impossible. */
    private static final double PRIOR_ROWS = 1;

    /** Maximum likelihood keeps just enough of the prior for a finite logarithm. */
    private static final double TRACE = 1e-6;

    /**
     * Some rows, parted into the two blocks.
     *
     * @param columns the columns in hand
     * @param rows their cells
     * @param categories those among them
     * @param levels each row's level of each
     */
    record Cells(int[] columns, double[][] rows, List<Category> categories, int[][] levels) {
        static Cells of(int[] columns, double[][] rows, List<Category> categories) {
            return new Cells(
                    columns,
                    rows,
                    categories,
                    categories.stream()
                            .map(category -> category.levelsIn(rows, columns))
                            .toArray(int[][]::new));
        }

        /** The positions of the columns of one block. */
        int[] places(boolean categorical) {
            Set<Integer> taken = categories.stream()
                    .flatMap(category -> Arrays.stream(category.columns()).boxed())
                    .collect(Collectors.toSet());
            return IntStream.range(0, columns.length)
                    .filter(p -> taken.contains(columns[p]) == categorical)
                    .toArray();
        }

        int[] columns(boolean categorical) {
            return Arrays.stream(places(categorical)).map(p -> columns[p]).toArray();
        }

        double[][] measurements() {
            return Matrices.pickEach(rows, places(false));
        }
    }

    /** Those clusters of the measurements, with the categories' M-step on rows of those weights. */
    static TwoBlocks fitted(Cells cells, MixtureModel.Mixture measured, Task task, double[][] weights) {
        double priorRows = task.trim() > 0 ? PRIOR_ROWS : TRACE;
        int[] columns = cells.columns(true);
        double[][] byColumn = Matrices.transpose(Matrices.pickEach(cells.rows(), cells.places(true)), columns.length);
        return new TwoBlocks(
                cells,
                measured,
                LatentClasses.fitted(cells.categories(), cells.levels(), weights, priorRows),
                Arrays.stream(weights)
                        .map(own -> SparseVector.of(
                                columns,
                                Arrays.stream(byColumn)
                                        .mapToDouble(column -> mean(column, own))
                                        .toArray()))
                        .toList(),
                priorRows);
    }

    private static double mean(double[] cells, double[] weights) {
        double sum = 0;
        double seen = Double.MIN_NORMAL;
        for (int i = 0; i < cells.length; i++) {
            sum += Double.isNaN(cells[i]) ? 0 : weights[i] * cells[i];
            seen += Double.isNaN(cells[i]) ? 0 : weights[i];
        }
        return sum / seen;
    }

    @Override
    public TwoBlocks maximise(Task task, double[][] weights) {
        return fitted(
                cells, cells.places(false).length == 0 ? measured : measured.maximise(task, weights), task, weights);
    }

    @Override
    public Parameters parameters(int[] order) {
        Parameters own = measured.parameters(order);
        return own.withVectors(IntStream.range(0, order.length)
                        .mapToObj(k -> SparseVector.of(
                                cells.columns(),
                                Arrays.stream(cells.columns())
                                        .mapToDouble(j -> own.vector(k).get(j)
                                                + means.get(order[k]).get(j))
                                        .toArray()))
                        .toList())
                .withDense(LatentClasses.NAME, classes.pack(order));
    }

    @Override
    public int values() {
        return measured.values() + classes.values();
    }

    @Override
    public double penalty() {
        return measured.penalty() + classes.penalty(priorRows);
    }

    @Override
    public int size() {
        return means.size();
    }

    @Override
    public double[] logDensities(int cluster) {
        double[] logs = classes.logProbabilities(cluster, cells.levels(), cells.rows().length);
        Vectors.addScaled(logs, 1, measured.logDensities(cluster));
        return logs;
    }

    /** Each block's is zero for about half of the rows, so their sum is still about the square of one normal variable. */
    @Override
    public double[] distances(int cluster) {
        double[] distances = categoricalDistances(cluster);
        Vectors.addScaled(distances, 1, measured.distances(cluster));
        return distances;
    }

    double[] categoricalDistances(int cluster) {
        return classes.distances(cluster, cells.levels(), cells.rows().length);
    }
}
