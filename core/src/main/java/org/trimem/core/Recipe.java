package org.trimem.core;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.plugin.Catalog;

/** What a {@link Simulation} has been told. Only a fresh copy is ever changed. */
final class Recipe {
    final Function<Catalog, GradientModel> model;
    Supplier<Plugins> plugins = Plugins::installed;
    Optional<Function<Catalog, Family>> family = Optional.empty();
    int rows = 2000;
    int columns = 100;
    int sparsity = 10;
    OptionalInt components = OptionalInt.empty();
    double signal = 1;
    double sigma = 0.5;
    double holes;
    double censoring;
    int trials;
    int rowsPerSubject = 1;
    int gating;
    boolean realistic;
    Corruption corruption = Corruption.NOISE;
    double epsilon;
    long seed = 1;

    Recipe(Function<Catalog, GradientModel> model) {
        this.model = model;
    }

    Recipe(Recipe from) {
        model = from.model;
        plugins = from.plugins;
        family = from.family;
        rows = from.rows;
        columns = from.columns;
        sparsity = from.sparsity;
        components = from.components;
        signal = from.signal;
        sigma = from.sigma;
        holes = from.holes;
        censoring = from.censoring;
        trials = from.trials;
        rowsPerSubject = from.rowsPerSubject;
        gating = from.gating;
        realistic = from.realistic;
        corruption = from.corruption;
        epsilon = from.epsilon;
        seed = from.seed;
    }

    /** The settings by their command-line names, for the provenance. */
    Map<String, String> describe() {
        Map<String, String> options = new HashMap<>(Map.of(
                "n", Integer.toString(rows),
                "d", Integer.toString(columns),
                "sparsity", Integer.toString(sparsity),
                "signal", Double.toString(signal),
                "sigma", Double.toString(sigma),
                "holes", Double.toString(holes),
                "corruption", corruption.name().toLowerCase(Locale.ROOT),
                "epsilon", Double.toString(epsilon)));
        components.ifPresent(count -> options.put("components", Integer.toString(count)));
        if (realistic) {
            options.put("shape", "realistic");
        }
        if (censoring > 0) {
            options.put("censoring", Double.toString(censoring));
        }
        if (trials > 0) {
            options.put("trials", Integer.toString(trials));
        }
        if (rowsPerSubject > 1) {
            options.put("rows-per-subject", Integer.toString(rowsPerSubject));
        }
        if (gating > 0) {
            options.put("gating", Integer.toString(gating));
        }
        return options;
    }
}
