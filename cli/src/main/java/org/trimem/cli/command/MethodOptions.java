package org.trimem.cli.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trimem.cli.study.Factor;
import org.trimem.cli.study.Translation;
import picocli.CommandLine.Option;

/** How a study fits its tables. Each option takes a list, for the grid. */
final class MethodOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description =
                    "default, plain (Algorithm 1, told the true sparsity and sigma) or oracle (told the good rows and the true columns).")
    private List<String> methods = new ArrayList<>();

    @Option(names = "--plain", description = "Add plain to the methods; alone, it is the only one.")
    private boolean plain;

    @Option(
            names = "--fit-model",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description = "The model to fit, which need not simulate (default: the one that made the table).")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--aggregator",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "trimmed-mean",
            description = "How the rows' gradients are combined (default ${DEFAULT-VALUE}).")
    private List<String> aggregators = new ArrayList<>();

    @Option(
            names = "--threshold",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "hard",
            description = "How parameters are made sparse (default ${DEFAULT-VALUE}).")
    private List<String> thresholds = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "WHAT",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "auto",
            description = "auto, random, or near the truth (default ${DEFAULT-VALUE}).")
    private List<String> starts = new ArrayList<>();

    @Option(
            names = "--trim",
            paramLabel = "A",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "0.25",
            description = "The largest share of bad rows to withstand (default ${DEFAULT-VALUE}).")
    private List<Double> trims = new ArrayList<>();

    @Option(
            names = "--step",
            paramLabel = "X",
            split = ",",
            hideParamSyntax = true,
            defaultValue = "0.1",
            description = "The step of the plain method (default ${DEFAULT-VALUE}).")
    private List<Double> steps = new ArrayList<>();

    @Option(
            names = "--iterations",
            paramLabel = "N",
            split = ",",
            hideParamSyntax = true,
            description = "The most iterations (100 for the plain method).")
    private List<Integer> iterations = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "ROLE.KEY=VALUE",
            description = "One option of a plugin, for all methods but the oracle.")
    private Map<String, String> settings = new LinkedHashMap<>();

    Map<Factor, List<?>> levels() {
        List<Object> kinds = new ArrayList<>(methods);
        if (plain || kinds.isEmpty()) {
            kinds.add(plain ? Translation.Kind.PLAIN : Translation.Kind.DEFAULT);
        }
        return Map.of(
                Factor.FIT_MODEL,
                models,
                Factor.METHOD,
                kinds,
                Factor.AGGREGATOR,
                aggregators,
                Factor.THRESHOLD,
                thresholds,
                Factor.START,
                starts,
                Factor.TRIM,
                trims,
                Factor.STEP,
                steps,
                Factor.MAX_ITERATIONS,
                iterations);
    }

    Map<String, String> pluginSettings() {
        return settings;
    }
}
