package org.trimem.core.impute;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Spd;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The Gaussian distribution of a few standardised covariates, from which their missing cells are filled.
 *
 * @param mean their means
 * @param covariance their covariance, positive definite
 */
public record Covariates(double[] mean, double[][] covariance) {
    /** Near-collinear columns need dozens of EM steps to find their noise floor; others stop after a few. */
    private static final int STEPS = 60;
    /** A step that changes the log-determinant by less than this, for each column, is the last. */
    private static final double SETTLED = 0.01;
    /** Keeps the covariance of duplicate columns invertible. */
    private static final double FLOOR = 1e-10;

    /** Independent standard normals. */
    public static Covariates standard(int size) {
        return new Covariates(new double[size], Matrices.identity(size));
    }

    /**
     * Estimates it by EM from weighted rows with missing cells. The covariance is shrunk, by as many rows as there are columns,
     * towards the harmonic mean of its eigenvalues: near 1 for unrelated columns, and near the noise floor for spectra.
     * With less than one row of weight, it is the standard one.
     */
    public static Covariates fit(double[][] columns, double[] weights, Workers workers) {
        int p = columns.length;
        double total = Vectors.sum(weights);
        Covariates fit = standard(p);
        Spd factored = Spd.of(fit.covariance);
        Moments moments = null;
        for (int step = 0; step < STEPS && p > 0 && total >= 1; step++) {
            double[][] precision = factored.inverse();
            if (moments == null || moments.hasMissing()) {
                moments =
                        Moments.of(new Filled(columns, weights.length, fit.mean, precision, workers), weights, workers);
            }
            double level =
                    p / IntStream.range(0, p).mapToDouble(j -> precision[j][j]).sum() + FLOOR;
            double[][] covariance = new double[p][];
            for (int a = 0; a < p; a++) {
                covariance[a] = Vectors.scaled(moments.scatter()[a], 1 / (total + p));
                covariance[a][a] += p * level / (total + p);
            }
            fit = new Covariates(moments.mean(), covariance);
            double before = factored.logDeterminant();
            factored = Spd.of(covariance);
            if (Math.abs(factored.logDeterminant() - before) < SETTLED * p) {
                break;
            }
        }
        return fit;
    }

    private record Moments(double[] mean, double[][] scatter, boolean hasMissing) {
        static Moments of(Filled filled, double[] weights, Workers workers) {
            double total = Vectors.sum(weights);
            double[] mean = Vectors.scaled(Matrices.times(filled.columns(), weights), 1 / total);
            double[][] scatter = Products.cross(filled.columns(), weights, workers);
            Matrices.addOuter(scatter, -total, mean);
            filled.addSpread(scatter, weights);
            return new Moments(mean, scatter, filled.hasMissing());
        }
    }

    /** The rows with conditional means in their missing cells. */
    public Filled fill(double[][] columns, int rows, Workers workers) {
        return Filled.anyMissing(columns)
                ? new Filled(columns, rows, mean, Spd.of(covariance).inverse(), workers)
                : Filled.whole(columns, rows);
    }

    /** All in one array: the number of columns, their numbers in the table, the means, and the covariance by rows. */
    public double[] pack(int[] support) {
        return Stream.concat(
                        Stream.of(
                                new double[] {support.length},
                                Arrays.stream(support).asDoubleStream().toArray(),
                                mean),
                        Arrays.stream(covariance))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The distribution of those columns. Any that was not packed is an independent standard normal. */
    public static Covariates unpack(double[] packed, int[] support) {
        int size = packed.length == 0 ? 0 : (int) packed[0];
        Covariates unpacked = standard(support.length);
        int[] places = Arrays.stream(support)
                .map(j -> size == 0 ? -1 : Arrays.binarySearch(packed, 1, 1 + size, j) - 1)
                .toArray();
        for (int a = 0; a < places.length; a++) {
            for (int b = 0; b < places.length && places[a] >= 0; b++) {
                unpacked.mean[a] = packed[1 + size + places[a]];
                unpacked.covariance[a][b] = places[b] < 0 ? 0 : packed[1 + (2 + places[a]) * size + places[b]];
            }
        }
        return unpacked;
    }
}
