package org.trimem.core.stage;

import java.util.function.Consumer;
import org.trimem.api.Parameters;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Solution;

/** The way from a start to a solution. */
public interface Search {
    /**
     * The solution that this start leads to.
     *
     * @param visited gets each solution on the way, at whatever sparsity
     */
    Solution from(Parameters start, Prepared table, FitTask task, Settings settings, Consumer<Solution> visited);

    /** A start that is not the estimator's own, made ready for {@link #from}. */
    default Parameters adopt(Parameters foreign, FitTask task) {
        return foreign;
    }
}
