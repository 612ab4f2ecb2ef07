package org.trimem.core.multinomial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Components;
import org.trimem.api.spi.Design;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Information;
import org.trimem.core.em.MixtureInformation;
import org.trimem.core.em.OneComponent;
import org.trimem.core.em.Prior;
import org.trimem.core.logit.LogitCurvature;
import org.trimem.core.logit.LogitRows;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Subjects;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** Standard errors of each class's log-odds against the first, taking the selected columns and any terms as given. */
final class ClassErrors {
    /** More values get none: they would cost more than the fit, and say little. */
    private static final int MOST_VALUES = 500;

    private ClassErrors() {}

    /** From rows that are all good, in the table's units; none if they do not determine the lines. */
    static List<Component> of(TableDesign good, SavedClasses saved, Repertoire repertoire) {
        int size = saved.columns().length + 1;
        int classes = saved.shares().length;
        if (size * (classes - 1) > Math.min(MOST_VALUES, Vectors.sum(good.weights()))) {
            return List.of();
        }
        Labels labels = Labels.of(good);
        double[] weights = good.weights();
        LogitRows rows = saved.rows(saved.filled(good), labels.counts(weights));
        LogitCurvature curvature = new LogitCurvature(rows, saved.logits());
        int width = saved.logits().columns() + 1;
        int[] values = IntStream.range(width, classes * width)
                .filter(a -> a % width < size - 1 || a % width == width - 1)
                .toArray();
        double[][] scores = curvature.scores();
        MixtureInformation.Part part = new MixtureInformation.Part(
                IntStream.range(0, values.length).toArray(),
                Arrays.stream(values)
                        .mapToObj(a -> Vectors.pick(curvature.with(a), values))
                        .toArray(double[][]::new),
                i -> Arrays.stream(values)
                        .mapToDouble(a -> scores[a / width][i]
                                / weights[i]
                                * (a % width == width - 1 ? 1 : rows.cells()[a % width][i]))
                        .toArray());
        Expectation<Components> fit = new Em<>((last, trusted) -> last, weights, 0)
                .begin(new OneComponent(new double[weights.length], new double[weights.length]), Prior.equal(1));
        return new MixtureInformation(List.of(part), fit, Subjects.of(good), new double[0][])
                .errors(
                        repertoire,
                        covariance -> IntStream.range(0, classes)
                                .mapToObj(c -> component(
                                        saved,
                                        c,
                                        c == 0
                                                ? new double[size][size]
                                                : Matrices.block(
                                                        covariance,
                                                        IntStream.range((c - 1) * size, c * size)
                                                                .toArray()),
                                        good))
                                .toList());
    }

    private static Component component(SavedClasses saved, int which, double[][] covariance, Design good) {
        double share = saved.shares()[which];
        return new Component(
                Math.sqrt(share * (1 - share) / Vectors.sum(good.weights())),
                Map.of(Parameters.INTERCEPT, Information.interceptError(covariance, saved.columns(), good.units())),
                Map.of(
                        Component.COEFFICIENTS,
                        good.units().coefficients(saved.vectorOf(Information.errors(covariance)))));
    }
}
