package org.trimem.core;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.trimem.api.spi.GradientModel;
import org.trimem.core.plugin.Catalog;

/** What a {@link Simulation} has been told. Each run replays the calls onto a fresh one. */
final class Recipe {
    final Function<Catalog, GradientModel> model;
    Supplier<Plugins> plugins = Plugins::installed;
    int rows = 2000;
    int columns = 100;
    int sparsity = 10;
    OptionalInt components = OptionalInt.empty();
    double signal = 1;
    double sigma = 0.5;
    double holes;
    Corruption corruption = Corruption.NOISE;
    double epsilon;
    long seed = 1;

    Recipe(Function<Catalog, GradientModel> model) {
        this.model = model;
    }
}
