package org.trimem.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Diagnostics;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.ModelState;
import org.trimem.api.Parameters;
import org.trimem.api.Provenance;
import org.trimem.api.SparseVector;
import org.trimem.api.Uncertainty;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.Family;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.api.spi.SimulatingModel;
import org.trimem.api.spi.Trait;
import org.trimem.core.family.FamilyChoice;
import org.trimem.core.family.Gaussian;
import org.trimem.core.plan.Version;
import org.trimem.core.plugin.Catalog;
import org.trimem.core.wiring.ModelModule;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** One run of a simulation. */
final class Simulator {
    /** That of neighbouring covariates in a realistic table: enough to mislead a choice of columns one by one. */
    private static final double CORRELATION = 0.5;

    private final Recipe recipe;
    private final GradientModel found;
    private final Family family;
    private final SimulatingModel model;
    private final SplittableRandom random;
    private final int vectors;

    /** The table by column, with the response last. */
    private final double[][] cells;

    Simulator(Recipe recipe) {
        this.recipe = recipe;
        Catalog catalog = recipe.plugins.get().catalog();
        found = recipe.model.apply(catalog);
        family = recipe.family.apply(catalog);
        Require.that(
                isNormal() || FamilyChoice.isOpenTo(found),
                "`family`",
                family.name(),
                "none, since model \"" + found.name() + "\" takes no family");
        if (!((isNormal() ? found : ModelModule.of(found, family).abilities().model())
                instanceof SimulatingModel simulating)) {
            throw new InputException(
                    "Model \"" + found.name()
                            + "\" cannot simulate: it is no SimulatingModel. Choose another; a study can still fit it, with `fit-model`.");
        }
        model = simulating;
        vectors = model.traits().contains(Trait.MIXTURE) ? recipe.components.orElse(2) : 1;
        Require.that(
                recipe.components.orElse(components()) == components(),
                "`components`",
                recipe.components.orElse(0),
                components() + ", the only number that model \"" + model.name() + "\" has");
        Require.that(
                recipe.sparsity <= recipe.columns,
                "`sparsity`",
                recipe.sparsity,
                "at most the " + recipe.columns + " columns");
        random = new SplittableRandom(recipe.seed);
        cells = new double[recipe.columns + 1][recipe.rows];
    }

    private boolean isNormal() {
        return family instanceof Gaussian;
    }

