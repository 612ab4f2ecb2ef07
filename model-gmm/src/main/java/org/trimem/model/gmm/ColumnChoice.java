package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Vectors;

/** Chooses the columns in which a partition's clusters differ. Each is judged alone, so correlated ones all stay. */
final class ColumnChoice {
    /** Cells are cut back to this many standard deviations, so that neither tails nor wild cells can lead. */
    static final double CLIP = 2;
    /** Bounds the cost of EM, unless the user asks for more. */
    private static final int MOST_COLUMNS = 200;

    private ColumnChoice() {}

    /** Among all the design's columns. */
    static int[] of(Task task, Design design, Partition partition) {
        Design.ColumnFunction gain = gain(partition);
        return earning(
                task,
                partition,
                Arrays.stream(design.mapColumns(gain))
                        .mapToDouble(value -> value[0])
                        .toArray());
    }

    /** Among those candidates. */
    static int[] of(Task task, Design design, Partition partition, int[] candidates) {
        Design.ColumnFunction gain = gain(partition);
        double[][] cells = design.columns(candidates);
        double[] gains = IntStream.range(0, cells.length)
                .mapToDouble(p -> gain.apply(candidates[p], cells[p])[0])
                .toArray();
        return Arrays.stream(earning(task, partition, gains))
                .map(p -> candidates[p])
                .toArray();
    }

    /** Those whose gain pays its extended BIC, and at least the best one; or else the number that the task fixes. */
    private static int[] earning(Task task, Partition partition, double[] gains) {
        double price = (partition.count() - 1) * Math.log(partition.trusted().cardinality())
                + 2 * Math.log(task.design().columns());
        int paying = (int) Arrays.stream(gains).filter(gain -> gain >= price).count();
        return Vectors.largest(gains, task.sparsity().orElse(Math.max(1, Math.min(MOST_COLUMNS, paying))));
    }

    /** Twice the log-likelihood that a column gains from a mean for each cluster. */
    private static Design.ColumnFunction gain(Partition partition) {
        double[][] weights = partition.byCluster();
        return (column, cells) -> {
            double[] x = Vectors.clipped(cells, CLIP);
            double[] squares = Vectors.times(x, x);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Double.isNaN(cells[i]) ? 0 : 1;
            }
            double count = 1e-9;
            double sum = 0;
            double total = 0;
            double within = 0;
            for (double[] cluster : weights) {
                double seen = Vectors.dot(cluster, cells);
                double own = Vectors.dot(cluster, x);
                double ownSquares = Vectors.dot(cluster, squares);
                count += seen;
                sum += own;
                total += ownSquares;
                within += ownSquares - own * own / (seen + 1e-9);
            }
            double floor = 1e-9 * count;
            return new double[] {count * Math.log(Math.max(floor, total - sum * sum / count) / Math.max(floor, within))
            };
        };
    }
}
