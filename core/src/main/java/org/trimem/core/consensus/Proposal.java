package org.trimem.core.consensus;

import java.util.Arrays;
import org.trimem.numerics.Vectors;

/**
 * Clusters that are proposed to EM.
 *
 * @param rows the positions of the rows that were looked at
 * @param memberships each one's probability of each cluster, {@code [cluster][row]}
 */
public record Proposal(int[] rows, double[][] memberships) {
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

    /** The logarithms of the memberships of all of that many rows; NaN for one that was not looked at. */
    public double[][] logMemberships(int allRows) {
        double[][] logs = new double[count()][];
        for (int k = 0; k < logs.length; k++) {
            logs[k] = Vectors.filled(allRows, Double.NaN);
            for (int p = 0; p < rows.length; p++) {
                logs[k][rows[p]] = Math.log(memberships[k][p] + Double.MIN_NORMAL);
            }
        }
        return logs;
    }
}
