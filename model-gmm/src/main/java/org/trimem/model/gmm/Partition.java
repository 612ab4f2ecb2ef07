package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.BitSet;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Rows shared out among clusters.
 *
 * @param probabilities each row's probability of each cluster: {@code [row][cluster]}
 * @param trusted the rows that count
 */
record Partition(double[][] probabilities, BitSet trusted) {
    /** Every row trusted, and wholly in the cluster of its label. */
    static Partition ofLabels(int[] labels, int count) {
        double[][] certain = Matrices.identity(count);
        BitSet all = new BitSet();
        all.set(0, labels.length);
        return new Partition(
                Arrays.stream(labels).mapToObj(label -> certain[label]).toArray(double[][]::new), all);
    }

    int rows() {
        return probabilities.length;
    }

    int count() {
        return probabilities[0].length;
    }

    int label(int row) {
        return Vectors.argMax(probabilities[row]);
    }

    /** Each cluster's weight on each row, {@code [cluster][row]}; zero for a row that is not trusted. */
    double[][] byCluster() {
        double[][] weights = new double[count()][rows()];
        trusted.stream().forEach(i -> {
            for (int k = 0; k < weights.length; k++) {
                weights[k][i] = probabilities[i][k];
            }
        });
        return weights;
    }

    /** The expected number of each cluster's trusted rows. */
    double[] sizes() {
        double[] sizes = new double[count()];
        trusted.stream().forEach(i -> Vectors.addScaled(sizes, 1, probabilities[i]));
        return sizes;
    }

    /** How many of these trusted rows the other partition labels differently. */
    long moved(Partition other) {
        return trusted.stream().filter(i -> label(i) != other.label(i)).count();
    }

    /** The same shares, trusting no row that is barred. */
    Partition without(BitSet barred) {
        BitSet fewer = (BitSet) trusted.clone();
        fewer.andNot(barred);
        return new Partition(probabilities, fewer);
    }
}
