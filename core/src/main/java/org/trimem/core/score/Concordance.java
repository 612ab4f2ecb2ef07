package org.trimem.core.score;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.trimem.numerics.Vectors;

/** Harrell's C: of the pairs in which one event is known to come first, the share that is predicted in that order. Ties count half. */
final class Concordance {
    private Concordance() {}

    /** In time n log n, by a Fenwick tree of the later rows' predictions. It is a half if there is no such pair. */
    static double of(double[] times, IntPredicate seen, double[] predicted, double[] weights) {
        double[] levels = Arrays.stream(predicted).sorted().distinct().toArray();
        double[] tree = new double[levels.length + 1];
        int[] falling = Vectors.ranking(times);
        double concordant = 0;
        double pairs = 0;
        double later = 0;
        int added = 0;
        for (int row : falling) {
            for (; times[falling[added]] > times[row]; added++) {
                later += weights[falling[added]];
                for (int node = Arrays.binarySearch(levels, predicted[falling[added]]) + 1;
                        node < tree.length;
                        node += node & -node) {
                    tree[node] += weights[falling[added]];
                }
            }
            if (seen.test(row)) {
                int level = Arrays.binarySearch(levels, predicted[row]);
                concordant += weights[row] * (later - (under(tree, level) + under(tree, level + 1)) / 2);
                pairs += weights[row] * later;
            }
        }
        return pairs > 0 ? concordant / pairs : 0.5;
    }

    /** The weight at that many of the lowest levels. */
    private static double under(double[] tree, int levels) {
        double sum = 0;
        for (int node = levels; node > 0; node -= node & -node) {
            sum += tree[node];
        }
        return sum;
    }
}
