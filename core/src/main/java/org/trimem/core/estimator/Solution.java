package org.trimem.core.estimator;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trimem.api.Diagnostics;
import org.trimem.api.Parameters;
import org.trimem.core.select.Candidate;

/**
 * What an estimator chose.
 *
 * @param parameters the estimate, in standard units
 * @param objective the objective at the start of the last run of EM and after each of its iterations; empty if none ran
 * @param iterations the engine's iterations on the way
 * @param converged whether it settled
 * @param degenerate whether a component ended on too few rows, or with no spread
 * @param candidates the sizes that were compared
 * @param notes what the user should be told of its form, one sentence each
 * @param warnings what is weak in the evidence for it
 * @param clusterEvidence as {@link Diagnostics#clusterEvidence()}
 * @param reversed the share of the rows that were left out since their responses run against the fit
 */
public record Solution(
        Parameters parameters,
        double[] objective,
        int iterations,
        boolean converged,
        boolean degenerate,
        List<Diagnostics.Candidate> candidates,
        List<String> notes,
        List<String> warnings,
        OptionalDouble clusterEvidence,
        double reversed) {
    /** One that has been tested neither against a single cluster, nor for reversed responses. */
    public Solution(
            Parameters parameters,
            double[] objective,
            int iterations,
            boolean converged,
            boolean degenerate,
            List<Diagnostics.Candidate> candidates,
            List<String> notes,
            List<String> warnings) {
        this(
                parameters,
                objective,
                iterations,
                converged,
                degenerate,
                candidates,
                notes,
                warnings,
                OptionalDouble.empty(),
                0);
    }

    /** This solution, of a table with that evidence for more than one cluster. */
    public Solution withEvidence(double evidence) {
        return new Solution(
                parameters,
                objective,
                iterations,
                converged,
                degenerate,
                candidates,
                notes,
                warnings,
                OptionalDouble.of(evidence),
                reversed);
    }

    /** This solution, of a table with that share of reversed responses. */
    public Solution withReversed(double share) {
        return new Solution(
                parameters,
                objective,
                iterations,
                converged,
                degenerate,
                candidates,
                notes,
                warnings,
                clusterEvidence,
                share);
    }

    /** This solution with other parameters. */
    public Solution with(Parameters others) {
        return new Solution(
                others,
                objective,
                iterations,
                converged,
                degenerate,
                candidates,
                notes,
                warnings,
                clusterEvidence,
                reversed);
    }

    /** This solution as the best of those sizes, with those doubts about the choice. */
    public Solution comparedWith(List<Diagnostics.Candidate> sizes, List<String> doubts) {
        return new Solution(
                parameters,
                objective,
                iterations,
                converged,
                degenerate,
                sizes,
                notes,
                doubts,
                clusterEvidence,
                reversed);
    }

    /** This solution with one more note. */
    public Solution noting(String note) {
        List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Solution(
                parameters,
                objective,
                iterations,
                converged,
                degenerate,
                candidates,
                all,
                warnings,
                clusterEvidence,
                reversed);
    }

    /** The number of vectors. */
    public int components() {
        return parameters.vectors().size();
    }

    /** The best criterion at each size among some fits, in which each vector stands for that many components. */
    public static List<Diagnostics.Candidate> bySize(List<? extends Candidate> fits, int perVector) {
        Set<Diagnostics.Candidate> bySize = new TreeSet<>(Comparator.comparingInt(Diagnostics.Candidate::components)
                .thenComparingInt(Diagnostics.Candidate::sparsity));
        fits.stream()
                .filter(fit -> Double.isFinite(fit.criterion()) && !fit.degenerate())
                .sorted(Comparator.comparingDouble(Candidate::criterion))
                .forEach(fit -> bySize.add(new Diagnostics.Candidate(
                        perVector * fit.parameters().vectors().size(),
                        fit.parameters().support().length,
                        fit.criterion())));
        return List.copyOf(bySize);
    }
}
