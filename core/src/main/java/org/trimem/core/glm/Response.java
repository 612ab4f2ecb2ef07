package org.trimem.core.glm;

import java.util.Optional;
import org.trimem.core.impute.Filled;
import org.trimem.core.select.Repertoire;

/** The responses of some rows under a family: all of a regression's mathematics that depends on the family. */
public interface Response {

    /** The responses; NaN is none. */
    double[] y();

    /** What is added to each row's linear predictor. */
    double[] offsets();

    /** How the rows lie about a line. */
    default Residuals about(Line line, Filled x) {
        return about(Predictor.of(line, x, offsets()), line.shape());
    }

    /** How the rows lie about a linear predictor, at that shape. */
    Residuals about(Predictor predictor, double[] shape);

    /** A line through no column, which that share of outlying responses cannot move far. */
    Line flat(double trim);

    /** A shape that suits the weighted rows better than the last. A noise level is at least {@code leastSigma}. */
    double[] shape(Predictor predictor, double[] last, double[] weights, double leastSigma);

    /** The size of an ordinary move of the linear predictor: 1, unless that is in the response's own units. */
    double unit();

    /** The furthest that one row may ask the linear predictor to move in one step. */
    double reach();

    /** The precision of a prior on each coefficient that keeps it finite where the likelihood has no maximum. */
    double weakPrecision();

    /** −2 log-likelihood up to a constant, of rows of that weight that leave that sum of squared Pearson residuals. */
    double deviance(double squares, double rows);

    /** The form of the noise about a predictor, if it has any but the family's own. */
    default Optional<NoiseForm> noise(Predictor predictor, double[] weights, double trim, Repertoire repertoire) {
        return Optional.empty();
    }
}
