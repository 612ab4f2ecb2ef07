package org.trimem.core.estimator;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trimem.api.Diagnostics;
import org.trimem.api.Parameters;
import org.trimem.core.score.Skill;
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
 * @param checks what was found beside the fit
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
        Checks checks) {
    /**
     * What an estimator finds beside the fit.
     *
     * @param clusterEvidence as {@link Diagnostics#clusterEvidence()}
     * @param reversed the share of the rows that were left out since their responses run against the fit
     * @param validated the skill that its own cross-validation showed
     */
    public record Checks(OptionalDouble clusterEvidence, double reversed, Skill validated) {}

    /** One of which nothing else was found. */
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
                new Checks(OptionalDouble.empty(), 0, Skill.UNKNOWN));
    }

    /** As {@link Diagnostics#clusterEvidence()}. */
    public OptionalDouble clusterEvidence() {
        return checks.clusterEvidence();
    }

    /** This solution, of a table with that evidence for more than one cluster. */
    public Solution withEvidence(double evidence) {
        return with(new Checks(OptionalDouble.of(evidence), checks.reversed(), checks.validated()));
    }

    /** This solution, of a regression with that share of reversed responses and that skill. */
    public Solution validated(double reversed, Skill skill) {
        return with(new Checks(checks.clusterEvidence(), reversed, skill));
    }

    private Solution with(Checks others) {
        return new Solution(
                parameters, objective, iterations, converged, degenerate, candidates, notes, warnings, others);
    }

    /** This solution with other parameters. */
    public Solution with(Parameters others) {
        return new Solution(others, objective, iterations, converged, degenerate, candidates, notes, warnings, checks);
    }

    /** This solution as the best of those sizes, with those doubts about the choice. */
    public Solution comparedWith(List<Diagnostics.Candidate> sizes, List<String> doubts) {
        return new Solution(parameters, objective, iterations, converged, degenerate, sizes, notes, doubts, checks);
    }

    /** This solution with one more note. */
    public Solution noting(String note) {
        List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Solution(
                parameters, objective, iterations, converged, degenerate, candidates, all, warnings, checks);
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
