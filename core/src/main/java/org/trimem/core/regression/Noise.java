package org.trimem.core.regression;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * What a single Gaussian line's errors really look like, from rows that it had not seen.
 *
 * @param scale their standard deviation at the middle of the line
 * @param fan how fast its logarithm rises along the line
 * @param low the reach of the lower side, in those deviations; from 1
 * @param high that of the upper side
 * @param tolerant whether they are so far from normal that a row is judged against its side's reach
 * @param quantiles those of the standardised errors, at equal steps of probability
 */
record Noise(double scale, double fan, double low, double high, boolean tolerant, double[] quantiles) {
    /** The dense value that holds it. */
    static final String NAME = "(noise)";

    /** In a side's reach. A log-normal noise keeps 99% of its rows, and a tenth of garbage cannot widen it far. */
    static final double LIMIT = 5;

    /** The normal score at which a row of a typical table is flagged. The limit is made to score the same. */
    private static final double FLAGGED = 4;
    /** Quantiles are kept at multiples of one over this. */
    private static final int STEPS = 20;
    /** A quantile is drawn towards the normal's with the weight of this many rows, which put one beyond each end of a 90% interval. */
    private static final double PRIOR_ROWS = 20;
    /** Over the number of rows: how much Student's quantile, and the tuning on the same errors, widen an interval. */
    private static final double OPTIMISM = 3;
    /** In the response's standard deviations. The fan is not followed further, where too few rows vouch for it. */
    private static final double FURTHEST = 6;
    /** The fan and the scale each gain about a digit in a step. */
    private static final int ITERATIONS = 6;

    /** Estimates it from the rows in the fit. */
    static Noise of(HeldOut errors, boolean tolerant) {
        int[] rows = errors.rows();
        double[] weights = Vectors.pick(errors.weights(), rows);
        double[] shares = Vectors.scaled(weights, 1 / Vectors.sum(weights));
        double[] residuals = Vectors.pick(errors.residuals(), rows);
        double[] levels =
                Arrays.stream(rows).mapToDouble(i -> level(errors.fitted()[i])).toArray();
        double middle = Vectors.dot(shares, levels);
        double[] centred = Arrays.stream(levels).map(level -> level - middle).toArray();
        boolean fans = tolerant && errors.fansOut(rows);

        Noise noise = normal(Math.sqrt(Vectors.dot(shares, Vectors.times(residuals, residuals))), 0);
        for (int step = 0; step < 2 * ITERATIONS; step++) {
            double[] z = Vectors.pick(noise.standardised(errors), rows);
            if (fans && step < ITERATIONS) {
                // Fisher scoring for the logarithm of the mean size.
                double[] sizes =
                        Vectors.times(shares, Arrays.stream(z).map(Math::abs).toArray());
                double move = Vectors.dot(sizes, centred)
                        / Vectors.sum(sizes)
                        / Vectors.dot(shares, Vectors.times(centred, centred));
                noise = normal(noise.scale, noise.fan + Math.max(-1, Math.min(1, move)));
            } else {
                noise = normal(noise.scale * Math.sqrt(Vectors.dot(shares, Vectors.times(z, z))), noise.fan);
            }
        }
        double[] z = Vectors.pick(noise.standardised(errors), rows);
        return new Noise(noise.scale, noise.fan, reach(z, -1), reach(z, 1), tolerant, quantiles(z));
    }

    private static Noise normal(double scale, double fan) {
        return new Noise(Math.max(NormalResponse.LEAST_SIGMA, scale), fan, 1, 1, false, new double[0]);
    }

    /** The inverse hyperbolic sine, so that far out the deviation is a power of the prediction. */
    private static double level(double fitted) {
        double size = Math.min(FURTHEST, Math.abs(fitted));
        return Math.copySign(Math.log(size + Math.sqrt(size * size + 1)), fitted);
    }

    private static double reach(double[] z, int side) {
        return Math.sqrt(Math.max(
                1,
                Arrays.stream(z)
                        .filter(value -> side * value > 0)
                        .map(value -> value * value)
                        .average()
                        .orElse(1)));
    }

    private static double[] quantiles(double[] z) {
        double[] sorted = Arrays.stream(z).sorted().toArray();
        return IntStream.range(1, STEPS)
                .mapToDouble(step -> (1 + OPTIMISM / z.length)
                        * (z.length * sorted[z.length * step / STEPS]
                                + PRIOR_ROWS * Tails.normalQuantile(step / (double) STEPS))
                        / (z.length + PRIOR_ROWS))
                .toArray();
    }

    /** The standard deviation of a row with that prediction, and that further variance. */
    double deviation(double fitted, double blur) {
        double own = fan == 0 ? scale : scale * Math.exp(fan * level(fitted));
        return Math.sqrt(own * own + blur);
    }

    private double[] standardised(HeldOut errors) {
        double[] z = new double[errors.fitted().length];
        Arrays.setAll(z, i -> errors.residuals()[i] / deviation(errors.fitted()[i], errors.blurs()[i]));
        return z;
    }

    /** How far out a row lies, in its side's reach. */
    double distance(double residual, double fitted, double blur) {
        return Math.abs(residual) / deviation(fitted, blur) / (residual < 0 ? low : high);
    }

    /** That distance for each of the rows. */
    double[] distances(HeldOut errors) {
        double[] distances = new double[errors.fitted().length];
        Arrays.setAll(distances, i -> distance(errors.residuals()[i], errors.fitted()[i], errors.blurs()[i]));
        return distances;
    }

    /** The logarithm of the chance that a good row lies at that distance, or further. */
    static double logTail(double distance) {
        return Tails.logChiSquared(Math.pow(distance * FLAGGED / LIMIT, 2), 1);
    }

    /** The standardised error with that share of the others under it. Past the last one kept, the tail is normal. */
    double quantile(double probability) {
        double place = Math.max(1, Math.min(STEPS - 1, probability * STEPS));
        int below = Math.min(STEPS - 2, (int) place);
        double kept = quantiles[below - 1] + (place - below) * (quantiles[below] - quantiles[below - 1]);
        return kept + Tails.normalQuantile(probability) - Tails.normalQuantile(place / STEPS);
    }

    /** All in one array, in the order of its parts. */
    double[] pack() {
        return DoubleStream.concat(DoubleStream.of(scale, fan, low, high, tolerant ? 1 : 0), Arrays.stream(quantiles))
                .toArray();
    }

    /** That of those parameters, if they have one. */
    static Optional<Noise> of(Parameters at) {
        double[] packed = at.dense(NAME);
        return packed.length != 4 + STEPS
                ? Optional.empty()
                : Optional.of(new Noise(
                        packed[0],
                        packed[1],
                        packed[2],
                        packed[3],
                        packed[4] > 0,
                        Arrays.copyOfRange(packed, 5, packed.length)));
    }
}
