package org.trimem.core.regression;

import java.util.Optional;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Gaussian;
import org.trimem.numerics.Vectors;

/** The responses of some rows under a family: all of a regression's mathematics that depends on the family. */
sealed interface Response permits NormalResponse, FamilyResponse {
    /** For those responses, of which NaN is none. */
    static Response of(Family family, double[] y, double[] offsets) {
        return family instanceof Gaussian ? new NormalResponse(y, offsets) : new FamilyResponse(family, y, offsets);
    }

    /** What is added to each row's linear predictor. */
    double[] offsets();

    /** The one value that many of the responses share, if they are Gaussian and there is one. */
    default Optional<PointMass> pointMass() {
        return Optional.empty();
    }

    /** The size of an ordinary move of the linear predictor: 1, unless that is in the response's own units. */
    default double unit() {
        return 1;
    }

    /** How the rows lie about a line. */
    default Residuals about(Line line, Filled x) {
        return about(Predictor.of(line, x, offsets()), line.shape());
    }

    /** How the rows lie about a linear predictor, at that shape. */
    Residuals about(Predictor predictor, double[] shape);

    /** The log-likelihood of the weighted rows. */
    default double logLikelihood(Predictor predictor, double[] shape, double[] weights) {
        return Vectors.dot(weights, about(predictor, shape).logDensities());
    }

    /** Each row's expected response. */
    double[] means(Predictor predictor, double[] shape);

    /** A line through no column, which that share of wild responses cannot move far. */
    Line flat(double trim);

    /**
     * A shape that suits the weighted rows better than the line's own does.
     *
     * @param freedom each row's weight, less any part of it that the line has used up
     */
    double[] shape(Predictor predictor, double[] last, double[] weights, double[] freedom);
}
