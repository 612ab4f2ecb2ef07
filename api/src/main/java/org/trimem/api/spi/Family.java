package org.trimem.api.spi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The distribution of one response, given a linear predictor η. That is enough for all that {@code mor} and {@code
 * missing} do: missing cells, bad rows, the choice of columns and components, standard errors, prediction and simulation.
 *
 * <p>The response is in the table's units. A family may have shape values, such as a dispersion. They are positive, each
 * component has its own, and the fit estimates them.
 */
public interface Family extends Plugin {
    /** The logarithm of the response's density, or of its probability if it is a whole number, with every constant. */
    double logDensity(double y, double eta, double[] shape);

    /** The expected response. It rises or falls with η throughout. */
    double mean(double eta, double[] shape);

    /** The names of the shape values, in their order. By default there is none. */
    default List<String> shapeNames() {
        return List.of();
    }

    /**
     * Whether this finite response is in the family's range. By default it is if it has a density. A family that accepts
     * no value between two whole numbers is taken as discrete. One whose range begins at zero may have a mass there, whose
     * probability is its density.
     */
    default boolean accepts(double y) {
        double[] ones = new double[shapeNames().size()];
        Arrays.fill(ones, 1);
        return Double.isFinite(logDensity(y, 1, ones));
    }

    /** The derivative of {@link #logDensity} in η. The default is a central difference. */
    default double score(double y, double eta, double[] shape) {
        double step = 1e-5 * (1 + Math.abs(eta));
        return (logDensity(y, eta + step, shape) - logDensity(y, eta - step, shape)) / (2 * step);
    }

    /**
     * Minus the second derivative of {@link #logDensity} in η, or its expectation over the response. Standard errors rest
     * on it. The default is the former, by a central difference.
     */
    default double information(double y, double eta, double[] shape) {
        double step = 1e-3 * (1 + Math.abs(eta));
        double rise = logDensity(y, eta + step, shape) + logDensity(y, eta - step, shape);
        return (2 * logDensity(y, eta, shape) - rise) / (step * step);
    }

    /**
     * A shape value as the user is to see it. One that has a range of its own, such as a share, can so be estimated as a positive
     * number, such as its odds. By default it is the value itself.
     */
    default double reported(int which, double value) {
        return value;
    }

    /** This family with those settings of its {@link #options()}, to be read with {@link Option#valueIn}. */
    default Family configure(Map<String, String> settings) {
        return this;
    }
}
