package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The rows' leading principal scores in some columns.
 *
 * @param scores one array over the rows for each dimension, with mean 0 and variance 1
 * @param deviations the standard deviation that each had
 * @param signals how many of them stand out from what independent columns would give
 */
record PrincipalComponents(double[][] scores, double[] deviations, int signals) {
    /** Spare dimensions, which speed the convergence of the wanted ones. */
    private static final int SPARE = 5;

    /** Up to this many rows, their inner products cost less than the iterations on the columns would. */
    private static final int FEW_ROWS = 300;

    /** In Tracy and Widom's units: noise gets its largest eigenvalue past this once in a hundred tables. */
    private static final double EDGE = 2;

    /** Iterations from a random start, which a weak signal needs. */
    private static final int ITERATIONS = 5;

    /** Those of a search by scans. It is for directions that barely stand out from noise, which converge more slowly. */
    private static final int SCANS = 7;

    /** So many vectors stay in the cache, and share each pass over the columns. */
    private static final int BATCH = 16;

    /** Of centred columns, of which there is at least one. */
    static PrincipalComponents of(double[][] columns, int dimensions, Workers workers) {
        Cancellation.check();
        int n = columns[0].length;
        double[][] start = start(n, columns.length, dimensions);

        Eigen leading;
        if (n <= FEW_ROWS && columns.length > n) {
            double[][] products =
                    inBatches(Matrices.transpose(columns, n), some -> Products.combine(some, columns), workers);
            leading = Subspace.leading(vectors -> Products.combine(vectors, products), start, 2 * ITERATIONS);
        } else {
            double[][] rows = Matrices.transpose(columns, n);
            leading = Subspace.leading(
                    vectors -> inBatches(
                            vectors, some -> Products.combine(Products.combine(some, rows), columns), workers),
                    start,
                    ITERATIONS);
        }
        double total = Arrays.stream(columns)
                .mapToDouble(column -> Vectors.dot(column, column))
                .sum();
        return of(leading, dimensions, total, n, columns.length);
    }

    /**
     * The leading eigenpairs of the inner products of n rows in d standardised columns, which that function multiplies
     * vectors by. Noise's eigenvalues are first shifted to either side of zero, where a faint signal outgrows them sooner.
     */
    static Eigen leading(UnaryOperator<double[][]> multiply, int n, int d, int dimensions) {
        double shift = Math.pow(Math.sqrt(n) + Math.sqrt(d), 2) / 2;
        Eigen shifted = Subspace.leading(
                vectors -> {
                    double[][] images = multiply.apply(vectors);
                    Matrices.addScaled(images, -shift, vectors);
                    return images;
                },
                multiply.apply(start(n, d, dimensions)),
                SCANS);
        return new Eigen(
                Arrays.stream(shifted.values()).map(value -> value + shift).toArray(), shifted.vectors());
    }

    private static double[][] start(int n, int d, int dimensions) {
        // The search's start has no bearing on where it ends, so the user's seed has none either.
        Random random = new Random(0);
        double[][] start = new double[Math.min(n, Math.min(d, dimensions + SPARE))][];
        Arrays.setAll(start, a -> random.doubles(n, -1, 1).toArray());
        return start;
    }

    /** From those eigenpairs, where the cells have that total sum of squares. */
    static PrincipalComponents of(Eigen leading, int dimensions, double total, int n, int d) {
        double[] values = leading.values();
        int kept = (int) Arrays.stream(values)
                .limit(dimensions)
                .filter(value -> value > 1e-9 * values[0])
                .count();

        return new PrincipalComponents(
                Arrays.stream(leading.vectors(), 0, kept)
                        .map(v -> Vectors.scaled(v, Math.sqrt(n)))
                        .toArray(double[][]::new),
                Arrays.stream(values, 0, kept)
                        .map(value -> Math.sqrt(value / n))
                        .toArray(),
                signals(Arrays.copyOf(values, kept), total, n - 1, d));
    }

    /** A function that takes each vector alone, applied to all of them. */
    private static double[][] inBatches(double[][] vectors, UnaryOperator<double[][]> function, Workers workers) {
        int batches = 2 * (1 + vectors.length / (2 * BATCH));
        return workers
                .map(
                        batches,
                        b -> function.apply(Arrays.copyOfRange(
                                vectors, b * vectors.length / batches, (b + 1) * vectors.length / batches)))
                .stream()
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** Each eigenvalue in turn is held against the edge of noise with the variance that is left (Johnstone, 2001). */
    private static int signals(double[] values, double total, int rows, int columns) {
        double left = total;
        int found = 0;
        for (; found < Math.min(values.length, Math.min(rows, columns) - 1); found++) {
            double a = Math.sqrt(rows - found);
            double b = Math.sqrt(columns - found);
            double edge = (a + b) * (a + b + EDGE * Math.cbrt(1 / a + 1 / b));
            if (values[found] < edge * left / (a * a * b * b)) {
                break;
            }
            left -= values[found];
        }
        return found;
    }

    int dimensions() {
        return scores.length;
    }

    /** Its first few axes, each with its standard deviation raised to a power: 1 leaves them, and 0 whitens them. */
    double[][] axes(int dimensions, double power) {
        return IntStream.range(0, Math.min(dimensions, dimensions()))
                .mapToObj(a -> Vectors.scaled(scores[a], Math.pow(deviations[a], power)))
                .toArray(double[][]::new);
    }
}
