package org.trimem.model.mor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Residuals;

/** Finds the columns that a mixture has yet to explain, in one pass over all of them. */
final class Screening {
    /** In standard deviations: no single cell or residual may lead a score. */
    private static final double CLIP = 3;

    private Screening() {}

    /**
     * The columns whose x tracks some line's residuals, or whose x² tracks their squares. The second shows a column on
     * which two lines that are still merged disagree, even if their mean slope is zero. The background counts as a line.
     */
    static int[] promising(Design design, Fit fit, int count) {
        Membership rows = fit.membership();
        int n = design.rows();
        List<double[]> contrasts = new ArrayList<>();
        for (int k = 0; k < fit.mixture().size(); k++) {
            Residuals about = rows.residuals().get(k);
            addContrasts(
                    contrasts,
                    rows.responsibilities()[k],
                    IntStream.range(0, n)
                            .mapToDouble(i -> about.value(i) / Math.sqrt(about.variance(i)))
                            .toArray());
        }
        addContrasts(
                contrasts,
                Arrays.stream(rows.trust()).map(trust -> Math.max(0, 1 - trust)).toArray(),
                design.response());
        double[][] all = contrasts.toArray(double[][]::new);
        double[][] scores = design.mapColumns((column, cells) -> {
            double[] x = Vectors.clipped(cells, CLIP);
            double[] squares = Vectors.times(x, x);
            double score = 0;
            for (int c = 0; c < all.length; c += 2) {
                double slope = Vectors.dot(x, all[c]);
                double spread = Math.max(0, Vectors.dot(squares, all[c + 1]));
                score = Math.max(score, slope * slope + spread * spread / 2);
            }
            return new double[] {score};
        });
        return Vectors.largest(
                Arrays.stream(scores).mapToDouble(score -> score[0]).toArray(), count);
    }

    private static void addContrasts(List<double[]> contrasts, double[] weights, double[] residuals) {
        double[] clipped = Vectors.clipped(residuals, CLIP);
        contrasts.add(contrast(weights, clipped));
        contrasts.add(contrast(weights, Vectors.times(clipped, clipped)));
    }

    /** The weighted, centred values, at unit length or less: their inner product with noise is a standard normal at most. */
    private static double[] contrast(double[] weights, double[] values) {
        double mean = Vectors.dot(weights, values) / (Vectors.sum(weights) + 1e-9);
        double[] contrast = Vectors.times(weights, values);
        Vectors.addScaled(contrast, -mean, weights);
        return Vectors.scaled(contrast, 1 / Math.sqrt(1 + Vectors.dot(contrast, contrast)));
    }
}
