package org.trimem.core;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.Column;
import org.trimem.api.Parameters;
import org.trimem.api.Variable;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.logit.Logits;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** The component of each simulated row, and the columns of the gating that it follows. A subject's rows share both. */
final class Membership {
    private final Recipe recipe;
    private final double[] shares;
    private final Logits logits;

    /** {@code [column][subject]}. */
    private final double[][] gates;

    /** By subject, counted from 0. */
    private final int[] components;

    /** Draws among components that have those shares where the gating's columns are 0. */
    Membership(Recipe recipe, double[] shares, RandomGenerator random) {
        this.recipe = recipe;
        this.shares = shares;
        int subjects = subject(recipe.rows - 1) + 1;
        logits = new Logits(
                IntStream.range(0, shares.length).mapToObj(this::line).toArray(double[][]::new));
        gates = new double[recipe.gating][];
        Arrays.setAll(
                gates,
                g -> DoubleStream.generate(random::nextGaussian).limit(subjects).toArray());
        if (gates.length == 0 && Arrays.stream(shares).allMatch(share -> share == shares[0])) {
            components = random.ints(subjects, 0, shares.length).toArray();
        } else {
            double[][] priors = priors(subjects);
            components = IntStream.range(0, subjects)
                    .map(subject -> Samples.weighted(Matrices.across(priors, subject), random))
                    .toArray();
        }
    }

    /** A level from −1 to 1 for one of several components, which take the levels in another order at each position. */
    static double level(int position, int component, int components) {
        return 2.0 * ((position + component) % components) / (components - 1) - 1;
    }

    private double[] line(int component) {
        return DoubleStream.concat(
                        IntStream.range(0, recipe.gating).mapToDouble(g -> level(g, component, shares.length)),
                        DoubleStream.of(Math.log(shares[component])))
                .toArray();
    }

    /** {@code [component][subject]}. */
    private double[][] priors(int subjects) {
        return Logits.probabilities(Logits.normalise(logits.predictors(gates, subjects)));
    }

    private int subject(int row) {
        return row / recipe.rowsPerSubject;
    }

    /** Each row's component, counted from 0. */
    int[] labels() {
        return IntStream.range(0, recipe.rows).map(i -> components[subject(i)]).toArray();
    }

    /** That truth with the gating, if there is one, and with the shares that it gives these rows. */
    Parameters storeIn(Parameters truth) {
        return gates.length == 0
                ? truth
                : truth.withDense(Allocation.GATING, logits.againstFirst().stacked())
                        .withDense(
                                Parameters.WEIGHT,
                                Arrays.stream(priors(components.length))
                                        .mapToDouble(own -> Vectors.sum(own) / own.length)
                                        .toArray());
    }

    /** The columns of the gating, which are in standard units. */
    List<Variable> variables() {
        return IntStream.rangeClosed(1, gates.length)
                .mapToObj(number -> new Variable("z" + number, null, 0, 1))
                .toList();
    }

    /** Their cells. */
    List<Column> gating() {
        List<Variable> variables = variables();
        int[] subjects = IntStream.range(0, recipe.rows).map(this::subject).toArray();
        return IntStream.range(0, gates.length)
                .<Column>mapToObj(g -> new Column.Numbers(variables.get(g).column(), Vectors.pick(gates[g], subjects)))
                .toList();
    }

    /** A column of that name with each row's subject. */
    Column subjects(String name) {
        return new Column.Text(
                name,
                IntStream.range(0, recipe.rows)
                        .mapToObj(i -> "s" + (subject(i) + 1))
                        .toList());
    }
}
