package org.trimem.model.gmm;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/**
 * The evidence that clusters are real. The mixture is held against one Gaussian, both with a full covariance, in a sketch
 * of the selected columns: against a diagonal one, any correlation would pass for clusters.
 *
 * @param gain the BIC's gain over one Gaussian, in log-likelihood, less the log of the number of columns
 * @param entropy the doubt that is left about the rows' clusters
 * @param gap the least Mahalanobis distance between two clusters
 * @param isolation that between the smallest cluster and any other
 */
record Evidence(double gain, double entropy, double gap, double isolation) {
    /** Dimensions beyond one for each cluster: the middle of the range that the starts search. */
    static final int EXTRA = Partitioning.EXTRA / 2;

    /** A sketch costs dozens of arrays over its rows, so a taller table is judged by a sample of this many. */
    private static final int SAMPLE = 50_000;

    static Evidence of(Task task, Design design, TrimmedEm.Fit fit) {
        Clusters clusters = fit.clusters();
        int[] all = fit.partition().trusted().stream().toArray();
        int[] trusted = Arrays.stream(Samples.rows(all.length, SAMPLE, new Random(task.seed())))
                .map(p -> all[p])
                .toArray();
        double scale = all.length / (double) trusted.length;
        int n = trusted.length;
        if (clusters.columns().length == 0) {
            return new Evidence(-Math.log(n), 0, 0, 0);
        }
        double[][] weights = Arrays.stream(fit.partition().byCluster())
                .map(cluster -> Vectors.pick(cluster, trusted))
                .toArray(double[][]::new);
        double[][] cells = design.subset(trusted).columns(clusters.columns());
        Arrays.setAll(cells, p -> Rounding.undo(cells[p]));
        fillWithOwnMeans(cells, weights, clusters, new Random(task.seed()));
        Sketch sketch = Sketch.of(cells, Double.MAX_VALUE, clusters.size() + EXTRA, new Random(task.seed()));
        double entropy = Arrays.stream(weights)
                .flatMapToDouble(Arrays::stream)
                .filter(p -> p > 0)
                .map(p -> -p * Math.log(p))
                .sum();
        Sketch.Mixture mixture = sketch.fit(weights);
        int q = sketch.dimensions();
        double trace = IntStream.range(0, q)
                .mapToDouble(a -> mixture.precision()[a][a])
                .sum();
        double gain = sketch.assign(mixture, weights) - n / 2.0 * (Vectors.sum(mixture.logPivots()) + trace - q);
        double price = (clusters.size() - 1) * (q + 1) / 2.0 * Math.log(all.length) + Math.log(design.columns());
        double[] gaps =
                IntStream.range(0, clusters.size()).mapToDouble(mixture::gap).toArray();
        int smallest = Vectors.argMax(Vectors.scaled(mixture.shares(), -1));
        return new Evidence(
                scale * gain - price, scale * entropy, Arrays.stream(gaps).min().orElseThrow(), gaps[smallest]);
    }

    /** Holes get a draw about their row's own mean: the mean alone would make the clusters look tighter than they are. */
    private static void fillWithOwnMeans(double[][] cells, double[][] weights, Clusters clusters, Random random) {
        double[] variances = clusters.covariance().variances();
        for (int i = 0; i < weights[0].length; i++) {
            int cluster = -1;
            for (int p = 0; p < cells.length; p++) {
                if (Double.isNaN(cells[p][i])) {
                    int row = i;
                    cluster = cluster >= 0
                            ? cluster
                            : Samples.weighted(
                                    Arrays.stream(weights)
                                            .mapToDouble(shares -> shares[row])
                                            .toArray(),
                                    random);
                    cells[p][i] = clusters.means()[cluster][p] + Math.sqrt(variances[p]) * random.nextGaussian();
                }
            }
        }
    }

    /**
     * On the scale of −2 log-likelihood, with one cluster at 0. It is the ICL (Biernacki, Celeux and Govaert, 2000), since
     * the BIC alone spends clusters on a skewed one. But clusters that the BIC supports beat none, however they overlap.
     */
    double criterion() {
        return -2 * Math.max(gain - entropy, Math.min(gain, 1));
    }
}
