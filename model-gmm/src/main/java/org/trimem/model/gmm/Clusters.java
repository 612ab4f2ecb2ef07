package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.numerics.Matrices;

/**
 * Elliptical clusters on a few columns.
 *
 * @param columns those columns, by their rising numbers in the table
 * @param means each cluster's means on them
 * @param covariances one that all share, or one for each, all of one rank; under a heavy tail they are scale matrices
 * @param prior what draws covariances of their own together
 * @param rounding how coarse the columns' cells are; the covariances include it
 * @param tail how the densities fall
 * @param calibration how real rows' distances differ from that
 */
record Clusters(
        int[] columns,
        double[][] means,
        List<Covariance> covariances,
        CovariancePrior prior,
        Dequantisation rounding,
        Tail tail,
        Calibration calibration) {
    /** The names of the dense values. */
    static final String COLUMNS = "columns";

    private static final String NOISE = "noise";
    private static final String LOADINGS = "loadings";
    private static final String PRIOR = "pooled";
    private static final String ROUNDING = "rounding";
    private static final String DEGREES = "degrees";
    private static final String CALIBRATION = "calibration";

    /** Reads parameters. A column for which they hold no covariance is independent, with the variance σ² or 1. */
    static Clusters of(Parameters at) {
        int[] columns = at.support();
        double[] known = at.dense(COLUMNS);
        int[] places =
                Arrays.stream(columns).map(j -> Arrays.binarySearch(known, j)).toArray();
        double fallback = Math.pow(at.dense(Parameters.SIGMA, 0, 1), 2);
        double[][] noises = Matrices.unflatten(at.dense(NOISE), known.length);
        double[][] factors = Matrices.unflatten(at.dense(LOADINGS), known.length);
        int count = noises.length == at.vectors().size() ? noises.length : 1;
        int rank = factors.length / count;
        return new Clusters(
                columns,
                at.vectors().stream()
                        .map(v -> Arrays.stream(columns).mapToDouble(v::get).toArray())
                        .toArray(double[][]::new),
                IntStream.range(0, count)
                        .mapToObj(k -> new Covariance(
                                Arrays.stream(factors, k * rank, (k + 1) * rank)
                                        .map(factor -> pick(factor, places, 0))
                                        .toArray(double[][]::new),
                                pick(k < noises.length ? noises[k] : new double[0], places, fallback)))
                        .toList(),
                CovariancePrior.unpack(at.dense(PRIOR), columns.length),
                new Dequantisation(pick(at.dense(ROUNDING), places, 0)),
                new Tail(at.dense(DEGREES, 0, Double.POSITIVE_INFINITY)),
                new Calibration(at.dense(CALIBRATION, 0, 0), at.dense(CALIBRATION, 1, 1)));
    }

    private static double[] pick(double[] values, int[] places, double fallback) {
        return Arrays.stream(places)
                .mapToDouble(p -> p < 0 || p >= values.length ? fallback : values[p])
                .toArray();
    }

    /** These clusters, in that order. Own covariances are stored one after another. */
    Parameters toParameters(int[] order) {
        List<Covariance> stored = sharesCovariance()
                ? covariances
                : Arrays.stream(order).mapToObj(covariances::get).toList();
        Parameters parameters = Parameters.of(Arrays.stream(order)
                        .mapToObj(k -> SparseVector.of(columns, means[k]))
                        .toList())
                .withDense(COLUMNS, Arrays.stream(columns).asDoubleStream().toArray())
                .withDense(
                        NOISE,
                        Matrices.flatten(stored.stream().map(Covariance::noise).toArray(double[][]::new)))
                .withDense(
                        LOADINGS,
                        Matrices.flatten(stored.stream()
                                .flatMap(covariance -> Arrays.stream(covariance.loadings()))
                                .toArray(double[][]::new)))
                .withDense(CALIBRATION, calibration.middle(), calibration.spread());
        parameters = prior.rows() > 0 ? parameters.withDense(PRIOR, prior.pack()) : parameters;
        parameters = rounding.isNone() ? parameters : parameters.withDense(ROUNDING, rounding.variances());
        return tail.isHeavy() ? parameters.withDense(DEGREES, tail.degrees()) : parameters;
    }

    int size() {
        return means.length;
    }

    boolean sharesCovariance() {
        return covariances.size() == 1;
    }

    Covariance covariance(int cluster) {
        return covariances.get(sharesCovariance() ? 0 : cluster);
    }

    /** One cluster's standard deviation in each column. */
    double[] deviations(int cluster) {
        return Arrays.stream(covariance(cluster).variances())
                .map(variance -> tail.deviation() * Math.sqrt(variance))
                .toArray();
    }

    /** The number of free values. */
    int values() {
        return size() * columns.length
                + covariances.stream().mapToInt(Covariance::values).sum()
                + (tail.isHeavy() ? 1 : 0);
    }

    Clusters with(Tail other, Calibration calibrated) {
        return new Clusters(columns, means, covariances, prior, rounding, other, calibrated);
    }
}
