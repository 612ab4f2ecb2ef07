package org.trimem.cli.words;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trimem.api.Discovery;
import org.trimem.api.FitResult;
import org.trimem.api.Uncertainty;

/** What a fit has found, in a sentence. */
public final class DiscoveryWords {
    /** A fit records its rate only if it is not this one. */
    private static final String DEFAULT_RATE = "0.1";

    /** A probability from here would be printed as 100%, and goes without saying. */
    private static final double SURE = 0.995;

    private DiscoveryWords() {}

    /** The surest discoveries, up to that many; empty if the fit may not have looked for any. */
    public static Optional<String> of(FitResult fit, int most) {
        Uncertainty uncertainty = fit.uncertainty();
        List<Discovery> found = uncertainty.discoveries();
        String rate = " at a false discovery rate of "
                + Digits.percent(Double.parseDouble(fit.provenance().options().getOrDefault("fdr", DEFAULT_RATE)));
        if (found.isEmpty()) {
            // A plain fit, a plugin's and one of an earlier release have none either. They have no cross-validation.
            return uncertainty.validated().isEmpty()
                            || fit.state().units().columns().isEmpty()
                    ? Optional.empty()
                    : Optional.of("No discovery" + rate + ".");
        }
        return Optional.of((found.size() == 1 ? "1 discovery" : found.size() + " discoveries") + rate + ": "
                + found.stream().limit(most).map(DiscoveryWords::of).collect(Collectors.joining(", "))
                + (found.size() > most ? " and " + (found.size() - most) + " more." : "."));
    }

    private static String of(Discovery discovery) {
        String columns = String.join(" or ", discovery.columns());
        return (discovery.columns().size() > 1 ? "[" + columns + "]" : columns)
                + (discovery.probability() < SURE ? " (" + Math.round(100 * discovery.probability()) + "% sure)" : "");
    }
}
