package org.trimem.core.glm;

import org.trimem.core.impute.Filled;
import org.trimem.numerics.Vectors;

/**
 * One regression on a few columns in hand.
 *
 * @param coefficients one for each of those columns; zero if it is not used
 * @param intercept the intercept
 * @param shape the family's shape values, such as σ
 */
public record Line(double[] coefficients, double intercept, double[] shape) {
    /** The positions of the columns that it uses. */
    public int[] used() {
        return Vectors.support(coefficients);
    }

    /** This line among more columns, of which its own stand at those positions. */
    public Line spread(int[] positions, int size) {
        return new Line(Vectors.spread(coefficients, positions, size), intercept, shape);
    }

    /** This line with zero for every column but those. */
    public Line keeping(int[] positions) {
        return new Line(Vectors.pick(coefficients, positions), intercept, shape).spread(positions, coefficients.length);
    }

    /** The line halfway to the other. */
    public Line halfwayTo(Line other) {
        double[] middle = Vectors.scaled(coefficients, 0.5);
        Vectors.addScaled(middle, 0.5, other.coefficients);
        return new Line(middle, (intercept + other.intercept) / 2, shape);
    }

    public Line withShape(double... other) {
        return new Line(coefficients, intercept, other);
    }

    /** Each row's linear predictor, without any offset. */
    public double[] predict(Filled x) {
        double[] predicted = Vectors.filled(x.rows(), intercept);
        for (int p : used()) {
            Vectors.addScaled(predicted, coefficients[p], x.columns()[p]);
        }
        return predicted;
    }
}
