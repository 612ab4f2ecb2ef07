package org.trimem.core.em;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trimem.api.Component;
import org.trimem.api.Diagnostics;
import org.trimem.api.Parameters;

/** What the default fit asks of a kind of model. The wiring picks one from the model's abilities. */
public interface Estimator {
    /** Whether it has starts of its own. */
    default boolean hasStarts() {
        return true;
    }

    /** One or a few starts, the most promising first, each ready to judge rows; none if it has no start of its own. */
    List<Parameters> starts(FitTask task);

    /** The columns in which far rows may have misled a fit from its own starts. */
    default int[] exposed(FitTask task, Parameters fitted) {
        return fitted.support();
    }

    /** The most columns that a proposal may have. A refit forms matrices of that size. */
    default int mostColumns() {
        return 1000;
    }

    /** Whether its fits of different rows on the same columns may be averaged, entry by entry. */
    default boolean canBeAveraged() {
        return false;
    }

    /** The most components that are tried unasked. Each number costs a whole fit, unless it has a {@link #sizing}. */
    default int mostComponents() {
        return 10;
    }

    /** Its own choice of the number of components within those ends; empty if they are to be fitted and compared. */
    default Optional<Sizing> sizing(FitTask task, int least, int most) {
        return Optional.empty();
    }

    /**
     * A number of components, chosen before any was fitted in full.
     *
     * @param start a start that has that number
     * @param weighed the numbers that were weighed
     * @param doubts what is weak in the evidence, one sentence each
     */
    record Sizing(Parameters start, List<Diagnostics.Candidate> weighed, List<String> doubts) {}

    /**
     * The best fit on the proposed columns. If the task fixes the sparsity, each vector selects that many of them, or all if
     * there are fewer; otherwise it keeps those that earn their price.
     *
     * @param from where to take the first E-step
     * @param proposal the support of each vector is the columns that it may select
     */
    Solution refit(FitTask task, Parameters from, Parameters proposal);

    /** The standard errors of the described components, from the rows that were not flagged; none if it cannot tell. */
    List<Component> standardErrors(FitTask good, Parameters at);

    /** What the user should be told of the form of a fit. */
    default List<String> notes(Parameters at) {
        return List.of();
    }

    /** Reasons of its own to distrust a fit, from the rows that were not flagged. */
    default List<String> warnings(FitTask good, Parameters at) {
        return List.of();
    }

    /**
     * Improves on the chosen fit in ways that are too costly for the search, or that need its verdict on the rows. By
     * default the fit stands.
     *
     * @param rows costs a scan or two
     */
    default Optional<Finish> finish(FitTask task, Solution chosen, Supplier<Standing> rows) {
        return Optional.empty();
    }
}
