package org.trimem.core.gradient;

import java.util.Arrays;
import java.util.Random;
import org.trimem.api.Dataset;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.Trimem;

/** Yes-or-no tables whose classes come apart, and gradients for them. */
final class Labels {
    private static final double FLIP = 0.05;

    static final GradientModel LOGISTIC = (row, at) -> row.times(row.response() - chance(row.dot(at.vector(0))));

    /** For labels of which some are flipped. It vanishes far from the boundary, on the wrong side too. */
    static final GradientModel FLIPPED = (row, at) -> {
        double prior = chance(row.dot(at.vector(0)));
        double evidence = row.response() == 1 ? 1 - FLIP : FLIP;
        return row.times(evidence * prior / (evidence * prior + (1 - evidence) * (1 - prior)) - prior);
    };

    private Labels() {}

    private static double chance(double score) {
        return 1 / (1 + Math.exp(-score));
    }

    /** This module has no aggregator of its own. */
    static Trimem plan(GradientModel model) {
        return Trimem.model(model).threads(1).aggregator((values, tolerated) -> {
            Arrays.sort(values);
            return Arrays.stream(values, tolerated, values.length - tolerated)
                    .average()
                    .orElseThrow();
        });
    }

    /** Ten normal columns. The label is the sign of the last few plus 0.4 times the first two, with no noise. */
    static Dataset separated(long seed, int strong, boolean flipped) {
        Random random = new Random(seed);
        double[][] x = new double[300][10];
        double[] y = new double[x.length];
        for (int i = 0; i < y.length; i++) {
            Arrays.setAll(x[i], j -> random.nextGaussian());
            double score = 0.4 * (x[i][0] + x[i][1])
                    + Arrays.stream(x[i], 10 - strong, 10).sum();
            y[i] = (score > 0) != (random.nextDouble() < FLIP && flipped) ? 1 : 0;
        }
        return Dataset.ofRows(x, y);
    }
}