    Simulated run() {
        SplittableRandom holes = random.split();
        Parameters truth = truth(recipe.signal);
        int[] labels = recipe.realistic && vectors > 1
                ? IntStream.generate(() -> Samples.weighted(shares(), random))
                        .limit(recipe.rows)
                        .toArray()
                : random.ints(recipe.rows, 0, components()).toArray();
        for (int i = 0; i < labels.length; i++) {
            draw(i, truth, labels[i]);
        }
        boolean responds = !Double.isNaN(cells[recipe.columns][0]);
        Require.that(
                responds
                        || !EnumSet.of(Corruption.RESPONSE, Corruption.LEVERAGE, Corruption.SWAP)
                                .contains(recipe.corruption),
                "`corruption`",
                recipe.corruption.name().toLowerCase(Locale.ROOT),
                "another kind, since model \"" + model.name() + "\" has no response");
        int count = (int) (recipe.epsilon * recipe.rows + 1e-9);
        int[] bad = recipe.corruption == Corruption.SWAP
                ? Spoiler.extremes(cells[recipe.columns], count / 2)
                : Samples.rows(recipe.rows, count, random);
        new Spoiler(cells, family, random).spoil(bad, recipe.corruption, truth, () -> {
            Parameters decoy = truth(2 * recipe.signal);
            return row -> draw(row, decoy, 0);
        });
        List<Column> columns = new ArrayList<>();
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < recipe.columns; j++) {
            double[] column = cells[j];
            Variable variable = recipe.realistic
                    ? new Variable(
                            "x" + (j + 1), null, holes.nextDouble(-100, 100), Math.pow(10, holes.nextDouble(-2, 2)))
                    : new Variable("x" + (j + 1), null, 0, 1);
            Arrays.setAll(
                    column,
                    i -> holes.nextDouble() < recipe.holes
                            ? Double.NaN
                            : variable.centre() + variable.scale() * column[i]);
            columns.add(new Column.Numbers(variable.column(), column));
            variables.add(variable);
            cells[j] = new double[0];
        }
        Units units = new Units(variables, responds ? new Variable("y", null, 0, 1) : null);
        if (responds) {
            columns.add(new Column.Numbers("y", cells[recipe.columns]));
        }
        Dataset data = responds ? Dataset.of(columns).withResponse("y") : Dataset.of(columns);
        return new Simulated(data, asResult(truth, units, bad), fromOne(labels), found, family, recipe);
    }

    private FitResult asResult(Parameters truth, Units units, int[] bad) {
        return new FitResult(
                model.name(),
                Arrays.stream(truth.support())
                        .mapToObj(j -> units.column(j).name())
                        .toList(),
                model.describe(truth, units),
                fromOne(bad),
                new Diagnostics(
                        recipe.rows,
                        recipe.rows,
                        OptionalDouble.empty(),
                        0,
                        true,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                Uncertainty.NONE,
                new ModelState(units, truth, null, isNormal() ? null : family.name(), null, null),
                new Provenance(Version.NUMBER, recipe.describe(), recipe.seed, "", 0, 0));
    }

    private int components() {
        return model.traits().contains(Trait.SYMMETRIC) ? 2 : vectors;
    }

    /** Entries of ±size. Vectors that share their columns take evenly spaced levels in each, so that all of them matter. */
    private Parameters truth(double size) {
        List<SparseVector> truth = new ArrayList<>();
        int[] shared = Samples.rows(recipe.columns, recipe.sparsity, random);
        double[] signs = signs(size);
        for (int k = 0; k < vectors; k++) {
            if (model.traits().contains(Trait.SHARED_SUPPORT)) {
                int turn = k;
                truth.add(SparseVector.of(
                        shared,
                        IntStream.range(0, shared.length)
                                .mapToDouble(p -> vectors == 1
                                        ? 0
                                        : signs[p] * (2.0 * ((p + turn) % vectors) / (vectors - 1) - 1))
                                .toArray()));
            } else {
                truth.add(SparseVector.of(Samples.rows(recipe.columns, recipe.sparsity, random), signs(size)));
            }
        }
        Parameters parameters = Parameters.of(truth)
                .withDense(Parameters.WEIGHT, shares())
                .withDense(
                        Parameters.INTERCEPT,
                        IntStream.range(0, vectors)
                                .mapToDouble(k -> recipe.realistic && isNormal() ? 2 * k + 1 : 0)
                                .toArray());
        for (String name : family.shapeNames()) {
            parameters = parameters.withDense(
                    name, Vectors.filled(vectors, isNormal() ? recipe.sigma : 1 / (recipe.sigma * recipe.sigma)));
        }
        return parameters;
    }

    private double[] shares() {
        double[] sizes = IntStream.range(0, vectors)
                .mapToDouble(k -> recipe.realistic ? vectors + 1 - k : 1)
                .toArray();
        return Vectors.scaled(sizes, 1 / Vectors.sum(sizes));
    }

    private double[] signs(double size) {
        return DoubleStream.generate(() -> random.nextBoolean() ? size : -size)
                .limit(recipe.sparsity)
                .toArray();
    }

    private void draw(int row, Parameters truth, int component) {
        double[] noise = new double[recipe.columns];
        Arrays.setAll(noise, j -> random.nextGaussian());
        for (int j = 1; j < noise.length && recipe.realistic && !model.traits().contains(Trait.NO_RESPONSE); j++) {
            noise[j] = CORRELATION * noise[j - 1] + Math.sqrt(1 - CORRELATION * CORRELATION) * noise[j];
        }
        Observation drawn = model.simulate(truth, component, new Observation(noise, Double.NaN), random);
        double[] values = drawn.cells();
        for (int j = 0; j < recipe.columns; j++) {
            cells[j][row] = values[j];
        }
        cells[recipe.columns][row] = drawn.response();
    }

    private static List<Integer> fromOne(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(number -> number + 1).toList();
    }
}
