package org.trimem.core.glm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.spi.Components;
import org.trimem.core.em.Contamination;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.OneComponent;
import org.trimem.core.em.Prior;
import org.trimem.core.select.Ebic;
import org.trimem.core.select.ForOutliers;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * What a Gaussian line's noise really looks like: it may have one long tail, grow towards that side, and have a mass at a floor.
 * The line stays the mean, and a row is judged against this form's tail, so that large honest amounts are no outliers.
 *
 * @param scale the residuals' robust standard deviation at the middle of the line
 * @param fan how fast the logarithm of that rises along the line
 * @param median the median of the standardised residuals
 * @param skew how soon the long tail turns logarithmic, as in Yeo and Johnson's (2000) transform; negative for the lower one
 * @param centre the mean of the transformed residuals
 * @param spread their standard deviation
 * @param floor the least or greatest response, if many rows rest on it; they are never outliers. Otherwise infinite
 */
public record NoiseForm(
        double scale, double fan, double median, double skew, double centre, double spread, double floor) {
    /** The ways in which noise may differ from the normal. */
    public enum Departure implements ForOutliers {
        SKEW,
        FAN,
        FLOOR
    }

    /** From barely visible to that of a log-normal variable whose logarithm has a deviation of 2. */
    private static final double[] SKEWS = {0.3, 0.6, 1.2, 2.4};

    /** From barely visible to a spread that is proportional to a mean which ranges tenfold. */
    private static final double[] FANS = {0.5, 1, 1.5, 2.5};

    /** In the response's standard deviations. The fan is not followed further, where too few rows vouch for it. */
    private static final double FURTHEST = 6;

    /** The least share of the rows on a floor. Fewer are ties by chance or rounding. */
    private static final double LEAST_MASS = 0.02;

    /** The form is chosen on this many rows at most, evenly spaced by their residuals. */
    private static final int MOST_ROWS = 2000;

    /** Steps that settle the centre and the spread beside the outliers. */
    private static final int STEPS = 6;

    /** The form with the best BIC, each being fitted beside up to that share of outliers. A fan opens towards the long tail. */
    static NoiseForm choose(double[] y, Predictor predictor, double[] weights, double trim, Repertoire repertoire) {
        double floor = repertoire.has(Departure.FLOOR) ? floor(y) : Double.POSITIVE_INFINITY;
        Errors errors = Errors.of(y, predictor, weights, floor);
        Fit normal = errors.fit(0, 0, trim);
        Fit best = normal;
        for (int side = -1; side <= 1; side += 2) {
            Fit along = normal;
            // The two are nearly independent, so each is sought once, and the skew again at the best fan.
            for (Departure departure : List.of(Departure.SKEW, Departure.FAN, Departure.SKEW)) {
                NoiseForm from = along.form();
                for (double size :
                        !repertoire.has(departure) ? new double[0] : departure == Departure.FAN ? FANS : SKEWS) {
                    Fit tried = departure == Departure.FAN
                            ? errors.fit(side * size, from.skew, trim)
                            : errors.fit(from.fan, side * size, trim);
                    along = tried.bic() < along.bic() ? tried : along;
                }
            }
            best = along.bic() < best.bic() ? along : best;
        }
        return best.form();
    }

    /** An end on which many responses rest, with the others close by. A code for "unknown" lies beyond a gap. */
    private static double floor(double[] y) {
        double[] sorted = Arrays.stream(y).sorted().toArray();
        for (double end : new double[] {sorted[0], sorted[sorted.length - 1]}) {
            double[] gaps = Arrays.stream(sorted)
                    .filter(value -> value != end)
                    .map(value -> Math.abs(value - end))
                    .toArray();
            if (gaps.length > 1
                    && y.length - gaps.length > Math.max(2, LEAST_MASS * y.length)
                    && new OrderStatistics(gaps).quantile(LEAST_MASS)
                            <= RobustScale.of(gaps).scale()) {
                return end;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private record Fit(NoiseForm form, double bic) {}

    /** The rows on which a form is fitted. */
    private record Errors(double[] residuals, double[] levels, double[] variances, double[] weights, double floor) {
        static Errors of(double[] y, Predictor predictor, double[] weights, double floor) {
            double[] all = IntStream.range(0, y.length)
                    .mapToDouble(i -> y[i] - predictor.means()[i])
                    .toArray();
            int[] off = Arrays.stream(Vectors.ranking(all))
                    .filter(i -> y[i] != floor)
                    .toArray();
            int[] rows = Arrays.stream(Samples.evenly(off.length, MOST_ROWS))
                    .map(p -> off[p])
                    .toArray();
            return new Errors(
                    Vectors.pick(all, rows),
                    Arrays.stream(rows)
                            .mapToDouble(i -> level(predictor.means()[i]))
                            .toArray(),
                    Arrays.stream(rows).mapToDouble(predictor::variance).toArray(),
                    Vectors.pick(weights, rows),
                    floor);
        }

        Fit fit(double fan, double skew, double trim) {
            int n = residuals.length;
            double[] widths =
                    Arrays.stream(levels).map(level -> Math.exp(fan * level)).toArray();
            double[] deviations = widths.clone();
            double[] z = new double[n];
            double scale = 1;
            RobustScale usual = new RobustScale(0, 1, false);
            // Where predictors are uncertain, the noise's own scale is found by iterating.
            for (int step = 0; step < (Vectors.sum(variances) > 0 ? STEPS : 2); step++) {
                scale = Math.max(NormalResponse.LEAST_SIGMA, scale * usual.scale());
                for (int i = 0; i < n; i++) {
                    deviations[i] = Math.sqrt(scale * widths[i] * scale * widths[i] + variances[i]);
                    z[i] = residuals[i] / deviations[i];
                }
                usual = RobustScale.of(z);
            }
            double logJacobian = 0;
            for (int i = 0; i < n; i++) {
                logJacobian -= weights[i] * Math.log(deviations[i] * (1 + Math.max(0, skew * (z[i] - usual.centre()))));
                z[i] = bent(z[i] - usual.centre(), skew);
            }
            Em<Normal> em = new Em<>((last, trusted) -> Normal.fitted(z, trusted[0]), weights, trim);
            Expectation<Normal> fit = em.concentrate(em.begin(Normal.of(z, 0, 1), Prior.equal(1)), STEPS, Em.ROUGH);
            return new Fit(
                    new NoiseForm(
                            scale,
                            fan,
                            usual.centre(),
                            skew,
                            fit.components().centre(),
                            fit.components().spread(),
                            floor),
                    Ebic.ofValues(Math.abs(Math.signum(fan)) + Math.abs(Math.signum(skew)), Vectors.sum(weights))
                            - 2 * (fit.objective() + logJacobian));
        }
    }

    /** One normal distribution held against some values. */
    private record Normal(double centre, double spread, double[] squares) implements Components {
        static Normal of(double[] values, double centre, double spread) {
            double[] squares = new double[values.length];
            Arrays.setAll(
                    squares,
                    i -> Math.min(
                            Contamination.FURTHEST, (values[i] - centre) * (values[i] - centre) / (spread * spread)));
            return new Normal(centre, spread, squares);
        }

        static Normal fitted(double[] values, double[] weights) {
            double centre = Vectors.dot(weights, values) / Vectors.sum(weights);
            double variance =
                    Vectors.dot(weights, Vectors.times(values, values)) / Vectors.sum(weights) - centre * centre;
            return of(values, centre, Math.sqrt(Math.max(NormalResponse.LEAST_SIGMA, variance)));
        }

        @Override
        public int size() {
            return 1;
        }

        @Override
        public double[] logDensities(int component) {
            double[] logs = Vectors.filled(squares.length, -Math.log(spread));
            Vectors.addScaled(logs, -0.5, squares);
            return logs;
        }

        @Override
        public double[] distances(int component) {
            return squares;
        }
    }

    private static double bent(double z, double skew) {
        return skew * z > 0 ? Tails.log1p(skew * z) / skew : z;
    }

    /** The inverse hyperbolic sine, so that far out the deviation is a power of the prediction. */
    public static double level(double fitted) {
        return asinh(Math.max(-FURTHEST, Math.min(FURTHEST, fitted)));
    }

    static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
    }

    /** The standard deviation of a row's error, before any skew. */
    private double deviation(Predictor predictor, int row) {
        double own = scale * Math.exp(fan * level(predictor.means()[row]));
        return Math.sqrt(own * own + predictor.variance(row));
    }

    /** The log-likelihood of weighted responses if their noise has this spread and {@linkplain UnimodalNoise any one peak}. */
    public OptionalDouble freeLogLikelihood(double[] y, Predictor predictor, double[] weights) {
        double[] deviations = IntStream.range(0, y.length)
                .mapToDouble(i -> deviation(predictor, i))
                .toArray();
        double logJacobian =
                -Vectors.dot(weights, Arrays.stream(deviations).map(Math::log).toArray());
        return UnimodalNoise.logLikelihood(
                        IntStream.range(0, y.length)
                                .mapToDouble(i -> (y[i] - predictor.means()[i]) / deviations[i])
                                .toArray(),
                        weights)
                .stream()
                .map(standardised -> standardised + logJacobian)
                .findAny();
    }

    /** Whether it is plain normal noise. */
    public boolean isPlain() {
        return fan == 0 && skew == 0 && Double.isInfinite(floor);
    }

    /** The responses about a predictor. One that is missing, or on the floor, has no distance and no part in the likelihood. */
    public Components about(double[] y, Predictor predictor) {
        double[] logDensities = new double[y.length];
        double[] distances = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            if (!Double.isNaN(y[i]) && y[i] != floor) {
                double deviation = deviation(predictor, i);
                double z = (y[i] - predictor.means()[i]) / deviation - median;
                distances[i] = Math.pow((bent(z, skew) - centre) / spread, 2);
                logDensities[i] = -distances[i] / 2 - Math.log(spread * deviation * (1 + Math.max(0, skew * z)));
            }
        }
        return new OneComponent(logDensities, distances);
    }

    /** All in one array, in the order of its parts, without a floor that it lacks. */
    public double[] pack() {
        return DoubleStream.of(scale, fan, median, skew, centre, spread, floor)
                .filter(Double::isFinite)
                .toArray();
    }

    /** The form in that array, if it holds one. */
    public static Optional<NoiseForm> unpack(double[] packed) {
        return packed.length < 6
                ? Optional.empty()
                : Optional.of(new NoiseForm(
                        packed[0],
                        packed[1],
                        packed[2],
                        packed[3],
                        packed[4],
                        packed[5],
                        packed.length > 6 ? packed[6] : Double.POSITIVE_INFINITY));
    }
}
