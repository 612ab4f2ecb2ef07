package org.trimem.cli.words;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trimem.api.FitResult;

/** What a fit is, as a statistician would name it. */
public final class Heading {
    /** The models that their description names well enough. */
    private static final Set<String> USUAL = Set.of("gmm", "mor", "missing");

    /** The families whose regression is not simply called after them. */
    private static final Map<String, String> REGRESSIONS = Map.of(
            "gaussian", "linear",
            "binomial", "logistic",
            "multinomial", "multinomial logistic",
            "poisson", "Poisson",
            "zero-inflated-poisson", "zero-inflated Poisson",
            "negative-binomial", "negative binomial",
            "tweedie", "Tweedie",
            "weibull", "Weibull");

    private Heading() {}

    /** Such as "Logistic regression of y", or "3 clusters". */
    public static String of(FitResult fit) {
        boolean usual = USUAL.contains(fit.model());
        int count = fit.components().size();
        // A symmetric model describes its two clusters as one component.
        String kind = fit.response()
                .map(response -> regression(fit, response))
                .orElse(usual || count > 1 ? Digits.tally(count, "cluster") : "clusters");
        return kind.substring(0, 1).toUpperCase(Locale.ROOT)
                + kind.substring(1)
                + (usual ? "" : " (model " + fit.model() + ")");
    }

    private static String regression(FitResult fit, String response) {
        String family = Objects.requireNonNullElse(fit.state().family(), "gaussian");
        String name = REGRESSIONS.getOrDefault(family, family) + " regression";
        ResponseKind kind = ResponseKind.of(fit);
        int lines = kind == ResponseKind.CLASSES ? 1 : fit.components().size();
        return (lines > 1 ? "mixture of " + Digits.tally(lines, name) : name) + " of " + response
                + switch (kind) {
                    case SUCCESSES -> " out of " + fit.state().roles().trials();
                    case TIME -> " with censoring";
                    case NONE, NUMBER, CLASSES -> "";
                };
    }
}
