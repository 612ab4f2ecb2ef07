package org.trimem.cli.words;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.FitResult;
import org.trimem.api.Uncertainty;

/** How far a fit's clusters can be trusted, in sentences. */
public final class ClusterWords {
    /** Under this Jaccard index a cluster should not be trusted (Hennig, 2007). */
    private static final double UNSTABLE = 0.6;

    private ClusterWords() {}

    /** The verdict of the test against one cluster, and each component's stability, where the fit has those. */
    public static List<String> of(FitResult fit) {
        Stream<String> verdict = fit.diagnostics().clusterEvidence().stream()
                .mapToObj(evidence -> String.format(
                        Locale.ROOT,
                        "More than one cluster? %s: the evidence is %.1f, where over 1 counts.",
                        evidence > 1 ? "Yes" : "No sign of it",
                        evidence));
        Stream<String> stability = Stream.ofNullable(fit.uncertainty().bootstrap())
                .map(Uncertainty.Bootstrap::stabilities)
                .filter(indices -> !indices.isEmpty())
                .map(indices -> IntStream.range(0, indices.size())
                        .mapToObj(k -> String.format(
                                Locale.ROOT,
                                "%d: %.2f%s",
                                k + 1,
                                indices.get(k),
                                indices.get(k) < UNSTABLE ? " (unstable)" : ""))
                        .collect(Collectors.joining(
                                ", ", "Stability by component (mean Jaccard index in the bootstrap): ", "")));
        return Stream.concat(verdict, stability).toList();
    }
}
