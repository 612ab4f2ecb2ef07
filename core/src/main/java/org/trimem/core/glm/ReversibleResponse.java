package org.trimem.core.glm;

import java.util.Arrays;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Posteriors;
import org.trimem.numerics.Vectors;

/**
 * Responses of which a share is reversed, as a flipped label (Copas, 1988) or a reversed scale is. Each row is a mixture of
 * its response as given and its opposite, so a step of the IRLS is a step of EM. The last shape value is that share.
 *
 * @param given the responses, under the Gaussian family or one with no shape
 * @param opposite their opposites
 * @param most the largest share
 */
public record ReversibleResponse(Response given, Response opposite, double most) implements Response {
    /** EM steps on the shape, the predictor being held. */
    private static final int SHAPE_STEPS = 5;

    /** The shape of the given responses, with that share. */
    public static double[] shape(double[] own, double share) {
        return Matrices.flatten(new double[][] {own, {share}});
    }

    private static double[] own(double[] shape) {
        return Arrays.copyOf(shape, shape.length - 1);
    }

    /** Each row's probability of being as given, and then of being reversed. */
    public Posteriors posteriors(Predictor predictor, double[] shape) {
        return posteriors(given.about(predictor, own(shape)), opposite.about(predictor, own(shape)), shape);
    }

    private static Posteriors posteriors(Residuals asGiven, Residuals reversed, double[] shape) {
        double share = shape[shape.length - 1];
        return Posteriors.of(side -> (side == 0 ? asGiven : reversed).logDensities(), new double[] {1 - share, share});
    }

    /** A row's distance is its whole deviance. */
    @Override
    public Residuals about(Predictor predictor, double[] shape) {
        Residuals asGiven = given.about(predictor, own(shape));
        Residuals reversed = opposite.about(predictor, own(shape));
        Posteriors sides = posteriors(asGiven, reversed, shape);
        return new Residuals(
                predictor,
                sides.logDensities(),
                Vectors.scaled(sides.logDensities(), -2),
                expected(sides, asGiven.scores(), reversed.scores()),
                expected(sides, asGiven.informations(), reversed.informations()));
    }

    private static double[] expected(Posteriors sides, double[] asGiven, double[] reversed) {
        double[] expected = Vectors.times(sides.probabilities()[0], asGiven);
        Vectors.addScaled(expected, 1, Vectors.times(sides.probabilities()[1], reversed));
        return expected;
    }

    @Override
    public double[] shape(Predictor predictor, double[] last, double[] weights, double leastSigma) {
        double[] shape = last;
        for (int step = 0; step < SHAPE_STEPS; step++) {
            double[][] sides = posteriors(predictor, shape).probabilities();
            double share = Vectors.dot(sides[1], weights) / Vectors.sum(weights);
            double[] sigmas = given.shape(predictor, own(shape), Vectors.times(sides[0], weights), leastSigma);
            double[] others = opposite.shape(predictor, own(shape), Vectors.times(sides[1], weights), leastSigma);
            Arrays.setAll(sigmas, s -> Math.sqrt((1 - share) * sigmas[s] * sigmas[s] + share * others[s] * others[s]));
            shape = shape(sigmas, Math.min(most, share));
        }
        return shape;
    }

    @Override
    public double deviance(double squares, double rows) {
        return squares;
    }

    @Override
    public Line flat(double trim) {
        Line flat = given.flat(trim);
        return flat.withShape(shape(flat.shape(), most / 2));
    }

    @Override
    public double[] y() {
        return given.y();
    }

    @Override
    public double[] offsets() {
        return given.offsets();
    }

    @Override
    public double unit() {
        return given.unit();
    }

    @Override
    public double reach() {
        return given.reach();
    }

    @Override
    public double weakPrecision() {
        return given.weakPrecision();
    }
}
