package org.trimem.core.shrinkage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/**
 * The posterior mean when each coefficient is either zero or normal, by variational Bayes (Carbonetto and Stephens, 2012).
 * The share and the size of the effects are estimated too. A lasso shrinks clear effects as much as doubtful ones; this
 * leaves the clear ones nearly whole, which suits a few effects in much noise.
 */
final class SpikeAndSlab implements Path {
    /** The estimates move little after twenty sweeps. */
    private static final int SWEEPS = 25;
    /** The lasso at this share of the penalty has every column that could earn a place. */
    private static final double WIDER = 0.5;
    /** A column with a lower probability of an effect is left out. */
    private static final double UNLIKELY = 0.02;

    private final Moments moments;
    private final double rows;
    private final int columns;

    /** For moments of that many rows, whose columns were nominated among that many. */
    SpikeAndSlab(Moments moments, double rows, int columns) {
        this.moments = moments;
        this.rows = rows;
        this.columns = columns;
    }

    /** The penalty is that of the lasso from which it starts. */
    @Override
    public double[] at(double penalty) {
        Lasso lasso = new Lasso(moments);
        double[] start = lasso.at(penalty);
        double[] wider = lasso.at(WIDER * penalty);
        int[] open = IntStream.range(0, start.length).filter(j -> wider[j] != 0).toArray();
        double[][] covariances = Arrays.stream(open)
                .mapToObj(j -> Vectors.pick(moments.with(j), open))
                .toArray(double[][]::new);
        return Vectors.spread(
                means(covariances, Vectors.pick(moments.withTarget(), open), Vectors.pick(start, open)),
                open,
                start.length);
    }

    private double[] means(double[][] covariances, double[] withTarget, double[] slopes) {
        double[] pulls = withTarget.clone();
        Vectors.addScaled(pulls, -1, Matrices.times(covariances, slopes));
        double[] chances = new double[slopes.length];
        // About half of a lasso's columns are false.
        double effects =
                (double) Arrays.stream(slopes).filter(slope -> slope != 0).count() / 2;
        double squares = Vectors.dot(slopes, slopes);
        double doubt = 0;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double noise = Math.max(
                            ActiveSet.SPANNED,
                            moments.targetVariance()
                                    - Vectors.dot(slopes, withTarget)
                                    - Vectors.dot(slopes, pulls)
                                    + doubt)
                    / rows;
            double slab = Math.max(noise, squares / Math.max(1, effects));
            double logOdds = Math.log((effects + 0.5) / (columns - effects + 0.5));
            squares = 0;
            doubt = 0;
            for (int j = 0; j < slopes.length; j++) {
                double variance = 1 / (covariances[j][j] / noise + 1 / slab);
                double mean = variance * (pulls[j] + covariances[j][j] * slopes[j]) / noise;
                chances[j] = 1 / (1 + Math.sqrt(slab / variance) * Math.exp(-logOdds - mean * mean / (2 * variance)));
                double slope = chances[j] < UNLIKELY ? 0 : chances[j] * mean;
                Vectors.addScaled(pulls, slopes[j] - slope, covariances[j]);
                slopes[j] = slope;
                squares += chances[j] * (mean * mean + variance);
                doubt += covariances[j][j] * (chances[j] * (mean * mean + variance) - slope * slope);
            }
            effects = Vectors.sum(chances);
        }
        return slopes;
    }
}
