package org.trimem.cli.words;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.FitResult;
import org.trimem.api.Variable;

/** What a fit's estimates are of, and what heads them in a table. */
public final class EstimateWords {
    /** What the coefficients of the gating are. */
    public static final String GATING = "Coefficients of each component's log-odds against the first";

    private EstimateWords() {}

    /**
     * A component that a table shows.
     *
     * @param index its place among the fit's, counted from 0
     * @param name what heads it
     */
    public record Shown(int index, String name) {}

    /** The components that have estimates. The first of some classes has none, since the others are measured against it. */
    public static List<Shown> shown(FitResult fit) {
        List<String> classes = classes(fit);
        int count = fit.components().size();
        if (!classes.isEmpty()) {
            return IntStream.range(1, Math.min(count, classes.size()))
                    .mapToObj(k -> new Shown(k, classes.get(k)))
                    .toList();
        }
        return IntStream.range(0, count)
                .mapToObj(k -> new Shown(k, count == 1 ? "estimate" : "component " + (k + 1)))
                .toList();
    }

    /** Whether the components have weights worth a line. */
    public static boolean hasWeights(FitResult fit) {
        return fit.components().size() > 1 && classes(fit).isEmpty();
    }

    /** The components that have a gating: all but the first, or none. */
    public static List<Shown> gated(FitResult fit) {
        return shown(fit).stream()
                .filter(shown -> shown.index() > 0
                        && !gating(fit.components().get(shown.index())).isEmpty())
                .toList();
    }

    /** A component's coefficients of the gating; empty if it has none. */
    public static Map<String, Double> gating(Component component) {
        return component.vectors().getOrDefault(Component.GATING, Map.of());
    }

    /** The classes of the response; empty unless it is multinomial. */
    public static List<String> classes(FitResult fit) {
        Variable response = fit.state().units().response();
        return response == null ? List.of() : response.classes();
    }

    /** What a regression's coefficients add to, such as "the log-odds". */
    public static String predictor(FitResult fit) {
        List<String> classes = classes(fit);
        if (!classes.isEmpty()) {
            return "each class's log-odds against " + classes.get(0);
        }
        Variable response = fit.state().units().response();
        Variable.Dummy words = response == null ? null : response.dummy();
        return switch (Objects.requireNonNullElse(fit.state().family(), "gaussian")) {
            case "gaussian" -> fit.response().orElse("the response");
            case "binomial" -> words == null ? "the log-odds" : "the log-odds of " + words.level();
            case "poisson", "negative-binomial", "zero-inflated-poisson", "gamma", "tweedie" -> "the mean's logarithm";
            case "weibull", "log-normal" -> "the logarithm of " + fit.response().orElse("the time");
            default -> "the linear predictor";
        };
    }
}
