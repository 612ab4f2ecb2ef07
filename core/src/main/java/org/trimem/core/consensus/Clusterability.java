package org.trimem.core.consensus;

import java.util.Arrays;
import java.util.List;

/**
 * The one test of whether there is more than one cluster. Its null hypothesis is a Gaussian copula with single-peaked margins
 * of any shape: normal scores are then jointly normal, whatever their correlations.
 */
final class Clusterability {
    /** If there are more clusters than this, so many already show that there are some. */
    private static final int MOST_TRIED = 5;

    private Clusterability() {}

    /** The evidence for clusters in an embedding, as a multiple of the BIC's penalty: they are there if it is over 1. */
    static double of(Embedding embedding, List<Geometry> geometries) {
        double[][] axes = embedding.nullAxes();
        double most = 0;
        for (int count = 2; axes.length > 0 && count <= MOST_TRIED && 2 * count <= axes[0].length; count++) {
            for (Geometry geometry : geometries) {
                Partition partition = Discriminant.refined(geometry.axes(count), geometry.compact(count));
                // In just the axes that the clusters span, or with room for stronger directions before those.
                for (int depth : new int[] {count - 1, count + Geometry.FURTHER_AXES}) {
                    most = Math.max(
                            most, Discriminant.evidence(Arrays.copyOf(axes, Math.min(depth, axes.length)), partition));
                }
            }
        }
        return most;
    }
}
