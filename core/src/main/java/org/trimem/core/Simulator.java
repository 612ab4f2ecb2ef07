package org.trimem.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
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
import org.trimem.api.spi.SurvivalFamily;
import org.trimem.api.spi.Trait;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.family.Binomial;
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
    private final Outcomes outcomes;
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
        outcomes = new Outcomes(recipe, catalog);
        family = outcomes.family();
        checkResponse();
        if (!((isNormal()
                        ? found
                        : ModelModule.of(found, outcomes.drawn()).abilities().model())
                instanceof SimulatingModel simulating)) {
            throw new InputException(
                    "Model \"" + found.name()
                            + "\" cannot simulate: it is no SimulatingModel. Choose another; a study can still fit it, with `fit-model`.");
        }
        model = simulating;
        boolean mixture = model.traits().contains(Trait.MIXTURE);
        vectors = mixture ? recipe.components.orElse(2) : Math.max(1, outcomes.classes());
        Require.that(
                recipe.gating == 0 || (mixture && vectors > 1),
                "`gating`",
                recipe.gating,
                "0, unless `model` is a mixture such as gmm or mor, with several `components`");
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

    private void checkResponse() {
        boolean open = FamilyChoice.isOpenTo(found);
        String closed = "none, since model \"" + found.name() + "\" takes no family";
        Require.that(open || recipe.trials == 0, "`trials`", recipe.trials, closed);
        Require.that(open || recipe.censoring == 0, "`censoring`", recipe.censoring, closed);
        Require.that(open || isNormal(), "`family`", family.name(), closed);
        Require.that(
                recipe.trials == 0 || family instanceof Binomial, "`family`", family.name(), "binomial, with `trials`");
        Require.that(
                recipe.censoring == 0 || family instanceof SurvivalFamily,
                "`family`",
                family.name(),
                "one with a survival function, such as weibull, with `censoring`");
    }

    private boolean isNormal() {
        return family instanceof Gaussian;
    }

    Simulated run() {
        SplittableRandom holes = random.split();
        Parameters lines = truth(recipe.signal);
        Membership membership = new Membership(recipe, shares(components()), random);
        int[] labels = membership.labels();
        for (int i = 0; i < labels.length; i++) {
            draw(i, lines, labels[i]);
        }
        double[] responses = cells[recipe.columns];
        Parameters truth = membership.storeIn(lines);
        if (outcomes.classes() > 0) {
            Arrays.setAll(labels, i -> (int) responses[i]);
            truth = truth.withDense(Parameters.WEIGHT, sharesAmong(labels));
        }
        double[] events = recipe.censoring > 0 ? outcomes.censor(responses, random) : new double[0];
        boolean responds = !Double.isNaN(responses[0]);
        int[] bad = spoil(truth, responds);
        List<Column> columns = new ArrayList<>();
        Units units = new Units(measure(columns, holes), responds ? outcomes.variable() : null);
        if (responds) {
            columns.add(outcomes.column(responses));
        }
        SimulatedRoles roles = new SimulatedRoles(recipe, membership, events);
        Dataset data = roles.table(columns);
        ModelState state = new ModelState(
                units,
                truth,
                null,
                isNormal() && recipe.censoring == 0 ? null : family.name(),
                null,
                null,
                null,
                roles.names());
        return new Simulated(
                responds ? data.withResponse(Outcomes.RESPONSE) : data,
                asResult(state, bad),
                fromOne(labels),
                found,
                family,
                recipe);
    }

    /** Makes rows bad, and returns them. */
    private int[] spoil(Parameters truth, boolean responds) {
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
        new Spoiler(cells, outcomes, random).spoil(bad, recipe.corruption, truth, () -> {
            Parameters decoy = truth(2 * recipe.signal);
            return row -> draw(row, decoy, 0);
        });
        return bad;
    }

    /** Moves the cells into columns, with their units and their gaps, and returns those units. */
    private List<Variable> measure(List<Column> columns, RandomGenerator holes) {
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
        return variables;
    }

    private FitResult asResult(ModelState state, int[] bad) {
        Parameters truth = state.parameters();
        Units units = state.units();
        return new FitResult(
                model.name(),
                Arrays.stream(truth.support())
                        .mapToObj(j -> units.column(j).name())
                        .toList(),
                Allocation.describe(
                        model.describe(truth, units), truth, state.roles().gating()),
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
                state,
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
                                .mapToDouble(p -> vectors == 1 ? 0 : signs[p] * Membership.level(p, turn, vectors))
                                .toArray()));
            } else {
                truth.add(SparseVector.of(Samples.rows(recipe.columns, recipe.sparsity, random), signs(size)));
            }
        }
        Parameters parameters = Parameters.of(truth)
                .withDense(Parameters.WEIGHT, shares(vectors))
                .withDense(
                        Parameters.INTERCEPT,
                        IntStream.range(0, vectors)
                                .mapToDouble(k -> recipe.realistic && isNormal() ? 2 * k + 1 : 0)
                                .toArray());
        for (String name : family.shapeNames()) {
            parameters = parameters.withDense(name, Vectors.filled(vectors, outcomes.shape(name)));
        }
        return parameters;
    }

    /** The two signs of a symmetric model's one vector are always equally likely. */
    private double[] shares(int count) {
        double[] sizes = IntStream.range(0, count)
                .mapToDouble(k -> recipe.realistic && vectors > 1 ? count + 1 - k : 1)
                .toArray();
        return Vectors.scaled(sizes, 1 / Vectors.sum(sizes));
    }

    private double[] sharesAmong(int[] labels) {
        double[] counts = new double[vectors];
        Arrays.stream(labels).forEach(label -> counts[label]++);
        return Vectors.scaled(counts, 1.0 / labels.length);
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
