package org.trimem.core;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trimem.api.Iteration;
import org.trimem.api.Progress;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.ThresholdPolicy;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.plugin.Role;
import org.trimem.core.stage.Settings;
import org.trimem.core.stage.Start;

/** What a {@link Trimem} has been told. Each fit replays the calls onto a fresh one. */
final class Choices {
    Function<Catalog, GradientModel> model;
    Function<Catalog, Aggregator> aggregator = catalog -> catalog.find(Role.AGGREGATOR, "trimmed-mean");
    Function<Catalog, ThresholdPolicy> threshold = catalog -> catalog.find(Role.THRESHOLD, "hard");
    Supplier<Plugins> plugins = Plugins::installed;
    final Map<String, String> pluginSettings = new TreeMap<>();
    boolean plain;
    Optional<Settings.Range> components = Optional.empty();
    OptionalInt sparsity = OptionalInt.empty();
    double trim = 0.25;
    Start start = Start.Rule.AUTO;
    OptionalDouble sigma = OptionalDouble.empty();
    OptionalDouble step = OptionalDouble.empty();
    OptionalInt iterations = OptionalInt.empty();
    OptionalDouble tolerance = OptionalDouble.empty();
    long seed = 1;
    int threads = Runtime.getRuntime().availableProcessors();
    int bootstrap;
    Optional<Consumer<Iteration>> onIteration = Optional.empty();
    Consumer<Progress> onProgress = progress -> {};

    Choices(Function<Catalog, GradientModel> model) {
        this.model = model;
    }

    Settings settings() {
        return new Settings(
                plain,
                components,
                sparsity,
                trim,
                start,
                sigma,
                step,
                iterations,
                tolerance,
                seed,
                bootstrap,
                onIteration,
                onProgress);
    }
}
