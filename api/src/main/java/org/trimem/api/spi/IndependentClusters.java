package org.trimem.api.spi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.InputException;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Variable;

/** The clusters of an {@link IndependentMixture}, held against some rows. */
final class IndependentClusters implements MixtureModel.Mixture {
    /** The dense value that holds each column's centre and scale. */
    private static final String UNITS = "units";

    /** The one that holds the margins, cluster by cluster. */
    private static final String MARGINS = "margins";

    /** Every row counts this much for every cluster, so that one with no rows has the values of the whole table. */
    private static final double TRACE = 1e-12;

    /** A cell that is this near a whole number was one, before it was standardised. */
    private static final double ROUNDING = 1e-9;

    private final IndependentMixture model;
    private final int[] columns;
    private final List<Variable> variables;
    private final double[][] rows;
    private final Margin[][] margins;

    /** One column in one cluster: its values, and the mean and the variance of its cells' log-densities. */
    private record Margin(double[] values, double mean, double variance) {
        DoubleStream packed() {
            return DoubleStream.concat(DoubleStream.of(mean, variance), Arrays.stream(values));
        }
    }

    private IndependentClusters(
            IndependentMixture model, int[] columns, List<Variable> variables, double[][] rows, Margin[][] margins) {
        this.model = model;
        this.columns = columns;
        this.variables = variables;
        this.rows = rows;
        this.margins = margins;
    }

    /** The M-step. */
    static IndependentClusters fitted(
            IndependentMixture model, int[] columns, List<Variable> variables, double[][] rows, double[][] weights) {
        Margin[][] margins = new Margin[weights.length][columns.length];
        for (int p = 0; p < columns.length; p++) {
            int place = p;
            Variable variable = variables.get(p);
            int[] seen = IntStream.range(0, rows.length)
                    .filter(i -> !Double.isNaN(rows[i][place]))
                    .toArray();
            double[] cells = Arrays.stream(seen)
                    .mapToDouble(i -> inTableUnits(variable, rows[i][place]))
                    .toArray();
            for (int k = 0; k < weights.length; k++) {
                double[] own = weights[k];
                margins[k][p] = seen.length == 0
                        ? at(model, variable.centre())
                        : margin(
                                model,
                                cells,
                                Arrays.stream(seen)
                                        .mapToDouble(i -> own[i] + TRACE)
                                        .toArray());
            }
        }
        return new IndependentClusters(model, columns, variables, rows, margins);
    }

    private static Margin margin(IndependentMixture model, double[] cells, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
        double[] values = model.estimate(cells, shares);
        double mean = 0;
        double square = 0;
        for (int i = 0; i < cells.length; i++) {
            double log = model.logDensity(cells[i], values);
            mean += Double.isFinite(log) ? shares[i] * log : 0;
            square += Double.isFinite(log) ? shares[i] * log * log : 0;
        }
        return new Margin(values, mean, Math.max(0, square - mean * mean));
    }

    private static Margin at(IndependentMixture model, double centre) {
        return margin(model, new double[] {centre}, new double[] {1});
    }

    /**
     * Those at some parameters.
     *
     * @throws InputException if they are a start that has only the centres
     */
    static IndependentClusters saved(IndependentMixture model, double[][] rows, Parameters at) {
        int[] columns = at.support();
        double[] units = at.dense(UNITS);
        double[] packed = at.dense(MARGINS);
        if (units.length != 2 * columns.length) {
            throw new InputException(
                    "Model \"" + model.name() + "\" cannot begin from its centres alone. Drop `start`, or `plain`.");
        }
        Margin[][] margins = new Margin[at.vectors().size()][columns.length];
        int length = packed.length / Math.max(1, margins.length * columns.length);
        for (int m = 0; m < margins.length * columns.length; m++) {
            margins[m / columns.length][m % columns.length] = new Margin(
                    Arrays.copyOfRange(packed, m * length + 2, (m + 1) * length),
                    packed[m * length],
                    packed[m * length + 1]);
        }
        return new IndependentClusters(
                model,
                columns,
                IntStream.range(0, columns.length)
                        .mapToObj(p -> new Variable("", null, units[2 * p], units[2 * p + 1]))
                        .toList(),
                rows,
                margins);
    }

    private static double inTableUnits(Variable variable, double standard) {
        double cell = variable.centre() + variable.scale() * standard;
        return Math.abs(cell - Math.rint(cell)) < ROUNDING * variable.scale() ? Math.rint(cell) : cell;
    }

    @Override
    public int size() {
        return margins.length;
    }

    @Override
    public double[] logDensities(int component) {
        return sums(
                component,
                (margin, place, cell) -> model.logDensity(inTableUnits(variables.get(place), cell), margin.values()));
    }

    /** A row's shortfall from the usual log-density is about half a χ², which Wilson and Hilferty's cube root makes normal. */
    @Override
    public double[] distances(int component) {
        double[] logs = logDensities(component);
        double[] means = sums(component, (margin, place, cell) -> margin.mean());
        double[] variances = sums(component, (margin, place, cell) -> margin.variance());
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> {
                    double half = Math.max(0.5, variances[i]);
                    double normal =
                            (Math.cbrt(1 + (means[i] - logs[i]) / half) - 1 + 1 / (9 * half)) * 3 * Math.sqrt(half);
                    return normal > 0 ? normal * normal : 0;
                })
                .toArray();
    }

    private interface CellTerm {
        double of(Margin margin, int place, double cell);
    }

    private double[] sums(int component, CellTerm term) {
        double[] sums = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int p = 0; p < columns.length; p++) {
                sums[i] += Double.isNaN(rows[i][p]) ? 0 : term.of(margins[component][p], p, rows[i][p]);
            }
        }
        return sums;
    }

    @Override
    public MixtureModel.Mixture maximise(Task task, double[][] weights) {
        return fitted(model, columns, variables, rows, weights);
    }

    @Override
    public Parameters parameters(int[] order) {
        List<Margin[]> clusters = Arrays.stream(order).mapToObj(k -> margins[k]).toList();
        return Parameters.of(clusters.stream()
                        .map(own -> SparseVector.of(
                                columns,
                                IntStream.range(0, columns.length)
                                        .mapToDouble(p -> (own[p].values()[0]
                                                        - variables.get(p).centre())
                                                / variables.get(p).scale())
                                        .toArray()))
                        .toList())
                .withDense(
                        UNITS,
                        variables.stream()
                                .flatMapToDouble(variable -> DoubleStream.of(variable.centre(), variable.scale()))
                                .toArray())
                .withDense(
                        MARGINS,
                        clusters.stream()
                                .flatMap(Arrays::stream)
                                .flatMapToDouble(Margin::packed)
                                .toArray());
    }

    @Override
    public int values() {
        return Arrays.stream(margins)
                .flatMap(Arrays::stream)
                .mapToInt(margin -> margin.values().length)
                .sum();
    }
}
