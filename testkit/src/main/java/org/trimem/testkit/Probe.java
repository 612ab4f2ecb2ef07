package org.trimem.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.spi.GradientModel;
import org.trimem.api.spi.Observation;
import org.trimem.core.Simulated;

/**
 * A few rows, and an arbitrary point at which to examine a model's gradient on them.
 *
 * @param design the rows
 * @param at the point; every vector selects the even ones among the examined columns
 */
record Probe(RowsDesign design, Parameters at) {
    private static final int ROWS = 25;
    private static final int COLUMNS = 6;
    /** A central difference then errs by about 1e-10, from truncation and from rounding alike. */
    private static final double STEP = 1e-5;
    /** Not 1, at which a wrong power of σ would not show. */
    private static final double SIGMA = 1.3;

    static Probe of(Simulated table) {
        RowsDesign design = RowsDesign.head(table.data(), ROWS);
        int[] support = IntStream.range(0, Math.min(COLUMNS, design.columns()))
                .filter(column -> column % 2 == 0)
                .toArray();
        int count = table.truth().size();
        Random random = new Random(1);
        List<SparseVector> vectors = Stream.generate(() -> SparseVector.of(
                        support, random.doubles(support.length, -1, 1).toArray()))
                .limit(count)
                .toList();
        double[] weights = IntStream.rangeClosed(1, count)
                .mapToDouble(k -> 2.0 * k / (count * (count + 1)))
                .toArray();
        return new Probe(
                design,
                Parameters.of(vectors)
                        .withDense(Parameters.WEIGHT, weights)
                        .withDense(
                                Parameters.INTERCEPT,
                                random.doubles(count, -1, 1).toArray())
                        .withDense(
                                Parameters.SIGMA,
                                DoubleStream.generate(() -> SIGMA).limit(count).toArray()));
    }

    /** The examined columns, selected and not. */
    IntStream columns() {
        return IntStream.range(0, Math.min(COLUMNS, design.columns()));
    }

    boolean selects(int column) {
        return Arrays.binarySearch(at.support(), column) >= 0;
    }

    /** Each row's gradient for one vector in one column. NaN counts as zero, as in the engine. */
    double[] gradients(GradientModel model, int vector, int column) {
        return design.observations().stream()
                .mapToDouble(row -> model.gradient(row, at)[vector * design.columns() + column])
                .map(Probe::orZero)
                .toArray();
    }

    /** Each row's derivative of a function by one vector's entry in one column, from a central difference. */
    double[] slopes(ToDoubleBiFunction<Observation, Parameters> function, int vector, int column) {
        Parameters above = moved(vector, column, STEP);
        Parameters below = moved(vector, column, -STEP);
        return design.observations().stream()
                .mapToDouble(
                        row -> (function.applyAsDouble(row, above) - function.applyAsDouble(row, below)) / (2 * STEP))
                .toArray();
    }

    static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** Every vector selects the column, since a model may require that they share their columns. */
    private Parameters moved(int vector, int column, double step) {
        int[] support = columns().filter(j -> j == column || selects(j)).toArray();
        List<SparseVector> vectors = new ArrayList<>();
        for (SparseVector original : at.vectors()) {
            double[] values = Arrays.stream(support).mapToDouble(original::get).toArray();
            values[Arrays.binarySearch(support, column)] += vectors.size() == vector ? step : 0;
            vectors.add(SparseVector.of(support, values));
        }
        return at.withVectors(vectors);
    }
}
