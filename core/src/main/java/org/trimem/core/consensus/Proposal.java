package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Clusters that are proposed to EM.
 *
 * @param rows the positions of the rows that were looked at
 * @param memberships each one's probability of each cluster, {@code [cluster][row]}
 * @param settled whether a mixture has settled them, so that they can serve as a prior
 */
public record Proposal(int[] rows, double[][] memberships, boolean settled) {
    /** The power that tempers the memberships as a prior. They come from the same cells, which must not count twice in full. */
    private static final double TEMPERING = 1.0 / 3;

    /** The number of clusters. */
    public int count() {
        return memberships.length;
    }

    /** How all the rows, which have those weights, are shared out at first. One that was not looked at has no share. */
    public double[][] weights(double[] rowWeights) {
        return Arrays.stream(memberships)
                .map(cluster -> Vectors.times(Vectors.spread(cluster, rows, rowWeights.length), rowWeights))
                .toArray(double[][]::new);
    }

    /** The logarithms of the prior of all of that many rows; NaN for one that was not looked at. */
    public double[][] logPrior(int allRows) {
        double[][] logs = new double[count()][];
        Arrays.setAll(logs, k -> Vectors.filled(allRows, Double.NaN));
        for (int p = 0; p < rows.length; p++) {
            double[] tempered = Arrays.stream(Matrices.across(memberships, p))
                    .map(membership -> TEMPERING * Math.log(membership + Double.MIN_NORMAL))
                    .toArray();
            double logTotal = Vectors.softmax(tempered.clone());
            for (int k = 0; k < logs.length; k++) {
                logs[k][rows[p]] = tempered[k] - logTotal;
            }
        }
        return logs;
    }

    /** These clusters and, last, one of those further rows. */
    public Proposal with(int[] further) {
        int size = rows.length + further.length;
        double[][] all = Arrays.copyOf(memberships, count() + 1);
        Arrays.setAll(all, k -> k < count() ? Arrays.copyOf(memberships[k], size) : new double[size]);
        Arrays.fill(all[count()], rows.length, size, 1);
        return new Proposal(
                IntStream.concat(Arrays.stream(rows), Arrays.stream(further)).toArray(), all, settled);
    }
}
