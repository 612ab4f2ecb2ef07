package org.trimem.core.leastsquares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;

/** Some of the columns, with the Cholesky factor of their covariances. Adding or removing one costs their number squared. */
final class ActiveSet {
    /** A column with less of its variance left than this is a combination of the others, but for rounding. */
    static final double SPANNED = 1e-10;

    private final Curvature moments;
    private final int width;
    private int[] columns = {};

    /** Each one's covariances with all the columns. */
    private final List<double[]> lines = new ArrayList<>();
    /** The rows of the lower triangle. */
    private final List<double[]> factor = new ArrayList<>();

    /** None of that many columns. */
    ActiveSet(Curvature moments, int width) {
        this.width = width;
        this.moments = moments;
    }

    int size() {
        return columns.length;
    }

    /** The columns, in the order in which they came. The caller only reads them. */
    int[] columns() {
        return columns;
    }

    /** Adds a column, unless the others span it. */
    boolean add(int column) {
        double[] covariances = moments.with(column);
        double[] row = Arrays.copyOf(forward(Vectors.pick(covariances, columns())), size() + 1);
        double left = covariances[column] - Vectors.dot(row, row);
        if (!(left > SPANNED * Math.max(1, covariances[column]))) {
            return false;
        }
        row[size()] = Math.sqrt(left);
        columns = Arrays.copyOf(columns, size() + 1);
        columns[size() - 1] = column;
        lines.add(covariances);
        factor.add(row);
        return true;
    }

    /** Removes the column at that position, and restores the triangle by Givens rotations. */
    void remove(int position) {
        int[] fewer = Arrays.copyOf(columns, size() - 1);
        System.arraycopy(columns, position + 1, fewer, position, fewer.length - position);
        columns = fewer;
        lines.remove(position);
        factor.remove(position);
        for (int a = position; a < size(); a++) {
            double[] pivot = factor.get(a);
            double length = Math.sqrt(pivot[a] * pivot[a] + pivot[a + 1] * pivot[a + 1]);
            double cosine = pivot[a] / length;
            double sine = pivot[a + 1] / length;
            for (double[] row : factor.subList(a, size())) {
                double first = row[a];
                row[a] = cosine * first + sine * row[a + 1];
                row[a + 1] = cosine * row[a + 1] - sine * first;
            }
            factor.set(a, Arrays.copyOf(pivot, a + 1));
        }
    }

    /** The inverse of their covariance matrix times a vector. */
    double[] solve(double[] vector) {
        double[] solution = forward(vector);
        for (int a = size() - 1; a >= 0; a--) {
            double[] row = factor.get(a);
            double entry = solution[a] / row[a];
            Vectors.addScaled(solution, -entry, row);
            solution[a] = entry;
        }
        return solution;
    }

    /** Every column's covariance with that combination of these. */
    double[] covariances(double[] coefficients) {
        return Products.combine(coefficients, lines.toArray(new double[0][]), width);
    }

    /** Gives these columns the coefficients that suit some covariances with a target, and takes from those what they then explain. */
    void absorb(double[] pulls, double[] coefficients) {
        if (size() > 0) {
            double[] own = solve(Vectors.pick(pulls, columns));
            Vectors.addScaled(pulls, -1, covariances(own));
            Vectors.addScaled(coefficients, 1, Vectors.spread(own, columns, width));
        }
    }

    private double[] forward(double[] vector) {
        double[] solution = new double[size()];
        for (int a = 0; a < solution.length; a++) {
            double[] row = factor.get(a);
            solution[a] = (vector[a] - Vectors.dot(row, solution)) / row[a];
        }
        return solution;
    }
}
