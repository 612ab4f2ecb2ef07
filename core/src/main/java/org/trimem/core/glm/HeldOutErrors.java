package org.trimem.core.glm;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * A single Gaussian line's errors on rows that it had not seen, from which its prediction intervals come.
 *
 * @param scale their standard deviation at the middle of the line
 * @param fan how fast its logarithm rises along the line
 * @param reaches in a file of format 2, the lengths of the lower and the upper side, if rows are judged by those; else empty
 * @param quantiles those of the standardised errors, at equal steps of probability
 */
public record HeldOutErrors(double scale, double fan, double[] reaches, double[] quantiles) {
    /** Quantiles are kept at multiples of one over this. */
    private static final int STEPS = 20;

    /** Enough for the scale to settle where most rows have missing cells. */
    private static final int ITERATIONS = 20;

    /** A quantile is drawn towards the normal's with the weight of this many rows, which put one beyond each end of a 90% interval. */
    private static final double PRIOR_ROWS = 20;

    /** Over the number of rows: how much Student's quantile, and the tuning on the same errors, widen an interval. */
    private static final double OPTIMISM = 3;

    /** The normal score of one reach, in a file of format 2. */
    private static final double REACH = 0.8;

    /** From the rows that have weight, whose noise has that fan. */
    public static HeldOutErrors of(double[] y, Predictor heldOut, double[] weights, double fan) {
        int[] rows = IntStream.range(0, y.length).filter(i -> weights[i] > 0).toArray();
        double[] shares = Vectors.scaled(Vectors.pick(weights, rows), 1 / Vectors.sum(weights));
        HeldOutErrors errors = new HeldOutErrors(1, fan, new double[0], new double[0]);
        double[] z = errors.standardised(y, heldOut, rows);
        // Where predictors are uncertain, the noise's own scale is found by iterating.
        for (int step = 0; step < ITERATIONS; step++) {
            double scale = Math.max(
                    NormalResponse.LEAST_SIGMA, errors.scale * Math.sqrt(Vectors.dot(shares, Vectors.times(z, z))));
            errors = new HeldOutErrors(scale, fan, new double[0], new double[0]);
            z = errors.standardised(y, heldOut, rows);
        }
        double[] sorted = Arrays.stream(z).sorted().toArray();
        int n = sorted.length;
        return new HeldOutErrors(
                errors.scale,
                fan,
                new double[0],
                IntStream.range(1, STEPS)
                        .mapToDouble(step -> (1 + OPTIMISM / n)
                                * (n * sorted[n * step / STEPS]
                                        + PRIOR_ROWS * Tails.normalQuantile(step / (double) STEPS))
                                / (n + PRIOR_ROWS))
                        .toArray());
    }

    private double[] standardised(double[] y, Predictor heldOut, int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(i -> (y[i] - heldOut.means()[i]) / deviation(heldOut.means()[i], heldOut.variance(i)))
                .toArray();
    }

    /** The standard deviation of a row with that prediction, and that further variance. */
    public double deviation(double fitted, double variance) {
        double own = scale * Math.exp(fan * NoiseForm.level(fitted));
        return Math.sqrt(own * own + variance);
    }

    /** How far out each response lies by its side's reach, if this has reaches. */
    public Optional<double[]> distances(double[] y, Predictor predictor) {
        return reaches.length == 0
                ? Optional.empty()
                : Optional.of(Arrays.stream(standardised(
                                y, predictor, IntStream.range(0, y.length).toArray()))
                        .map(z -> Double.isNaN(z) ? 0 : Math.pow(REACH * z / reaches[z < 0 ? 0 : 1], 2))
                        .toArray());
    }

    /** The standardised error with that share of the others under it. Past the last one kept, the tail is normal. */
    public double quantile(double probability) {
        double place = Math.max(1, Math.min(STEPS - 1, probability * STEPS));
        int below = Math.min(STEPS - 2, (int) place);
        double kept = quantiles[below - 1] + (place - below) * (quantiles[below] - quantiles[below - 1]);
        return kept + Tails.normalQuantile(probability) - Tails.normalQuantile(place / STEPS);
    }

    /** The scale, the fan, two reaches and whether they count, and the quantiles. */
    public double[] pack() {
        double[] sides = reaches.length == 0 ? new double[] {1, 1, 0} : new double[] {reaches[0], reaches[1], 1};
        return Matrices.flatten(new double[][] {{scale, fan}, sides, quantiles});
    }

    /** The errors in that array, if it holds them. */
    public static Optional<HeldOutErrors> unpack(double[] packed) {
        return packed.length != 4 + STEPS
                ? Optional.empty()
                : Optional.of(new HeldOutErrors(
                        packed[0],
                        packed[1],
                        Arrays.copyOfRange(packed, 2, packed[4] > 0 ? 4 : 2),
                        Arrays.copyOfRange(packed, 5, packed.length)));
    }
}
