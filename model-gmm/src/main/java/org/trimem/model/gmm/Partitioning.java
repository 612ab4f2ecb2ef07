package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/**
 * Partitions the rows in a sketch: many short runs of k-means and then EM, each in a random number of dimensions.
 *
 * <p>The winner has the least log-determinant within clusters, averaged over the nested sketches. No one number of
 * dimensions is right: too few hide the clusters behind stronger nuisance directions, and too many overfit.
 */
final class Partitioning {
    /** Dimensions beyond one for each cluster: room for nuisance directions. */
    static final int EXTRA = 8;
    /** Steps of k-means, and then of EM, in each run. Many short runs beat a few long ones. */
    private static final int STEPS = 8;
    /** A partition that this many runs have reached is not likely to be beaten. */
    private static final int AGREEING = 10;

    private final Sketch sketch;
    private final int count;
    private final int rows;
    private final Random random;

    Partitioning(Sketch sketch, int count, int rows, Random random) {
        this.sketch = sketch.leading(count + EXTRA);
        this.count = count;
        this.rows = rows;
        this.random = random;
    }

    /**
     * The best of that many runs.
     *
     * @param likelihood whether the score has the likelihood's term for the weights, which rewards splitting off a few rows
     */
    Partition best(int runs, boolean likelihood) {
        int[] best = IntStream.range(0, rows).map(i -> i % count).toArray();
        double least = Double.POSITIVE_INFINITY;
        int agreeing = 0;
        for (int run = 0; run < runs && agreeing < AGREEING && sketch.dimensions() > 0; run++) {
            int[] labels = run(run % 2 == 0);
            double score = score(labels, likelihood);
            if (Math.abs(score - least) < 1e-9) {
                agreeing++;
            } else if (score < least) {
                least = score;
                best = labels;
                agreeing = 1;
            }
        }
        return Partition.ofLabels(best, count);
    }

    private int[] run(boolean whitened) {
        Sketch space = sketch.leading(random.nextInt(fewestDimensions(), sketch.dimensions() + 1));
        double[][] axes = new double[random.nextInt(Math.min(count - 1, space.dimensions()), space.dimensions() + 1)][];
        Arrays.setAll(axes, a -> Vectors.scaled(space.scores()[a], whitened ? 1 : space.deviations()[a]));
        double[][] weights = indicators(kMeans(axes));
        for (int step = 0; step < STEPS; step++) {
            space.assign(space.fit(weights), weights);
        }
        return labels(weights);
    }

    private double score(int[] labels, boolean likelihood) {
        Sketch.Mixture mixture = sketch.fit(indicators(labels));
        double logDeterminant = 0;
        double score = 0;
        for (int a = 0; a < sketch.dimensions(); a++) {
            logDeterminant += mixture.logPivots()[a];
            score += a + 1 >= fewestDimensions() ? logDeterminant / (sketch.dimensions() - fewestDimensions() + 1) : 0;
        }
        for (double share : mixture.shares()) {
            // A cluster of under two rows loses to any partition without one.
            score += (likelihood ? -2 * share * Math.log(share) : 0) + (share * rows < 1.5 ? 1e3 : 0);
        }
        return score;
    }

    private int fewestDimensions() {
        return Math.min(count, sketch.dimensions());
    }

    /** Lloyd's steps from k-means++ seeds (Arthur and Vassilvitskii, 2007). */
    private int[] kMeans(double[][] axes) {
        double[][] closeness = new double[count][];
        double[] gaps = Vectors.filled(rows, Double.MAX_VALUE / rows / 2);
        for (int k = 0; k < count; k++) {
            int seed = Samples.weighted(gaps, random);
            closeness[k] = closeness(
                    axes, Arrays.stream(axes).mapToDouble(axis -> axis[seed]).toArray());
            for (int i = 0; i < rows; i++) {
                gaps[i] = Math.min(gaps[i], 1e-12 - closeness[k][i]);
            }
        }
        int[] labels = labels(closeness);
        for (int step = 1; step < STEPS; step++) {
            double[][] members = indicators(labels);
            Arrays.setAll(
                    closeness,
                    k -> closeness(
                            axes,
                            Vectors.scaled(
                                    Matrices.times(axes, members[k]), 1 / Math.max(1, Vectors.sum(members[k])))));
            int[] before = labels;
            labels = labels(closeness);
            if (Arrays.equals(before, labels)) {
                break;
            }
        }
        return labels;
    }

    /** Minus each row's squared distance from the centre. */
    private double[] closeness(double[][] axes, double[] centre) {
        double[] closeness = new double[rows];
        for (int a = 0; a < axes.length; a++) {
            double[] axis = axes[a];
            double at = centre[a];
            for (int i = 0; i < closeness.length; i++) {
                closeness[i] -= (axis[i] - at) * (axis[i] - at);
            }
        }
        return closeness;
    }

    private int[] labels(double[][] preferences) {
        int[] labels = new int[rows];
        for (int k = 1; k < count; k++) {
            for (int i = 0; i < rows; i++) {
                labels[i] = preferences[k][i] > preferences[labels[i]][i] ? k : labels[i];
            }
        }
        return labels;
    }

    private double[][] indicators(int[] labels) {
        double[][] indicators = new double[count][rows];
        for (int i = 0; i < rows; i++) {
            indicators[labels[i]][i] = 1;
        }
        return indicators;
    }
}
