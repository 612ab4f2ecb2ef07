package org.trimem.model.gmm;

import java.util.Arrays;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;

/**
 * The E-step, on the cells that each row has.
 *
 * @param probabilities each row's probability of each cluster, were it good: {@code [row][cluster]}
 * @param logDensities each row's log-density
 * @param rawScores the normal score of each row's distance from its nearest cluster
 */
record Assignment(double[][] probabilities, double[] logDensities, double[] rawScores) {
    static Assignment of(Clusters clusters, double[][] rows) {
        int count = clusters.size();
        Assignment assignment =
                new Assignment(new double[rows.length][count], new double[rows.length], new double[rows.length]);
        double[] logWeights = Arrays.stream(clusters.weights()).map(Math::log).toArray();
        double[] residual = new double[clusters.columns().length];
        Covariance.Conditioned whole = clusters.covariance().given(residual);
        double[][] directions =
                Arrays.stream(clusters.means()).map(whole::solve).toArray(double[][]::new);
        double[] lengths =
                Arrays.stream(clusters.means()).mapToDouble(whole::distance).toArray();
        for (int i = 0; i < rows.length; i++) {
            boolean holed = hasHole(rows[i]);
            Covariance.Conditioned covariance = holed ? clusters.covariance().given(rows[i]) : whole;
            // The clusters share their covariance, so a whole row's distances differ by one inner product each.
            double length = holed ? 0 : whole.distance(rows[i]);
            double[] logs = assignment.probabilities[i];
            double nearest = Double.POSITIVE_INFINITY;
            for (int k = 0; k < count; k++) {
                double distance = holed
                        ? covariance.distance(residual(rows[i], clusters.means()[k], residual))
                        : Math.max(0, length - 2 * Vectors.dot(directions[k], rows[i]) + lengths[k]);
                nearest = Math.min(nearest, distance);
                logs[k] = logWeights[k] - (distance + covariance.logVolume()) / 2;
            }
            assignment.logDensities[i] = Vectors.softmax(logs);
            assignment.rawScores[i] = Calibration.rawScore(nearest, covariance.seen());
        }
        return assignment;
    }

    static Assignment of(Clusters clusters, Design design) {
        return of(clusters, Clusters.byRow(design, clusters.columns()));
    }

    static boolean hasHole(double[] row) {
        for (double cell : row) {
            if (Double.isNaN(cell)) {
                return true;
            }
        }
        return false;
    }

    /** Writes the row minus the mean to {@code residual}, with zero in the holes, and returns that. */
    static double[] residual(double[] row, double[] mean, double[] residual) {
        for (int j = 0; j < row.length; j++) {
            residual[j] = Double.isNaN(row[j]) ? 0 : row[j] - mean[j];
        }
        return residual;
    }
}
