package org.trimem.core.regression;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** A few columns with conditional means in their holes, and the covariance that is left in each row's holes. */
final class Filled {
    /** About what two holes in one row cost, in multiplications of a long loop. */
    private static final long STEPS_PER_PAIR = 100;

    private final double[][] columns;
    private final int rows;

    /** Where each row's holes begin in {@link #holes}, and last where they end; empty if no row has one. */
    private final int[] firsts;

    /** The holes of one row after another, by position among the columns. */
    private final int[] holes;

    /** For one row after another, the conditional covariance of its holes, line by line. */
    private final double[] spreads;

    /** What gives the blur where the holes were filled elsewhere, and their covariances are not kept. */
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
        holes = new int[firsts.length == 0 ? 0 : firsts[rows]];
        spreads = new double[size];
    }

    /** Costs O(h³ + h·p) for a row with h holes among p columns, through the precision matrix. */
    Filled(double[][] withHoles, int rows, double[] mean, double[][] precision, Workers workers) {
        this(Matrices.copy(withHoles), rows, firsts(withHoles, rows), null);
        workers.share(
                STEPS_PER_PAIR * spreads.length + (long) holes.length * columns.length,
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
                    holes[next++] = p;
                }
            }
            int[] own = Arrays.copyOfRange(holes, first, first + count);
            double[][] spread = Matrices.block(precision, own);
            Matrices.invertTiny(spread);
            double[] pulls = Matrices.times(Matrices.pick(precision, own), centred);
            for (int h = 0; h < count; h++) {
                columns[own[h]][row] = mean[own[h]] - Vectors.dot(spread[h], pulls);
                System.arraycopy(spread[h], 0, spreads, offset + h * count, count);
            }
        });
    }

    private static int[] firsts(double[][] columns, int rows) {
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

    /** The work on a row that has {@code count} holes from {@code first} on, whose covariance begins at {@code offset}. */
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

    /** Columns that have no hole. They are kept, not copied. */
    static Filled whole(double[][] columns, int rows) {
        return new Filled(columns, rows, new int[0], null);
    }

    /** Columns that are filled already, with what gives each row's blur under some coefficients. They serve to predict. */
    static Filled blurred(double[][] columns, int rows, UnaryOperator<double[]> blur) {
        return new Filled(columns, rows, new int[0], blur);
    }

    static boolean anyHole(double[][] columns) {
        return Arrays.stream(columns).anyMatch(cells -> Double.isNaN(Vectors.dot(cells, cells)));
    }

    /** The filled columns, which must not be changed. */
    double[][] columns() {
        return columns;
    }

    /** The number of rows. */
    int rows() {
        return rows;
    }

    boolean hasHoles() {
        return holes.length > 0 || outside != null;
    }

    /** The variance that each row's holes leave in its linear predictor. */
    double[] blur(double[] coefficients) {
        if (outside != null) {
            return outside.apply(coefficients);
        }
        double[] blur = new double[rows];
        forEachGap((row, first, count, offset) -> {
            for (int h = 0; h < count; h++) {
                double coefficient = coefficients[holes[first + h]];
                blur[row] += coefficient == 0 ? 0 : coefficient * pull(first, count, offset + h * count, coefficients);
            }
            blur[row] = Math.max(0, blur[row]);
        });
        return blur;
    }

    /** Half the derivative of each row's blur in one coefficient. */
    double[] blurSlopes(double[] coefficients, int position) {
        double[] slopes = new double[rows];
        forEachGap((row, first, count, offset) -> {
            int h = Arrays.binarySearch(holes, first, first + count, position) - first;
            slopes[row] = h < 0 ? 0 : pull(first, count, offset + h * count, coefficients);
        });
        return slopes;
    }

    /** One line of a row's covariance, times the coefficients of its holes. */
    private double pull(int first, int count, int line, double[] coefficients) {
        double sum = 0;
        for (int h = 0; h < count; h++) {
            sum += spreads[line + h] * coefficients[holes[first + h]];
        }
        return sum;
    }

    /** Adds the weighted conditional covariances to a scatter matrix. */
    void addSpread(double[][] scatter, double[] weights) {
        forEachGap((row, first, count, offset) -> {
            for (int a = 0; a < count; a++) {
                for (int b = 0; b < count; b++) {
                    scatter[holes[first + a]][holes[first + b]] += weights[row] * spreads[offset + a * count + b];
                }
            }
        });
    }
}
