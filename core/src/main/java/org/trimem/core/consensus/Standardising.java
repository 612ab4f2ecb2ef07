package org.trimem.core.consensus;

import java.util.Arrays;
import org.trimem.core.scan.PackedColumn;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/** Brings a sample's columns to a form in which no cell and no row can lead a principal component. */
final class Standardising {
    /** A row is cut back to this many times the median length, which normal rows in dozens of columns seldom pass. */
    private static final double LONG = 1.25;

    /** With fewer columns, a row's length is its place among the clusters rather than its noise. */
    private static final int LENGTHS = 20;

    private Standardising() {}

    /** The cells winsorised, centred and scaled to unit variance, with zero for a missing one. */
    static double[] of(double[] cells) {
        return of(PackedColumn.whole(cells)).values();
    }

    /** The same of a column that may be packed. */
    static PackedColumn of(PackedColumn cells) {
        PackedColumn x = centred(cells);
        double spread = Math.sqrt(x.sumOfSquares() / x.size());
        return x.with(Vectors.scaled(x.values(), spread > 1e-6 ? 1 / spread : 0));
    }

    /** The standard deviation of the winsorised cells. */
    static double spread(double[] cells) {
        return rootMeanSquare(centred(PackedColumn.whole(cells)).values());
    }

    static double rootMeanSquare(double[] values) {
        return Math.sqrt(Vectors.dot(values, values) / values.length);
    }

    private static PackedColumn centred(PackedColumn cells) {
        double[] x = Winsorising.softly(cells.values());
        double mean = cells.with(x).sum() / Math.max(1, cells.seen());
        double[] values = cells.values();
        for (int p = 0; p < x.length; p++) {
            x[p] = Double.isNaN(values[p]) ? 0 : x[p] - mean;
        }
        return cells.with(x);
    }

    /** A noisy row would otherwise take a principal direction for itself. It keeps its own direction. */
    static double[][] withLongRowsShortened(double[][] columns) {
        if (columns.length < LENGTHS) {
            return columns;
        }
        double[] factors = Points.squaredLengths(columns);
        double longest = LONG * LONG * new OrderStatistics(factors).median();
        Arrays.setAll(factors, i -> factors[i] > longest ? Math.sqrt(longest / factors[i]) : 1);
        return Arrays.stream(columns)
                .map(column -> of(Vectors.times(column, factors)))
                .toArray(double[][]::new);
    }

    /** The line and the bend in those values, orthogonal and standardised; none if there are no values. */
    static double[][] parabola(double[] values) {
        if (values.length == 0) {
            return new double[0][];
        }
        double[] line = of(values);
        double[] bend = of(Vectors.times(line, line));
        remove(new double[][] {line}, bend);
        return new double[][] {line, of(bend)};
    }

    /** Takes from a column what some orthogonal, standardised directions explain. */
    static void remove(double[][] directions, double[] column) {
        for (double[] direction : directions) {
            Vectors.addScaled(column, -Vectors.dot(column, direction) / column.length, direction);
        }
    }
}
