package org.trimem.numerics.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** A few columns with conditional means in their holes, and the covariance that is left in each row's holes. */
public final class Filled {
    private final double[][] columns;
    private final int rows;
    private final List<Gap> gaps = new ArrayList<>();

    /** One row's holes, by position among the columns, and their conditional covariance. */
    private record Gap(int row, int[] holes, double[][] spread) {}

    private Filled(double[][] columns, int rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Costs O(h³ + h·p) for a row with h holes among p columns, through the precision matrix. */
    Filled(double[][] withHoles, int rows, double[] mean, double[][] precision) {
        this(Matrices.copy(withHoles), rows);
        double[] centred = new double[columns.length];
        int[] found = new int[columns.length];
        for (int i = 0; i < rows; i++) {
            int count = 0;
            for (int p = 0; p < columns.length; p++) {
                centred[p] = columns[p][i] - mean[p];
                if (Double.isNaN(centred[p])) {
                    centred[p] = 0;
                    found[count++] = p;
                }
            }
            if (count > 0) {
                int[] holes = Arrays.copyOf(found, count);
                double[][] spread = Matrices.block(precision, holes);
                Matrices.invertTiny(spread);
                double[] shift = Matrices.times(spread, Matrices.times(Matrices.pick(precision, holes), centred));
                for (int h = 0; h < count; h++) {
                    columns[holes[h]][i] = mean[holes[h]] - shift[h];
                }
                gaps.add(new Gap(i, holes, spread));
            }
        }
    }

    /** Columns that have no hole. They are kept, not copied. */
    public static Filled whole(double[][] columns, int rows) {
        return new Filled(columns, rows);
    }

    static boolean anyHole(double[][] columns) {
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

    boolean hasHoles() {
        return !gaps.isEmpty();
    }

    /** The variance that each row's holes leave in its linear predictor. */
    public double[] blur(double[] coefficients) {
        double[] blur = new double[rows];
        for (Gap gap : gaps) {
            for (int h = 0; h < gap.holes.length; h++) {
                if (coefficients[gap.holes[h]] != 0) {
                    blur[gap.row] += coefficients[gap.holes[h]] * pull(gap, h, coefficients);
                }
            }
            blur[gap.row] = Math.max(0, blur[gap.row]);
        }
        return blur;
    }

    /** Half the derivative of each row's blur in one coefficient. */
    double[] blurSlopes(double[] coefficients, int position) {
        double[] slopes = new double[rows];
        for (Gap gap : gaps) {
            int h = Arrays.binarySearch(gap.holes, position);
            slopes[gap.row] = h < 0 ? 0 : pull(gap, h, coefficients);
        }
        return slopes;
    }

    private static double pull(Gap gap, int h, double[] coefficients) {
        double sum = 0;
        for (int other = 0; other < gap.holes.length; other++) {
            sum += gap.spread[h][other] * coefficients[gap.holes[other]];
        }
        return sum;
    }

    /** Adds the weighted conditional covariances to a scatter matrix. */
    void addSpread(double[][] scatter, double[] weights) {
        for (Gap gap : gaps) {
            for (int a = 0; a < gap.holes.length; a++) {
                for (int b = 0; b < gap.holes.length; b++) {
                    scatter[gap.holes[a]][gap.holes[b]] += weights[gap.row] * gap.spread[a][b];
                }
            }
        }
    }
}
