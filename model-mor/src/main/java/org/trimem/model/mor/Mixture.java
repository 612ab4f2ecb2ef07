package org.trimem.model.mor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Gaussian;
import org.trimem.numerics.regression.Line;

/**
 * Lines through a few columns in hand.
 *
 * @param columns those columns, by their rising numbers in the table
 * @param lines the components, each with one coefficient for each of the columns
 * @param weights their shares of the good rows
 */
record Mixture(int[] columns, List<Line> lines, double[] weights) {
    /** The dense value that holds the selected columns' distribution, from which holes are filled. */
    static final String COVARIATES = "covariates";

    static Mixture of(Parameters parameters) {
        int[] columns = parameters.support();
        int count = parameters.vectors().size();
        List<Line> lines = new ArrayList<>();
        double[] weights = new double[count];
        for (int k = 0; k < count; k++) {
            double sigma = parameters.dense(Parameters.SIGMA, k, 1);
            lines.add(new Line(
                    Arrays.stream(columns)
                            .mapToDouble(parameters.vector(k)::get)
                            .toArray(),
                    parameters.dense(Parameters.INTERCEPT, k, 0),
                    sigma * sigma));
            weights[k] = parameters.dense(Parameters.WEIGHT, k, 1.0 / count);
        }
        return new Mixture(columns, lines, weights);
    }

    /** The cells of the parameters' support, with their holes filled. */
    static Filled fill(Parameters parameters, double[][] cells, int rows) {
        return Gaussian.unpack(parameters.dense(COVARIATES), parameters.support())
                .fill(cells, rows);
    }

    /** The parameters, by falling weight. */
    Parameters toParameters() {
        int[] order = Vectors.ranking(weights);
        List<Line> sorted = Arrays.stream(order).mapToObj(lines::get).toList();
        return Parameters.of(sorted.stream().map(this::vector).toList())
                .withDense(Parameters.WEIGHT, Vectors.pick(weights, order))
                .withDense(
                        Parameters.INTERCEPT,
                        sorted.stream().mapToDouble(Line::intercept).toArray())
                .withDense(
                        Parameters.SIGMA,
                        sorted.stream()
                                .mapToDouble(line -> Math.sqrt(line.variance()))
                                .toArray());
    }

    SparseVector vector(Line line) {
        int[] used = line.used();
        return SparseVector.of(
                Arrays.stream(used).map(p -> columns[p]).toArray(), Vectors.pick(line.coefficients(), used));
    }

    /** The columns that some line uses. */
    int[] support() {
        return lines.stream()
                .flatMapToInt(line -> Arrays.stream(line.used()))
                .distinct()
                .sorted()
                .map(p -> columns[p])
                .toArray();
    }

    /** The same lines on other columns, which include the support. */
    Mixture on(int[] others) {
        return new Mixture(
                others,
                lines.stream()
                        .map(line -> {
                            SparseVector vector = vector(line);
                            return new Line(
                                    Arrays.stream(others)
                                            .mapToDouble(vector::get)
                                            .toArray(),
                                    line.intercept(),
                                    line.variance());
                        })
                        .toList(),
                weights);
    }

    boolean usesTheSameColumns(Mixture other) {
        return IntStream.range(0, size())
                .allMatch(k ->
                        Arrays.equals(lines.get(k).used(), other.lines.get(k).used()));
    }

    int size() {
        return lines.size();
    }
}
