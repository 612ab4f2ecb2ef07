package org.trimem.core.regression;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trimem.core.glm.NoiseForm;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.select.Sweep;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The likelihood of the pairing of predictors with responses: that of each row's own predictor, among a sample of all, given its
 * response. It leaves the response's margin out, so it can compare models that are on different scales of the response.
 */
final class Pairing {
    /** The predictors that each row's own competes with, at equal steps of their distribution. */
    private static final int RIVALS = 100;

    /** Rows enough to tell two shapes of noise apart. */
    private static final int MOST_ROWS = 2000;

    /** How fast a variance may grow with the square of a standardised predictor. */
    private static final double[] GROWTHS = {0, 1, 4};

    /** How fast its logarithm may rise or fall along the predictor. */
    private static final double[] FANS = {-1.5, -0.7, 0.7, 1.5};

    private final int[] rows;
    private final double[] weights;

    /** On a sample of a design's rows. */
    Pairing(TableDesign design) {
        rows = design.sampledRows(MOST_ROWS);
        weights = Vectors.pick(design.weights(), rows);
    }

    /** The logarithm of that likelihood, from the log-density of a response given a predictor. */
    double of(double[] responses, double[] predictors, DoubleBinaryOperator logDensity) {
        double[] sorted = Arrays.stream(Vectors.pick(predictors, rows)).sorted().toArray();
        double[] rivals = Vectors.pick(sorted, Samples.evenly(sorted.length, RIVALS));
        return Vectors.dot(
                weights,
                Arrays.stream(rows)
                        .mapToDouble(i -> {
                            double[] logs = DoubleStream.concat(DoubleStream.of(predictors[i]), Arrays.stream(rivals))
                                    .map(predictor -> logDensity.applyAsDouble(responses[i], predictor))
                                    .toArray();
                            double own = logs[0];
                            return own - Vectors.softmax(logs);
                        })
                        .toArray());
    }

    /** Its highest under a line in those predictors, with normal noise that is even, grows towards both ends, or fans out. */
    double ofUnevenLine(double[] responses, double[] predictors) {
        RobustScale usual = RobustScale.of(predictors);
        double[] levels = Arrays.stream(predictors)
                .map(predictor -> (predictor - usual.centre()) / (usual.scale() + Double.MIN_NORMAL))
                .toArray();
        return Stream.concat(
                        Arrays.stream(GROWTHS)
                                .<DoubleUnaryOperator>mapToObj(growth -> level -> 1 + growth * level * level),
                        Arrays.stream(FANS)
                                .<DoubleUnaryOperator>mapToObj(fan -> level -> Math.exp(fan * NoiseForm.level(level))))
                .mapToDouble(variance -> ofLine(responses, levels, variance))
                .max()
                .orElseThrow();
    }

    private double ofLine(double[] responses, double[] levels, DoubleUnaryOperator variance) {
        double[] own = Vectors.pick(levels, rows);
        double[] precisions = Vectors.times(
                weights,
                Arrays.stream(own)
                        .map(level -> 1 / variance.applyAsDouble(level))
                        .toArray());
        Moments moments = Moments.of(new double[][] {own}, Vectors.pick(responses, rows), precisions, Workers.NONE);
        Sweep line = Sweep.ofAll(moments.products(new int[] {0}));
        double slope = line.coefficients()[0];
        double intercept = moments.intercept(line.coefficients());
        double noise = line.squares() / Vectors.sum(weights);
        return of(
                responses,
                levels,
                (y, level) -> Tails.logNormal(y - intercept - slope * level, noise * variance.applyAsDouble(level)));
    }
}
