package org.trimem.core.consensus;

import java.util.Arrays;

/**
 * The start of clusters that are asked of a wide table in which no embedding shows any. Most votes are then noise, and a mixture on many
 * axes would follow it. The centres of K clusters span K − 1 directions, so k-means on the leading ones is left (Ding and He, 2004).
 */
final class SpectralStart {
    private SpectralStart() {}

    /** Each cluster's indicators over the first rows of an embedding. */
    static double[][] of(Embedding embedding, int rows, int count) {
        PrincipalComponents components = embedding.components();
        double[][] points = Arrays.stream(components.axes(Math.max(count - 1, components.signals()), 1))
                .map(axis -> Arrays.copyOf(axis, rows))
                .toArray(double[][]::new);
        return new Geometry(points).compact(count).indicators();
    }
}
