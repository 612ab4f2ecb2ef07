package org.trimem.model.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.trimem.api.Component;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * Standard errors of clusters. Each value's information is what known labels would give, less what the doubt about the
 * labels takes away (Louis, 1982). Each is taken alone, so they are somewhat low where clusters overlap much.
 */
final class Information {
    /** The share of the information that is taken to be left at least, since the estimate of the loss is noisy. */
    private static final double LEAST_LEFT = 0.1;

    private Information() {}

    static List<Component> standardErrors(Clusters clusters, Design design) {
        double[][] rows = Clusters.byRow(design, clusters.columns());
        double[][] shares = Matrices.transpose(Assignment.of(clusters, rows).probabilities(), clusters.size());
        double[] variances = clusters.covariance().variances();
        List<Component> errors = new ArrayList<>();
        for (int k = 0; k < clusters.size(); k++) {
            double[] doubt =
                    Arrays.stream(shares[k]).map(share -> share * (1 - share)).toArray();
            double[] means = new double[variances.length];
            for (int p = 0; p < means.length; p++) {
                double known = 1e-9;
                double lost = 0;
                for (int i = 0; i < rows.length; i++) {
                    double residual = rows[i][p] - clusters.means()[k][p];
                    if (!Double.isNaN(residual)) {
                        known += shares[k][i];
                        lost += doubt[i] * residual * residual / variances[p];
                    }
                }
                means[p] = Math.sqrt(variances[p] / Math.max(LEAST_LEFT * known, known - lost));
            }
            double spread = clusters.weights()[k] * (1 - clusters.weights()[k]);
            double left = Math.max(LEAST_LEFT * rows.length * spread, rows.length * spread - Vectors.sum(doubt));
            errors.add(new Component(
                    spread > 0 ? spread / Math.sqrt(left) : 0,
                    Map.of(),
                    Map.of(
                            Component.MEANS,
                            GaussianMixture.inTableUnits(clusters.columns(), means, design.units(), false))));
        }
        return errors;
    }
}
