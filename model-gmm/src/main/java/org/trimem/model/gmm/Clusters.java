package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * A Gaussian mixture on a few columns.
 *
 * @param columns those columns, by their rising numbers in the table
 * @param means each cluster's means on them
 * @param weights the clusters' shares of the good rows
 * @param covariance the covariance that they share
 * @param calibration how real rows' distances differ from a Gaussian's
 */
record Clusters(int[] columns, double[][] means, double[] weights, Covariance covariance, Calibration calibration) {
    /** The dense values, whose names take a prefix when one mixture is stored beside another. */
    static final String COLUMNS = "columns";

    private static final String MEANS = "means";
    private static final String NOISE = "noise";
    private static final String LOADINGS = "loadings";
    private static final String CALIBRATION = "calibration";

    /** 16 MB: small beside any table that is large enough for it to matter. */
    private static final int BATCH_CELLS = 2_000_000;

    /** Reads parameters. A column for which they hold no covariance is independent, with the variance σ² or 1. */
    static Clusters of(Parameters at) {
        int[] columns = at.support();
        return read(
                at,
                "",
                columns,
                at.vectors().stream()
                        .map(v -> Arrays.stream(columns).mapToDouble(v::get).toArray())
                        .toArray(double[][]::new));
    }

    /** The mixture that {@link #storeIn} put under that prefix, if there is one. */
    static Optional<Clusters> stored(Parameters at, String prefix) {
        int[] columns =
                Arrays.stream(at.dense(prefix + COLUMNS)).mapToInt(j -> (int) j).toArray();
        return columns.length == 0
                ? Optional.empty()
                : Optional.of(read(at, prefix, columns, Matrices.unflatten(at.dense(prefix + MEANS), columns.length)));
    }

    private static Clusters read(Parameters at, String prefix, int[] columns, double[][] means) {
        double[] known = at.dense(prefix + COLUMNS);
        int[] places =
                Arrays.stream(columns).map(j -> Arrays.binarySearch(known, j)).toArray();
        double fallback = Math.pow(at.dense(Parameters.SIGMA, 0, 1), 2);
        double[] noise = Arrays.stream(places)
                .mapToDouble(p -> p < 0 ? fallback : at.dense(prefix + NOISE, p, fallback))
                .toArray();
        double[][] loadings = Arrays.stream(Matrices.unflatten(at.dense(prefix + LOADINGS), known.length))
                .map(factor -> Arrays.stream(places)
                        .mapToDouble(p -> p < 0 ? 0 : factor[p])
                        .toArray())
                .toArray(double[][]::new);
        return new Clusters(
                columns,
                means,
                IntStream.range(0, means.length)
                        .mapToDouble(k -> at.dense(prefix + Parameters.WEIGHT, k, 1.0 / means.length))
                        .toArray(),
                new Covariance(loadings, noise),
                new Calibration(at.dense(prefix + CALIBRATION, 0, 0), at.dense(prefix + CALIBRATION, 1, 1)));
    }

    /** {@code carried} with these clusters as its own, by falling weight. */
    Parameters toParameters(Parameters carried) {
        Clusters sorted = byWeight();
        return sorted.storeAllButMeans(carried, "")
                .withVectors(Arrays.stream(sorted.means)
                        .map(mean -> SparseVector.of(columns, mean))
                        .toList());
    }

    Parameters storeIn(Parameters other, String prefix) {
        return storeAllButMeans(other, prefix).withDense(prefix + MEANS, Matrices.flatten(means));
    }

    private Parameters storeAllButMeans(Parameters other, String prefix) {
        return other.withDense(
                        prefix + COLUMNS,
                        Arrays.stream(columns).asDoubleStream().toArray())
                .withDense(prefix + Parameters.WEIGHT, weights)
                .withDense(prefix + NOISE, covariance.noise())
                .withDense(prefix + LOADINGS, Matrices.flatten(covariance.loadings()))
                .withDense(prefix + CALIBRATION, calibration.middle(), calibration.spread());
    }

    Clusters byWeight() {
        int[] order = Vectors.ranking(weights);
        return new Clusters(
                columns, Matrices.pick(means, order), Vectors.pick(weights, order), covariance, calibration);
    }

    int size() {
        return means.length;
    }

    /** Those columns of the design, by row. They are fetched a few at a time, so a tall table's are never held twice. */
    static double[][] byRow(Design design, int[] columns) {
        double[][] rows = new double[design.rows()][columns.length];
        int batch = 1 + BATCH_CELLS / (1 + rows.length);
        for (int first = 0; first < columns.length; first += batch) {
            double[][] cells =
                    design.columns(Arrays.copyOfRange(columns, first, Math.min(columns.length, first + batch)));
            for (int i = 0; i < rows.length; i++) {
                for (int p = 0; p < cells.length; p++) {
                    rows[i][first + p] = cells[p][i];
                }
            }
        }
        return rows;
    }
}
