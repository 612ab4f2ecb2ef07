package org.trimem.core.multinomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trimem.api.spi.Design;
import org.trimem.core.engine.Gradients;
import org.trimem.core.family.Binomial;
import org.trimem.core.glm.Predictor;
import org.trimem.core.glm.ResponseModel;
import org.trimem.core.pool.Pool;
import org.trimem.numerics.Vectors;

/**
 * The rows' classes.
 *
 * @param ofRow each row's, from 0; negative if it has none
 * @param count the number of classes
 */
record Labels(int[] ofRow, int count) {
    /** A class that the rows lack is given this share of one, so that its intercept is finite. */
    private static final double TRACE = 0.01;

    /** Those of a design. */
    static Labels of(Design design) {
        return new Labels(
                Arrays.stream(design.response())
                        .mapToInt(y -> Double.isNaN(y) ? -1 : (int) y)
                        .toArray(),
                Objects.requireNonNull(design.units().response()).classes().size());
    }

    /** Each row's weight under its own class, and zero under the others: {@code [class][row]}. */
    double[][] counts(double[] weights) {
        double[][] counts = new double[count][ofRow.length];
        IntStream.range(0, ofRow.length).filter(i -> ofRow[i] >= 0).forEach(i -> counts[ofRow[i]][i] = weights[i]);
        return counts;
    }

    /** The classes' shares of the rows of those weights. */
    double[] shares(double[] weights) {
        double[] sizes = Arrays.stream(counts(weights))
                .mapToDouble(own -> Math.max(TRACE, Vectors.sum(own)))
                .toArray();
        return Vectors.scaled(sizes, 1 / Vectors.sum(sizes));
    }

    /** Helmert's contrasts of each class with the earlier ones. On rows of those weights they have no mean, no correlation and unit variance. */
    double[][] contrasts(double[] weights) {
        double[] shares = Vectors.scaled(
                Arrays.stream(counts(weights)).mapToDouble(Vectors::sum).toArray(), 1 / Vectors.sum(weights));
        List<double[]> contrasts = new ArrayList<>();
        for (int c = 1; c < count; c++) {
            int later = c;
            double earlier = Arrays.stream(shares, 0, c).sum();
            double scale = Math.sqrt(earlier * shares[c] * (earlier + shares[c]));
            if (scale > 0) {
                contrasts.add(Arrays.stream(ofRow)
                        .mapToDouble(own -> own > later ? 0 : (own == later ? earlier : -shares[later]) / scale)
                        .toArray());
            }
        }
        return contrasts.toArray(double[][]::new);
    }

    /** Each row's value under its own class; zero if it has none. */
    double[] own(double[][] byClass) {
        return IntStream.range(0, ofRow.length)
                .mapToDouble(i -> ofRow[i] < 0 ? 0 : byClass[ofRow[i]][i])
                .toArray();
    }

    /** Each class against the rest, at those log-probabilities, on rows of those weights. */
    Pool.Sources sources(double[][] logProbabilities, double[] weights) {
        double[][] indicators = counts(Vectors.filled(ofRow.length, 1));
        ResponseModel binomial = ResponseModel.of(new Binomial());
        return new Pool.Sources(
                IntStream.range(0, count)
                        .mapToObj(c -> {
                            double[] logOdds = Arrays.stream(logProbabilities[c])
                                    .map(log -> log - Math.log(Double.MIN_NORMAL - Math.expm1(log)))
                                    .toArray();
                            return new Pool.Source(
                                    binomial.on(indicators[c], new double[ofRow.length])
                                            .about(new Predictor(logOdds, new double[0]), new double[0]),
                                    weights);
                        })
                        .toList(),
                Gradients.Kind.CLASSES);
    }
}
