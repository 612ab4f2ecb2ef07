package org.trimem.model.gmm;

import java.util.Arrays;
import org.trimem.numerics.Vectors;

/**
 * How far each row lies from each cluster, on the cells that it has.
 *
 * @param squares the squared Mahalanobis distances, {@code [cluster][row]}
 * @param logVolumes log det 2πΣ over those cells, in the same shape
 * @param nearest each row's least square
 */
record Distances(double[][] squares, double[][] logVolumes, double[] nearest) {
    static Distances of(Clusters clusters, Cells cells) {
        int count = clusters.size();
        double[][] squares = new double[count][cells.rows()];
        double[][] logVolumes = new double[count][];
        if (clusters.sharesCovariance()) {
            Arrays.fill(logVolumes, shared(clusters.covariance(0), clusters.means(), cells, squares));
        } else {
            Arrays.setAll(logVolumes, k -> own(clusters.covariance(k), clusters.means()[k], cells, squares[k]));
        }
        double[] nearest = squares[0].clone();
        for (double[] cluster : squares) {
            for (int i = 0; i < nearest.length; i++) {
                nearest[i] = Math.min(nearest[i], cluster[i]);
            }
        }
        return new Distances(squares, logVolumes, nearest);
    }

    /** Fills the squares and returns the log-volumes. A whole row's distances differ by one inner product each. */
    private static double[] shared(Covariance covariance, double[][] means, Cells cells, double[][] squares) {
        Precision whole = Precision.of(covariance);
        double[][] directions = Arrays.stream(means).map(whole::solve).toArray(double[][]::new);
        double[] lengths = Arrays.stream(means).mapToDouble(whole::distance).toArray();
        double[] logVolumes = new double[cells.rows()];
        double[] residual = new double[cells.columns()];
        for (int i = 0; i < logVolumes.length; i++) {
            boolean holed = cells.holes(i).length > 0;
            Precision precision = whole.without(cells.holes(i));
            double length = holed ? 0 : whole.distance(cells.row(i));
            for (int k = 0; k < means.length; k++) {
                squares[k][i] = holed
                        ? precision.distance(cells.residual(i, means[k], residual))
                        : Math.max(0, length - 2 * Vectors.dot(directions[k], cells.row(i)) + lengths[k]);
            }
            logVolumes[i] = precision.logVolume();
        }
        return logVolumes;
    }

    private static double[] own(Covariance covariance, double[] mean, Cells cells, double[] squares) {
        Precision whole = Precision.of(covariance);
        double[] logVolumes = new double[cells.rows()];
        double[] residual = new double[cells.columns()];
        for (int i = 0; i < logVolumes.length; i++) {
            Precision precision = whole.without(cells.holes(i));
            squares[i] = precision.distance(cells.residual(i, mean, residual));
            logVolumes[i] = precision.logVolume();
        }
        return logVolumes;
    }
}
