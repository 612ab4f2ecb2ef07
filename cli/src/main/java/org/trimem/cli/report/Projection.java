package org.trimem.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.RowResult;

/** The first two principal components of some standardised columns, by power iteration. */
final class Projection {
    /** Enough to part eigenvalues that differ by a twentieth; closer ones make equally good pictures. */
    private static final int ITERATIONS = 200;
    /** A wild cell counts as this many standard deviations, so that its row still has a place. */
    private static final double WILDEST = 1e6;

    private final List<ToDoubleFunction<RowResult>> columns;
    private final double[][] directions = new double[2][];
    private final double[] shares = new double[2];

    /** Finds the directions in which those rows spread most. A missing cell counts as its column's mean. */
    Projection(List<ToDoubleFunction<RowResult>> columns, List<RowResult> rows) {
        this.columns = columns;
        double[][] scatter = new double[columns.size()][columns.size()];
        rows.forEach(row -> addOuter(scatter, 1, cells(row)));
        double total = IntStream.range(0, scatter.length)
                .mapToDouble(j -> scatter[j][j])
                .sum();
        Random random = new Random(1);
        for (int c = 0; c < directions.length; c++) {
            double[] direction = random.doubles(scatter.length).toArray();
            for (int t = 0; t < ITERATIONS; t++) {
                direction = normalised(times(scatter, direction));
            }
            double eigenvalue = dot(direction, times(scatter, direction));
            addOuter(scatter, -eigenvalue, direction);
            directions[c] = direction;
            shares[c] = total > 0 ? Math.max(0, eigenvalue / total) : 0;
        }
    }

    /** A row's place along a principal component, counted from 0. */
    ToDoubleFunction<RowResult> scores(int component) {
        return row -> dot(directions[component], cells(row));
    }

    /** The share of the variance that lies along it. */
    double share(int component) {
        return shares[component];
    }

    private double[] cells(RowResult row) {
        return columns.stream()
                .mapToDouble(column -> column.applyAsDouble(row))
                .map(cell -> Double.isNaN(cell) ? 0 : Math.max(-WILDEST, Math.min(WILDEST, cell)))
                .toArray();
    }

    private static void addOuter(double[][] matrix, double factor, double[] vector) {
        for (int j = 0; j < vector.length; j++) {
            double[] line = matrix[j];
            double weight = factor * vector[j];
            Arrays.setAll(line, k -> line[k] + weight * vector[k]);
        }
    }

    private static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(line -> dot(line, vector)).toArray();
    }

    private static double[] normalised(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        return length > 0 ? Arrays.stream(vector).map(entry -> entry / length).toArray() : vector;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }
}
