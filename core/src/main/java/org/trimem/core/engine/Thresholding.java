package org.trimem.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.SparseVector;
import org.trimem.api.TrimemException;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.numerics.Vectors;

/** Applies a policy, which sees magnitudes, to the vectors: one by one, or by column across all of them. */
final class Thresholding {
    private final ThresholdPolicy policy;
    private final boolean sharedSupport;

    /** With a shared support, a column is kept or dropped in all the vectors at once. */
    Thresholding(ThresholdPolicy policy, boolean sharedSupport) {
        this.policy = policy;
        this.sharedSupport = sharedSupport;
    }

    /** The dense vectors, made sparse. */
    List<SparseVector> apply(double[][] vectors, int sparsity) {
        List<SparseVector> thresholded = new ArrayList<>();
        for (double[][] group : groups(vectors)) {
            double[] before = magnitudes(group);
            double[] after = policy.apply(before.clone(), sparsity);
            if (after.length != before.length || !Double.isFinite(Vectors.sum(after))) {
                throw new TrimemException("Threshold policy \"" + policy.name()
                        + "\" must return one finite magnitude for each column, and did not.");
            }
            int[] support = IntStream.range(0, after.length)
                    .filter(j -> after[j] > 0 && before[j] > 0)
                    .toArray();
            for (double[] vector : group) {
                thresholded.add(SparseVector.of(
                        support,
                        Arrays.stream(support)
                                .mapToDouble(j -> vector[j] * (after[j] / before[j]))
                                .toArray()));
            }
        }
        return thresholded;
    }

    /** For each vector, the level under which an entry of any further column is sure not to matter. */
    double[] cutoffs(double[][] knownEntries, int sparsity) {
        return groups(knownEntries).stream()
                .flatMapToDouble(group -> Arrays.stream(Vectors.filled(
                        group.length, policy.cutoff(magnitudes(group), sparsity) / Math.sqrt(group.length))))
                .toArray();
    }

    boolean sharedSupport() {
        return sharedSupport;
    }

    private List<double[][]> groups(double[][] vectors) {
        return sharedSupport
                ? Collections.singletonList(vectors)
                : Arrays.stream(vectors).map(vector -> new double[][] {vector}).toList();
    }

    private static double[] magnitudes(double[][] group) {
        double[] magnitudes = new double[group[0].length];
        for (double[] vector : group) {
            for (int j = 0; j < vector.length; j++) {
                magnitudes[j] = magnitudes[j] == 0 ? Math.abs(vector[j]) : Math.hypot(magnitudes[j], vector[j]);
            }
        }
        return magnitudes;
    }

    /** Whether the policy keeps every one of that many columns, whatever the sparsity. */
    boolean keepsEveryColumn(int columns) {
        double[][] distinct = {
            IntStream.rangeClosed(1, Math.max(2, columns)).asDoubleStream().toArray()
        };
        return apply(distinct, 1).get(0).size() == distinct[0].length;
    }
}
