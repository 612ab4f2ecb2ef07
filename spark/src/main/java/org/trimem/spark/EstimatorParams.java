package org.trimem.spark;

import java.util.function.BiFunction;
import org.apache.spark.ml.param.Param;
import org.trimem.api.InputException;
import org.trimem.core.Trimem;

/** Turns an estimator's params into calls on {@link Trimem}, which checks their values. */
final class EstimatorParams {
    private final TrimemEstimator params;
    private Trimem fit;

    private EstimatorParams(TrimemEstimator params) {
        this.params = params;
        fit = Trimem.model(params.getOrDefault(params.model()));
    }

    static Trimem describe(TrimemEstimator params) {
        if (!params.isSet(params.model())) {
            throw new InputException(
                    "The estimator has no model. Call setModel with a name such as gmm, mor or missing.");
        }
        // Java sees the value of a Scala param of a primitive type as an Object.
        return new EstimatorParams(params)
                .given(params.family(), Trimem::family)
                .given(params.transform(), Trimem::transform)
                .given(params.covariance(), Trimem::covariance)
                .given(params.tails(), Trimem::tails)
                .given(params.wildCells(), Trimem::wildCells)
                .given(params.terms(), Trimem::terms)
                .given(params.k(), (fit, value) -> fit.components((Integer) value))
                .given(params.sparsity(), (fit, value) -> fit.sparsity((Integer) value))
                .given(params.trim(), (fit, value) -> fit.trim((Double) value))
                .given(params.aggregator(), Trimem::aggregator)
                .given(params.threshold(), Trimem::threshold)
                .given(params.pluginOptions(), EstimatorParams::withOptions)
                .given(params.plain(), (fit, value) -> (Boolean) value ? fit.plain() : fit)
                .given(params.start(), Trimem::start)
                .given(params.sigma(), (fit, value) -> fit.sigma((Double) value))
                .given(params.stepSize(), (fit, value) -> fit.step((Double) value))
                .given(params.maxIter(), (fit, value) -> fit.iterations((Integer) value))
                .given(params.tol(), (fit, value) -> fit.tolerance((Double) value))
                .given(params.seed(), (fit, value) -> fit.seed((Long) value))
                .fit;
    }

    private <T> EstimatorParams given(Param<T> param, BiFunction<Trimem, T, Trimem> call) {
        if (params.isSet(param)) {
            fit = call.apply(fit, params.getOrDefault(param));
        }
        return this;
    }

    private static Trimem withOptions(Trimem bare, String[] options) {
        Trimem fit = bare;
        for (String option : options) {
            String[] sides = option.split("=", 2);
            if (sides.length < 2) {
                throw new InputException("pluginOptions cannot hold \"" + option + "\". Write ROLE.KEY=VALUE.");
            }
            fit = fit.set(sides[0], sides[1]);
        }
        return fit;
    }
}
