package org.trimem.core.em;

import java.util.List;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.RefittingModel;
import org.trimem.core.ability.Abilities;

/**
 * The estimator of a model that brings its own refit.
 *
 * @param model the model
 */
public record OwnEstimator(RefittingModel model) implements Estimator {
    @Override
    public boolean hasStarts() {
        return Abilities.of(model).starting().isPresent();
    }

    @Override
    public List<Parameters> starts(FitTask task) {
        return Abilities.of(model).starting().map(own -> own.starts(task)).orElse(List.of());
    }

    @Override
    public Solution refit(FitTask task, Parameters from, Parameters proposal) {
        return Solution.of(model.refit(task, from, proposal));
    }

    @Override
    public List<Component> standardErrors(FitTask good, Parameters at) {
        return Abilities.of(model)
                .errors()
                .map(own -> own.standardErrors(good.design(), at))
                .orElse(List.of());
    }
}
