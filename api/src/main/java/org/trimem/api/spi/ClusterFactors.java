package org.trimem.api.spi;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;

/**
 * The rows' gradients for one cluster's centre.
 *
 * @param rowFactors each row's probability of this cluster
 * @param centre the centre
 * @param likeliest each row's most likely cluster
 * @param cluster this cluster's number
 */
record ClusterFactors(double[] rowFactors, SparseVector centre, int[] likeliest, int cluster)
        implements FactoredModel.Factors {
    static List<FactoredModel.Factors> of(Components clusters, Parameters at) {
        int count = clusters.size();
        double[][] logs =
                IntStream.range(0, count).mapToObj(clusters::logDensities).toArray(double[][]::new);
        double[] logShares = IntStream.range(0, count)
                .mapToDouble(k -> Math.log(at.dense(Parameters.WEIGHT, k, 1.0 / count)))
                .toArray();
        double[][] probabilities = new double[count][logs[0].length];
        int[] likeliest = new int[logs[0].length];
        for (int i = 0; i < likeliest.length; i++) {
            for (int k = 1; k < count; k++) {
                int best = likeliest[i];
                likeliest[i] = logShares[k] + logs[k][i] > logShares[best] + logs[best][i] ? k : best;
            }
            double top = logShares[likeliest[i]] + logs[likeliest[i]][i];
            double total = 0;
            for (int k = 0; k < count; k++) {
                probabilities[k][i] = Double.isFinite(top) ? Math.exp(logShares[k] + logs[k][i] - top) : 1;
                total += probabilities[k][i];
            }
            for (double[] cluster : probabilities) {
                cluster[i] /= total;
            }
        }
        return IntStream.range(0, count)
                .<FactoredModel.Factors>mapToObj(k -> new ClusterFactors(probabilities[k], at.vector(k), likeliest, k))
                .toList();
    }

    @Override
    public void toGradients(int column, double[] cells) {
        double at = centre.get(column);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Double.isNaN(cells[i]) ? 0 : rowFactors[i] * (cells[i] - at);
        }
    }

    @Override
    public boolean owns(int row) {
        return likeliest[row] == cluster;
    }
}
