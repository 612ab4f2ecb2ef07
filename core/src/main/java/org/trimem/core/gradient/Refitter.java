package org.trimem.core.gradient;

import java.util.List;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.RefittingModel;
import org.trimem.core.ability.Abilities;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;

/** What solves on the columns that the engine proposes, for a model that the core knows only by its gradient. */
public interface Refitter {
    /**
     * The best fit on the proposed columns. If the task fixes the sparsity, each vector selects that many of them, or all if
     * there are fewer; otherwise it keeps those that earn their penalty.
     *
     * @param from where to take the first E-step
     * @param proposal the support of each vector is the columns that it may select
     */
    RefittingModel.Refit refit(FitTask task, Parameters from, Parameters proposal);

    /** The standard errors of the described components, from the rows that were not flagged; none if it cannot tell. */
    List<Component> standardErrors(FitTask good, Parameters at);

    /** Reasons of its own to distrust a fit. */
    default List<String> warnings(Parameters at) {
        return List.of();
    }

    /** That of a model which brings its own refit. */
    static Refitter of(RefittingModel model) {
        return new Refitter() {
            @Override
            public RefittingModel.Refit refit(FitTask task, Parameters from, Parameters proposal) {
                Search.checked(proposal.support());
                return model.refit(task, from, proposal);
            }

            @Override
            public List<Component> standardErrors(FitTask good, Parameters at) {
                return Abilities.of(model)
                        .errors()
                        .map(own -> own.standardErrors(good.design(), at))
                        .orElse(List.of());
            }
        };
    }
}
