package org.trimem.api;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a fit went.
 *
 * @param rows the table's rows
 * @param rowsUsed those that entered the fit, flagged or not; the others have no response or no cell, or are of a suspect group
 * @param logLikelihood over the rows not flagged; empty if the model has none or it is not finite
 * @param iterations the engine's iterations on the way to this solution
 * @param converged whether it stopped because nothing moved any more
 * @param candidates the sizes that were tried
 * @param suspectGroups if the rows have groups, those that pull the fit another way than the rest
 * @param warnings reasons to distrust the fit, one sentence each
 * @param notes whatever was guessed or left out, one sentence each
 * @param objective what EM raised, at the start of its last run and after each iteration; empty if the fit has none
 * @param clusterEvidence for more than one cluster, which there is if this is over 1; empty if that was not tested
 */
public record Diagnostics(
        int rows,
        int rowsUsed,
        OptionalDouble logLikelihood,
        int iterations,
        boolean converged,
        List<Candidate> candidates,
        List<String> suspectGroups,
        List<String> warnings,
        List<String> notes,
        List<Double> objective,
        OptionalDouble clusterEvidence) {
    /** Copies the lists. */
    public Diagnostics {
        candidates = List.copyOf(candidates);
        suspectGroups = List.copyOf(suspectGroups);
        warnings = List.copyOf(warnings);
        notes = List.copyOf(notes);
        objective = List.copyOf(objective);
    }

    /** Those of a fit with no objective, and no test of its clusters. */
    public Diagnostics(
            int rows,
            int rowsUsed,
            OptionalDouble logLikelihood,
            int iterations,
            boolean converged,
            List<Candidate> candidates,
            List<String> suspectGroups,
            List<String> warnings,
            List<String> notes) {
        this(
                rows,
                rowsUsed,
                logLikelihood,
                iterations,
                converged,
                candidates,
                suspectGroups,
                warnings,
                notes,
                List.of(),
                OptionalDouble.empty());
    }

    /**
     * The best solution found at one size.
     *
     * @param components its number of components
     * @param sparsity its number of selected columns
     * @param criterion the model's criterion; lower is better
     */
    public record Candidate(int components, int sparsity, double criterion) {}
}
