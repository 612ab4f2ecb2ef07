package org.trimem.core.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.core.glm.HeldOutErrors;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.NoiseForm;
import org.trimem.core.glm.Predictor;
import org.trimem.core.impute.Covariates;
import org.trimem.core.impute.Filled;
import org.trimem.core.impute.Relatives;
import org.trimem.core.pool.Ranges;
import org.trimem.core.pool.Terms;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * All that a fitted regression is, and the one place that knows its form as {@link Parameters}.
 *
 * @param form the kind of regression
 * @param mixture the lines, on the selected columns
 * @param terms the curves and products of a single line
 * @param covariates those columns' distribution; absent if the line is shrunk, or is a start
 * @param covariance that of a single unshrunk line's coefficients and, last, its intercept; otherwise empty
 * @param relatives the columns that fill a new row's missing cells
 * @param errors a single Gaussian line's held-out errors
 * @param noise the form of its noise, if that is not normal
 * @param ranges what a shrunk line holds new cells within
 */
record SavedLines(
        Form form,
        Mixture mixture,
        Terms terms,
        Optional<Covariates> covariates,
        double[][] covariance,
        Optional<Relatives> relatives,
        Optional<HeldOutErrors> errors,
        Optional<NoiseForm> noise,
        Optional<Ranges> ranges) {
    private static final String COVARIATES = "covariates";
    private static final String COVARIANCE = "covariance";
    private static final String ERRORS = "(noise)";
    private static final String NOISE = "(tails)";
    private static final String TERMS = "(terms)";

    /**
     * Reads parameters.
     *
     * @throws InputException if their parts disagree, as in a damaged model file
     */
    static SavedLines of(Parameters at, Form form) {
        int[] support = at.support();
        double[] covariance = at.dense(COVARIANCE);
        return new SavedLines(
                form,
                Mixture.of(at, form),
                Terms.unpack(at.dense(TERMS), support),
                Optional.of(COVARIATES)
                        .filter(at.denseNames()::contains)
                        .map(name -> Covariates.unpack(at.dense(name), support)),
                covariance.length == (support.length + 1) * (support.length + 1)
                        ? Matrices.unflatten(covariance, support.length + 1)
                        : new double[0][],
                Relatives.of(at),
                HeldOutErrors.unpack(at.dense(ERRORS)),
                NoiseForm.unpack(at.dense(NOISE)),
                Ranges.in(at, support.length));
    }

    Parameters toParameters() {
        Map<String, double[]> dense = new HashMap<>();
        covariates.ifPresent(known -> dense.put(COVARIATES, known.pack(mixture.columns())));
        dense.put(TERMS, terms.pack());
        dense.put(COVARIANCE, Matrices.flatten(covariance));
        relatives.ifPresent(known -> dense.put(Relatives.NAME, known.pack()));
        errors.ifPresent(known -> dense.put(ERRORS, known.pack()));
        noise.ifPresent(known -> dense.put(NOISE, known.pack()));
        ranges.ifPresent(known -> dense.putAll(known.dense()));
        Parameters parameters = mixture.toParameters(form);
        for (Map.Entry<String, double[]> value : dense.entrySet()) {
            parameters =
                    value.getValue().length == 0 ? parameters : parameters.withDense(value.getKey(), value.getValue());
        }
        return parameters;
    }

    boolean isShrunk() {
        return covariates.isEmpty();
    }

    /** What the user should be told of this form. */
    List<String> notes() {
        return Terms.notes(isShrunk(), terms.each().size());
    }

    /** The cells of the selected columns, filled as the fit filled them. */
    Filled selected(Design design) {
        return isShrunk() ? informed(design) : fill(design.columns(mixture.columns()), design.rows());
    }

    /** The same cells as a prediction takes them: filled from their relatives too, and within their ranges. */
    Filled informed(Design design) {
        Filled x = relatives
                .map(known -> known.fill(design, mixture.columns()))
                .orElseGet(() -> fill(design.columns(mixture.columns()), design.rows()));
        ranges.ifPresent(known -> known.hold(x.columns(), x.rows()));
        return x;
    }

    /** Those cells of the selected columns, filled from each other. */
    Filled fill(double[][] cells, int rows) {
        return covariates.orElseGet(() -> Covariates.standard(cells.length)).fill(cells, rows, Workers.NONE);
    }

    /** What is added to each row's straight line: its offset, and the terms. */
    double[] offsets(Design design, Filled x) {
        return terms.addedTo(design.offsets(), mixture.columns(), x);
    }

    /** The lines held against those rows, whose cells are those. */
    Lines held(Design design, Filled x) {
        return Lines.of(mixture, new Irls(form.response().on(design, offsets(design, x)), x, Workers.NONE), 0);
    }

    /** The variance of a single line at each row. It is least sure far from the rows that it was fitted to. */
    double[] variances(Filled x) {
        int last = covariance.length - 1;
        double[] forms = Vectors.filled(x.rows(), last < 0 ? 0 : covariance[last][last]);
        double[] pull = new double[x.rows()];
        for (int a = 0; a < last; a++) {
            Arrays.fill(pull, 2 * covariance[a][last]);
            for (int b = 0; b <= a; b++) {
                Vectors.addScaled(pull, (a == b ? 1 : 2) * covariance[a][b], x.columns()[b]);
            }
            Vectors.addScaled(forms, 1, Vectors.times(pull, x.columns()[a]));
        }
        return forms;
    }

    /** How far each row lies from its nearest line: by the noise's own form, or else with the benefit of the line's variance. */
    double[] distances(Design design, Filled x) {
        Lines lines = held(design, x);
        Predictor first = lines.about(0).predictor();
        double[] y = lines.irls().response().y();
        return noise.map(known -> known.about(y, first).distances(0))
                .or(() -> errors.flatMap(known -> known.distances(y, first)))
                .orElseGet(() -> {
                    double[] variances = variances(x);
                    double[] nearest = lines.nearestDistances();
                    Arrays.setAll(
                            nearest,
                            i -> nearest[i] / (1 + variances[i] * lines.about(0).informations()[i]));
                    return nearest;
                });
    }
}
