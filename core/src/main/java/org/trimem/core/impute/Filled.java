package org.trimem.core.impute;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** A few columns with conditional means in their missing cells, and the covariance that is left in each row's missing cells. */
public final class Filled {
    /** About what two missing cells in one row cost, in multiplications of a long loop. */
    private static final long STEPS_PER_PAIR = 100;

    private final double[][] columns;
    private final int rows;

    /** Where each row's missing cells begin in {@link #missing}, and last where they end; empty if no row has one. */
    private final int[] firsts;

    /** The missing cells of one row after another, by position among the columns. */
    private final int[] missing;

    /** For one row after another, the conditional covariance of its missing cells, line by line. */
    private final double[] spreads;

    /** What gives the variance where the missing cells were filled elsewhere, and their covariances are not kept. */
    private final @Nullable UnaryOperator<double[]> outside;

    private Filled(double[][] columns, int rows, int[] firsts, @Nullable UnaryOperator<double[]> outside) {
        this.outside = outside;
        this.columns = columns;
        this.rows = rows;
        this.firsts = firsts;
        int size = 0;
        for (int i = 1; i < firsts.length; i++) {
            size += (firsts[i] - firsts[i - 1]) * (firsts[i] - firsts[i - 1]);
        }
        missing = new int[firsts.length == 0 ? 0 : firsts[rows]];
        spreads = new double[size];
    }

    /** Costs O(h³ + h·p) for a row with h missing cells among p columns, through the precision matrix. */
    Filled(double[][] incomplete, int rows, double[] mean, double[][] precision, Workers workers) {
        this(Matrices.copy(incomplete), rows, firsts(incomplete, rows), null);
        workers.share(
                STEPS_PER_PAIR * spreads.length + (long) missing.length * columns.length,
                (part, parts) ->
                        fill((int) ((long) rows * part / parts), (int) (rows * (part + 1L) / parts), mean, precision));
    }

    private void fill(int from, int to, double[] mean, double[][] precision) {
        double[] centred = new double[columns.length];
        forEachGap(from, to, (row, first, count, offset) -> {
            for (int p = 0, next = first; p < columns.length; p++) {
                centred[p] = columns[p][row] - mean[p];
                if (Double.isNaN(columns[p][row])) {
                    centred[p] = 0;
                    missing[next++] = p;
                }
            }
            int[] own = Arrays.copyOfRange(missing, first, first + count);
            double[][] spread = Matrices.block(precision, own);
            Matrices.invertTiny(spread);
            double[] pulls = Matrices.times(Matrices.pick(precision, own), centred);
            for (int h = 0; h < count; h++) {
                columns[own[h]][row] = mean[own[h]] - Vectors.dot(spread[h], pulls);
                System.arraycopy(spread[h], 0, spreads, offset + h * count, count);
            }
        });
    }

    /** Where each row's missing cells begin among those of all rows, and last where they end. */
    static int[] firsts(double[][] columns, int rows) {
        int[] firsts = new int[rows + 1];
        for (double[] cells : columns) {
            for (int i = 0; i < rows; i++) {
                firsts[i + 1] += Double.isNaN(cells[i]) ? 1 : 0;
            }
        }
        for (int i = 0; i < rows; i++) {
            firsts[i + 1] += firsts[i];
        }
        return firsts;
    }

    /** The work on a row that has {@code count} missing cells from {@code first} on, whose covariance begins at {@code offset}. */
    private interface Gap {
        void visit(int row, int first, int count, int offset);
    }

    private void forEachGap(Gap gap) {
        forEachGap(0, firsts.length - 1, gap);
    }

    private void forEachGap(int from, int to, Gap gap) {
        for (int row = 0, offset = 0; row < to; row++) {
            int count = firsts[row + 1] - firsts[row];
            if (count > 0 && row >= from) {
                gap.visit(row, firsts[row], count, offset);
            }
            offset += count * count;
        }
    }

