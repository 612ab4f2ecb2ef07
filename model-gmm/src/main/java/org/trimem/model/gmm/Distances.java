package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.numerics.Vectors;

/**
 * How far each row lies from each cluster, on the cells that it has.
 *
 * @param squares the squared Mahalanobis distances, {@linkplain Dequantisation dequantised}, {@code [cluster][row]}
 * @param logVolumes log det 2πΣ over those cells, in the same shape
 * @param nearest each row's least square
 */
record Distances(double[][] squares, double[][] logVolumes, double[] nearest) {
    /** Rows are turned into columns this many at a time, which then stay in the cache for every cluster. */
    private static final int STRETCH = 128;

    static Distances of(Clusters clusters, Cells cells) {
        int count = clusters.size();
        List<Precision> precisions =
                clusters.covariances().stream().map(Precision::of).toList();
        double[][] squares = new double[count][cells.rows()];
        double[][] logVolumes = new double[count][];
        for (int k = 0; k < count; k++) {
            logVolumes[k] = k < precisions.size() ? new double[cells.rows()] : logVolumes[0];
        }
        List<Expansion> expansions = IntStream.range(0, precisions.size())
                .mapToObj(k -> new Expansion(
                        precisions.get(k),
                        clusters.sharesCovariance() ? clusters.means() : new double[][] {clusters.means()[k]}))
                .toList();
        for (int from = 0; from < cells.rows(); from += STRETCH) {
            Cells.Stretch stretch = cells.stretch(from, Math.min(STRETCH, cells.rows() - from));
            for (int k = 0; k < expansions.size(); k++) {
                expansions.get(k).fill(stretch, Arrays.copyOfRange(squares, k, count), logVolumes[k]);
            }
        }
        if (!clusters.rounding().isNone()) {
            List<double[]> gains = precisions.stream()
                    .map(precision -> clusters.rounding().distances(precision, cells))
                    .toList();
            for (int k = 0; k < count; k++) {
                Vectors.addScaled(squares[k], 1, gains.get(clusters.sharesCovariance() ? 0 : k));
            }
        }
        double[] nearest = squares[0].clone();
        for (double[] cluster : squares) {
            for (int i = 0; i < nearest.length; i++) {
                nearest[i] = cluster[i] < nearest[i] ? cluster[i] : nearest[i];
            }
        }
        return new Distances(squares, logVolumes, nearest);
    }
}
