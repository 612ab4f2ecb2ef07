package org.trimem.core.glm;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.Trait;
import org.trimem.core.family.Gaussian;
import org.trimem.core.table.RowFacts;

/** A family as the estimator uses it. The Gaussian has closed forms and standard units; any other is known by its density. */
public interface ResponseModel {
    /** That of a family. */
    static ResponseModel of(Family family) {
        return family instanceof Gaussian ? new NormalModel(family) : new FamilyModel(family);
    }

    /** The family. */
    Family family();

    /** How the response is to be prepared: {@link Trait#SCALED_RESPONSE} or {@link Trait#RESPONSE}. */
    Trait trait();

    /** Those responses, of which NaN is none. */
    Response on(double[] y, double[] offsets, RowFacts facts);

    /** The same, in rows of which nothing else is known. */
    default Response on(double[] y, double[] offsets) {
        return on(y, offsets, RowFacts.NONE);
    }

    /** Those of a design, with other offsets. */
    default Response on(Design design, double[] offsets) {
        return on(design.response(), offsets, RowFacts.of(design));
    }

    /** Those of a design. */
    default Response on(Design design) {
        return on(design, design.offsets());
    }

    /** What is predicted of each row: its expected response, its chance of a success, or its median time. */
    double[] predict(Predictor predictor, double[] shape);

    /** Whether the rows' evidence on the shape is, in expectation, no evidence on the line, as in a generalised linear model. */
    boolean isOrthogonal();

    /** A component as its model describes it, with the shape values that this family has. */
    Component withShape(Component described, Parameters parameters, int component);

    /** One random response. */
    double draw(double eta, double[] shape, RandomGenerator random);

    /** The distributions of new rows' responses. For one thread. */
    Predictive predictive(RowFacts facts);

    /** The distributions of new rows' responses. */
    interface Predictive {
        /** Those of which a response is an equal mixture, if its linear predictor is normal with that mean and variance. */
        List<Part> parts(int row, double eta, double variance, double[] shape);

        /** Whether those quantiles are of a count. */
        boolean areWhole(double low, double high);
    }

    /**
     * One distribution of a response.
     *
     * @param cumulative its distribution function
     * @param quantile the inverse of that
     */
    record Part(DoubleUnaryOperator cumulative, DoubleUnaryOperator quantile) {}
}
