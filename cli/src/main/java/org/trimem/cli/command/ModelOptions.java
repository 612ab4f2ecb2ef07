package org.trimem.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.trimem.api.InputException;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What to fit, and how: the options that become calls on {@link Trimem}. */
final class ModelOptions {
    private static final String AUTO = "auto";
    private static final String RANDOM = "random";
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "gmm for clusters (the default), missing for one regression (the default with --response), mor for a mixture of regressions (the default if --components above 1, --gating or --common is given too); trimem plugins lists all.")
    private @Nullable String model;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description =
                    "A regression's response: gaussian, binomial, multinomial, poisson, gamma, weibull and more; trimem plugins lists all.")
    private @Nullable String family;

    @Option(
            names = "--components",
            paramLabel = "K",
            description = "A number, a range such as 1-6, or auto (the default).")
    private String components = AUTO;

    @Option(
            names = "--sparsity",
            paramLabel = "S",
            description = "Selected columns (in mor, for each component), or auto (the default).")
    private String sparsity = AUTO;

    @Option(
            names = "--trim",
            paramLabel = "A",
            description =
                    "The largest share of bad rows to withstand, under 0.5 (default 0.25). With 0, no row is set aside.")
    private @Nullable Double trim;

    @Option(
            names = "--transform",
            paramLabel = "WHAT",
            description = "In gmm: none, log, counts (one depth for all rows, then log), or auto (the default).")
    private String transform = AUTO;

    @Option(
            names = "--wild-cells",
            paramLabel = "WHAT",
            description = "auto treats cells far outside their column as missing (the default); keep leaves them.")
    private @Nullable String wildCells;

    @Option(
            names = "--terms",
            paramLabel = "WHAT",
            description =
                    "auto adds curves and products where they predict plainly better (the default); linear never does.")
    private @Nullable String terms;

    @Option(
            names = "--covariance",
            paramLabel = "WHAT",
            description = "In gmm: shared by the clusters, their own, or auto (the default).")
    private String covariance = AUTO;

    @Option(names = "--tails", paramLabel = "WHAT", description = "In gmm: normal, heavy, or auto (the default).")
    private String tails = AUTO;

    @Option(
            names = "--bootstrap",
            paramLabel = "N",
            description = "Repeat the whole fit on N resamples, for selection frequencies and intervals.")
    private int bootstrap;

    @Option(
            names = "--folds",
            paramLabel = "N",
            description = "Repeat a regression's whole fit on N folds, to see how it predicts the rows left out.")
    private int folds;

    @Option(
            names = "--fdr",
            paramLabel = "Q",
            description = "The share of the discoveries that may be false (default 0.1).")
    private @Nullable Double fdr;

    @Option(
            names = "--aggregator",
            paramLabel = "NAME",
            description = "How the rows' gradients are combined (default trimmed-mean).")
    private @Nullable String aggregator;

    @Option(names = "--threshold", paramLabel = "NAME", description = "How parameters are made sparse (default hard).")
    private @Nullable String threshold;

    @Option(
            names = "--set",
            paramLabel = "ROLE.KEY=VALUE",
            description = "A plugin's option; ROLE is model, family, aggregator or threshold.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--plain",
            description = "The paper's Algorithm 1 and nothing else. Needs --sparsity, --sigma and --step.")
    private boolean plain;

    @Option(
            names = "--start",
            paramLabel = "WHAT",
            description = "auto (the default), random, a model file, or a text file with one number for each column.")
    private String start = AUTO;

    @Option(names = "--sigma", paramLabel = "X", description = "Fix the noise level.")
    private @Nullable Double sigma;

    @Option(names = "--step", paramLabel = "X", description = "Fix the step.")
    private @Nullable Double step;

    @Option(names = "--iterations", paramLabel = "N", description = "The most iterations (100 with --plain).")
    private @Nullable Integer iterations;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "The change at which to stop; 0 runs exactly N iterations.")
    private @Nullable Double tolerance;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of every random choice (default 1).")
    private @Nullable Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use (default: all cores). They never change the result.")
    private @Nullable Integer threads;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    /** The file that the start is read from, if any. */
    List<Path> files() {
        return start.equals(AUTO) || start.equals(RANDOM) ? List.of() : List.of(Path.of(start));
    }

    Plugins plugins(Terminal terminal) {
        return plugins.load(terminal);
    }

    /** The fit of a table whose columns have those roles. */
    Trimem toFit(Plugins known, ColumnOptions roles) {
        Trimem fit = withStart(withSizes(
                        Trimem.model(model == null ? usualModel(roles) : model).plugins(known)))
                .transform(transform)
                .bootstrap(bootstrap)
                .folds(folds);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            fit = fit.set(setting.getKey(), setting.getValue());
        }
        fit = covariance.equals(AUTO) ? fit : fit.covariance(covariance);
        fit = tails.equals(AUTO) ? fit : fit.tails(tails);
        fit = plain ? fit.plain() : fit;
        fit = family == null ? fit : fit.family(family);
        fit = trim == null ? fit : fit.trim(trim);
        fit = fdr == null ? fit : fit.fdr(fdr);
        fit = terms == null ? fit : fit.terms(terms);
        fit = wildCells == null ? fit : fit.wildCells(wildCells);
        fit = aggregator == null ? fit : fit.aggregator(aggregator);
        fit = threshold == null ? fit : fit.threshold(threshold);
        fit = sigma == null ? fit : fit.sigma(sigma);
        fit = step == null ? fit : fit.step(step);
        fit = iterations == null ? fit : fit.iterations(iterations);
        fit = tolerance == null ? fit : fit.tolerance(tolerance);
        fit = seed == null ? fit : fit.seed(seed);
        return threads == null ? fit : fit.threads(threads);
    }

    private String usualModel(ColumnOptions roles) {
        if (!roles.hasResponse()) {
            return "gmm";
        }
        Matcher range = RANGE.matcher(components);
        return roles.needMixture() || (range.matches() && most(range) > 1) ? "mor" : "missing";
    }

    private static int most(Matcher range) {
        return Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1)));
    }

    private Trimem withSizes(Trimem unsized) {
        Trimem fit = unsized;
        if (!components.equals(AUTO)) {
            Matcher range = RANGE.matcher(components);
            if (!range.matches()) {
                throw new InputException(
                        "--components cannot be \"" + components + "\". Give a number, a range such as 1-6, or auto.");
            }
            fit = fit.components(Integer.parseInt(range.group(1)), most(range));
        }
        if (!sparsity.equals(AUTO)) {
            if (!sparsity.matches("\\d{1,9}")) {
                throw new InputException(
                        "--sparsity cannot be \"" + sparsity + "\". Give a number of columns, or auto.");
            }
            fit = fit.sparsity(Integer.parseInt(sparsity));
        }
        return fit;
    }

    private Trimem withStart(Trimem fit) {
        return switch (start) {
            case AUTO -> fit;
            case RANDOM -> fit.randomStart();
            default -> {
                Path file = Path.of(start);
                yield ModelFiles.isModelFile(file)
                        ? fit.start(ModelFiles.read(file))
                        : fit.start(ModelFiles.readStart(file));
            }
        };
    }
}
