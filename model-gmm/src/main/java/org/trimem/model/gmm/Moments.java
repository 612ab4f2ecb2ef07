package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The M-step's sufficient statistics over the trusted rows, with each hole at its conditional expectation.
 *
 * @param means each cluster's means
 * @param scatter the pooled covariance about them; only its diagonal, if no more was asked for
 */
record Moments(double[][] means, double[][] scatter) {
    /** A row with less than this share in a cluster adds nothing to it that a double could hold for long. */
    private static final double NEGLIGIBLE = 1e-12;

    /** The moments under the clusters that made the partition. */
    static Moments of(double[][] rows, Partition partition, Clusters last, boolean full) {
        int s = last.columns().length;
        double[][] shifts = new double[last.size()][s];
        double[][] scatter = new double[s][s];
        double[] residual = new double[s];
        partition.trusted().stream().forEach(i -> {
            Covariance.Conditioned given =
                    Assignment.hasHole(rows[i]) ? last.covariance().given(rows[i]) : null;
            for (int k = 0; k < shifts.length; k++) {
                double share = partition.probabilities()[i][k];
                if (share > NEGLIGIBLE) {
                    Assignment.residual(rows[i], last.means()[k], residual);
                    if (given != null) {
                        fill(rows[i], residual, given, last.covariance());
                    }
                    Vectors.addScaled(shifts[k], share, residual);
                    add(scatter, share, residual, full);
                }
            }
            if (given != null) {
                addSpread(scatter, rows[i], given, last.covariance());
            }
        });
        double[] sizes = partition.sizes();
        double[][] means = Matrices.copy(last.means());
        for (int k = 0; k < shifts.length; k++) {
            Vectors.addScaled(means[k], 1 / (sizes[k] + NEGLIGIBLE), shifts[k]);
            add(scatter, -1 / (sizes[k] + NEGLIGIBLE), shifts[k], full);
        }
        int trusted = Math.max(1, partition.trusted().cardinality());
        Arrays.setAll(scatter, a -> Vectors.scaled(scatter[a], 1.0 / trusted));
        return new Moments(means, scatter);
    }

    private static void add(double[][] scatter, double weight, double[] residual, boolean full) {
        if (full) {
            Matrices.addOuter(scatter, weight, residual);
        } else {
            for (int j = 0; j < residual.length; j++) {
                scatter[j][j] += weight * residual[j] * residual[j];
            }
        }
    }

    private static void fill(double[] row, double[] residual, Covariance.Conditioned given, Covariance covariance) {
        double[] factors = given.factors(residual);
        for (int a = 0; a < factors.length; a++) {
            for (int j = 0; j < row.length; j++) {
                residual[j] += Double.isNaN(row[j]) ? factors[a] * covariance.loadings()[a][j] : 0;
            }
        }
    }

    /** Adds the conditional covariance of the row's holes. */
    private static void addSpread(
            double[][] scatter, double[] row, Covariance.Conditioned given, Covariance covariance) {
        int[] holes =
                IntStream.range(0, row.length).filter(j -> Double.isNaN(row[j])).toArray();
        double[][] loadings = Matrices.transpose(
                Arrays.stream(covariance.loadings())
                        .map(factor -> Vectors.pick(factor, holes))
                        .toArray(double[][]::new),
                holes.length);
        for (int a = 0; a < holes.length; a++) {
            scatter[holes[a]][holes[a]] += covariance.noise()[holes[a]];
            double[] pulled = Matrices.times(given.posterior(), loadings[a]);
            for (int b = 0; b < holes.length && pulled.length > 0; b++) {
                scatter[holes[a]][holes[b]] += Vectors.dot(pulled, loadings[b]);
            }
        }
    }
}
