package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.RegressionModel;
import org.trimem.core.glm.Line;
import org.trimem.numerics.Vectors;

/**
 * Lines through a few columns, and their form as {@link Parameters}.
 *
 * @param columns those columns, by their rising numbers in the table
 * @param lines the components, each with one coefficient for each of the columns
 * @param shares their shares of the good rows
 */
record Mixture(int[] columns, List<Line> lines, double[] shares) {

    /** A start that the user gives has no intercepts or shapes, and they begin at 0 and 1. */
    static Mixture of(Parameters at, Form form) {
        int[] columns = at.support();
        int count = at.vectors().size();
        List<Line> lines = IntStream.range(0, count)
                .mapToObj(k -> new Line(
                        Arrays.stream(columns).mapToDouble(at.vector(k)::get).toArray(),
                        at.dense(Parameters.INTERCEPT, k, 0),
                        form.response().family().shapeNames().stream()
                                .mapToDouble(name -> at.dense(name, k, 1))
                                .toArray()))
                .toList();
        if (!form.symmetric()) {
            return new Mixture(
                    columns,
                    lines,
                    IntStream.range(0, count)
                            .mapToDouble(k -> at.dense(Parameters.WEIGHT, k, 1.0 / count))
                            .toArray());
        }
        double centre = at.dense(RegressionModel.CENTRE, 0, 0);
        Line half = lines.get(0);
        return new Mixture(
                columns,
                List.of(
                        new Line(half.coefficients(), centre + half.intercept(), half.shape()),
                        new Line(Vectors.scaled(half.coefficients(), -1), centre - half.intercept(), half.shape())),
                new double[] {0.5, 0.5});
    }

    /** The parameters, by falling share. */
    Parameters toParameters(Form form) {
        if (form.symmetric()) {
            return halfDifference();
        }
        int[] order = Vectors.ranking(shares);
        List<Line> sorted = Arrays.stream(order).mapToObj(lines::get).toList();
        Parameters parameters = Parameters.of(sorted.stream().map(this::vector).toList())
                .withDense(Parameters.WEIGHT, Vectors.pick(shares, order))
                .withDense(
                        Parameters.INTERCEPT,
                        sorted.stream().mapToDouble(Line::intercept).toArray());
        List<String> names = form.response().family().shapeNames();
        for (int s = 0; s < names.size(); s++) {
            int which = s;
            parameters = parameters.withDense(
                    names.get(s),
                    sorted.stream().mapToDouble(line -> line.shape()[which]).toArray());
        }
        return parameters;
    }

    /** The symmetric parameters nearest to two lines. The sign makes the largest coefficient positive. */
    private Parameters halfDifference() {
        Line plus = lines.get(0);
        Line minus = lines.get(1);
        double[] beta = Vectors.scaled(plus.coefficients(), 0.5);
        Vectors.addScaled(beta, -0.5, minus.coefficients());
        double sign = Vectors.signOfLargest(beta);
        return Parameters.of(vector(new Line(Vectors.scaled(beta, sign), 0, plus.shape())))
                .withDense(RegressionModel.CENTRE, (plus.intercept() + minus.intercept()) / 2)
                .withDense(Parameters.INTERCEPT, sign * (plus.intercept() - minus.intercept()) / 2)
                .withDense(Parameters.SIGMA, Math.hypot(plus.shape()[0], minus.shape()[0]) / Math.sqrt(2));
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

    /** The sum of the sizes of each used column's coefficients. */
    double[] sizes() {
        List<SparseVector> vectors = lines.stream().map(this::vector).toList();
        return Arrays.stream(support())
                .mapToDouble(j -> vectors.stream()
                        .mapToDouble(vector -> Math.abs(vector.get(j)))
                        .sum())
                .toArray();
    }

    /** The same lines on other columns, which include the support. */
    Mixture on(int[] others) {
        return new Mixture(
                others,
                lines.stream()
                        .map(line -> new Line(
                                Arrays.stream(others)
                                        .mapToDouble(vector(line)::get)
                                        .toArray(),
                                line.intercept(),
                                line.shape()))
                        .toList(),
                shares);
    }

    /** Only the lines with the largest shares. */
    Mixture largest(int count) {
        int[] kept = Vectors.largest(shares, count);
        double[] theirs = Vectors.pick(shares, kept);
        return new Mixture(
                columns,
                Arrays.stream(kept).mapToObj(lines::get).toList(),
                Vectors.scaled(theirs, 1 / Vectors.sum(theirs)));
    }
}
