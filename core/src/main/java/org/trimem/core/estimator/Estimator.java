package org.trimem.core.estimator;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.trimem.api.Discovery;
import org.trimem.api.Parameters;

/** The default fit of one kind of model. One instance serves one thread. */
public interface Estimator {
    /** Fits the task's rows: proposes starts, carries each through the engine and EM, and chooses. */
    Solution fit(FitTask task, Search search);

    /** Whether it has starts of its own. */
    default boolean hasStarts() {
        return true;
    }

    /** Starts for a plain fit with the task's number of components, the most promising first; none if it has none. */
    List<Parameters> starts(FitTask task);

    /** The most components that are tried unasked. */
    default int mostComponents() {
        return 10;
    }

    /** What fits other rows on a solution's columns, if such fits may be averaged entry by entry. */
    default Optional<BiFunction<FitTask, Solution, Parameters>> blockFit() {
        return Optional.empty();
    }

    /** The standard errors of the described components, from the rows that were not flagged; none if it cannot tell. */
    StandardErrors standardErrors(FitTask good, Parameters at);

    /** The findings that the rows which were not flagged suggest, each with its probability, however low. No two share a column. */
    default List<Discovery> findings(FitTask good, Solution solution) {
        return List.of();
    }

    /** Reasons of its own to distrust a fit, from the rows that were not flagged. */
    default List<String> warnings(FitTask good, Parameters at) {
        return List.of();
    }
}