    /** Columns that have no missing cell. They are kept, not copied. */
    public static Filled whole(double[][] columns, int rows) {
        return new Filled(columns, rows, new int[0], null);
    }

    /** Columns that are filled already, with what gives each row's variance under some coefficients. They serve to predict. */
    public static Filled withVariances(double[][] columns, int rows, UnaryOperator<double[]> variance) {
        return new Filled(columns, rows, new int[0], variance);
    }

    public static boolean anyMissing(double[][] columns) {
        return Arrays.stream(columns).anyMatch(cells -> Double.isNaN(Vectors.dot(cells, cells)));
    }

    /** The filled columns, which must not be changed. */
    public double[][] columns() {
        return columns;
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    public boolean hasMissing() {
        return missing.length > 0 || outside != null;
    }

    /** The variance that each row's missing cells leave in its linear predictor. */
    public double[] variance(double[] coefficients) {
        if (outside != null) {
            return outside.apply(coefficients);
        }
        double[] variance = new double[rows];
        forEachGap((row, first, count, offset) -> {
            for (int h = 0; h < count; h++) {
                double coefficient = coefficients[missing[first + h]];
                variance[row] +=
                        coefficient == 0 ? 0 : coefficient * pull(first, count, offset + h * count, coefficients);
            }
            variance[row] = Math.max(0, variance[row]);
        });
        return variance;
    }

    /** The sum over the rows of a factor times half the derivative of the row's variance, in each coefficient. */
    public double[] varianceGradient(double[] coefficients, double[] factors) {
        double[] gradient = new double[coefficients.length];
        forEachGap((row, first, count, offset) -> {
            for (int h = 0; h < count && factors[row] != 0; h++) {
                gradient[missing[first + h]] += factors[row] * pull(first, count, offset + h * count, coefficients);
            }
        });
        return gradient;
    }

    /** Half the derivative of each row's variance in one coefficient. */
    public double[] varianceSlopes(double[] coefficients, int position) {
        double[] slopes = new double[rows];
        forEachGap((row, first, count, offset) -> {
            int h = Arrays.binarySearch(missing, first, first + count, position) - first;
            slopes[row] = h < 0 ? 0 : pull(first, count, offset + h * count, coefficients);
        });
        return slopes;
    }

    /** One line of a row's covariance, times the coefficients of its missing cells. */
    private double pull(int first, int count, int line, double[] coefficients) {
        double sum = 0;
        for (int h = 0; h < count; h++) {
            sum += spreads[line + h] * coefficients[missing[first + h]];
        }
        return sum;
    }

    /** Adds the weighted conditional covariances to a scatter matrix. */
    public void addSpread(double[][] scatter, double[] weights) {
        forEachGap((row, first, count, offset) -> {
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    scatter[missing[first + a]][missing[first + b]] += weights[row] * spreads[offset + a * count + b];
                }
            }
        });
    }

    /** Columns in standard units, filled as if they were unrelated. It costs no more than a pass over them. */
    public static Filled atCentres(double[][] incomplete, int rows) {
        if (!anyMissing(incomplete)) {
            return whole(incomplete, rows);
        }
        double[][] gaps = Arrays.stream(incomplete)
                .map(cells -> Arrays.stream(cells)
                        .map(cell -> Double.isNaN(cell) ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
        return withVariances(
                Arrays.stream(incomplete)
                        .map(cells -> Vectors.clipped(cells, Double.MAX_VALUE))
                        .toArray(double[][]::new),
                rows,
                coefficients -> Vectors.combine(gaps, Vectors.times(coefficients, coefficients), rows));
    }

    /** The variance that is left in each cell of one column; zero where it is known. */
    public double[] varianceOf(int position) {
        return hasMissing()
                ? variance(Vectors.spread(new double[] {1}, new int[] {position}, columns.length))
                : new double[rows];
    }
}
