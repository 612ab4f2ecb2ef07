package org.trimem.api.spi;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;

/**
 * The rows in play, in standard units, as a model's abilities see them. NaN is missing. Plugins use this interface and
 * never implement it, so it may grow.
 *
 * <p>Fetch the few columns in hand with {@link #column}. Whatever touches every column goes through {@link #mapColumns}
 * or {@link #sumColumns}, which run in parallel and give the same bits at any thread count.
 */
public interface Design {
    /** The number of rows. */
    int rows();

    /** The number of columns. */
    int columns();

    /** The way back to the table's units. */
    Units units();

    /** A copy of one column's cells. */
    double[] column(int column);

    /** A copy of the responses; all NaN if there are none. */
    double[] response();

    /**
     * How much each row counts. A table's whole weights are repeated rows, so these differ from 1 only where it has
     * fractions, or weights too large to repeat.
     */
    default double[] weights() {
        double[] ones = new double[rows()];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** What is added to each row's linear predictor, in the response's standard units; zeros if there is no offset. */
    default double[] offsets() {
        return new double[rows()];
    }

    /** The view of these rows, which count from 0 within this design and may repeat. */
    Design subset(int[] rows);

    /** The function's value on each column. */
    double[][] mapColumns(ColumnFunction function);

    /** The sum over the columns of a term with {@code length} entries. */
    double[] sumColumns(int length, ColumnTerm term);

    /**
     * The weighted moments of one column's cells that are not missing.
     *
     * @param weight the sum of their rows' weights
     * @param mean their mean; 0 if they have no weight
     * @param meanSquare the mean of their squares, likewise
     */
    record Moments(double weight, double mean, double meanSquare) {

        /** From the weighted sums of the cells' powers 0, 1 and 2. */
        public static Moments ofSums(double weight, double sum, double squares) {
            return weight > 0 ? new Moments(weight, sum / weight, squares / weight) : new Moments(0, 0, 0);
        }
    }

    /** Those of each column. Unlike the passes above, it costs a sparse table only its stored cells. */
    default List<Moments> moments() {
        double[] weights = weights();
        return Arrays.stream(mapColumns((column, cells) -> {
                    double[] sums = new double[3];
                    for (int i = 0; i < cells.length; i++) {
                        if (!Double.isNaN(cells[i])) {
                            sums[0] += weights[i];
                            sums[1] += weights[i] * cells[i];
                            sums[2] += weights[i] * cells[i] * cells[i];
                        }
                    }
                    return sums;
                }))
                .map(sums -> Moments.ofSums(sums[0], sums[1], sums[2]))
                .toList();
    }

    /** Copies of several columns' cells. */
    default double[][] columns(int[] columns) {
        return Arrays.stream(columns).mapToObj(this::column).toArray(double[][]::new);
    }

    /** Copies of several columns' cells, as {@code [row][place]}. */
    default double[][] byRow(int[] columns) {
        double[][] rows = new double[rows()][columns.length];
        // A few million cells are fetched at a time, so that a tall table's are never held twice.
        int batch = 1 + 2_000_000 / (1 + rows.length);
        for (int first = 0; first < columns.length; first += batch) {
            double[][] cells = columns(Arrays.copyOfRange(columns, first, Math.min(columns.length, first + batch)));
            for (int i = 0; i < rows.length; i++) {
                for (int p = 0; p < cells.length; p++) {
                    rows[i][first + p] = cells[p][i];
                }
            }
        }
        return rows;
    }

    /** Each row's inner product with {@code vector}, from its selected columns alone. A missing cell counts as zero. */
    default double[] dot(SparseVector vector) {
        double[] products = new double[rows()];
        for (int column : vector.support()) {
            double[] cells = column(column);
            double entry = vector.get(column);
            Arrays.setAll(products, i -> Double.isNaN(cells[i]) ? products[i] : products[i] + entry * cells[i]);
        }
        return products;
    }

    /** A few numbers from one column. It should capture only arrays and numbers, so that it can be sent to the data. */
    @FunctionalInterface
    interface ColumnFunction extends Serializable {
        /** The value on a column, whose {@code cells} are scratch space that may be overwritten but not kept. */
        double[] apply(int column, double[] cells);
    }

    /** One column's part in a sum. It should capture only arrays and numbers, so that it can be sent to the data. */
    @FunctionalInterface
    interface ColumnTerm extends Serializable {
        /** Adds a column's term to {@code sums}. Its {@code cells} are scratch space. */
        void add(int column, double[] cells, double[] sums);
    }
}
