package org.trimem.core.table;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.Column;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.core.ability.Abilities;
import org.trimem.core.engine.Engine;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.scan.ThreadedScan;
import org.trimem.core.threshold.HardThreshold;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/** Small tables for tests, by column. */
public final class Designs {
    private Designs() {}

    /** A design of those columns, named x0, x1 and so on, with no response. */
    public static TableDesign of(double[]... columns) {
        return TableDesign.raw(encoded(columns, null));
    }

    /** A design of those columns and that response. */
    public static TableDesign withResponse(double[] y, double[]... columns) {
        return TableDesign.raw(encoded(columns, y));
    }

    private static Encoded encoded(double[][] columns, double[] y) {
        List<Column.Numbers> stored = IntStream.range(0, columns.length)
                .mapToObj(j -> new Column.Numbers("x" + j, columns[j]))
                .toList();
        Units units = new Units(
                stored.stream()
                        .map(column -> new Variable(column.name(), null, 0, 1))
                        .toList(),
                y == null ? null : new Variable("y", null, 0, 1));
        return new Encoded(
                new ThreadedScan(stored, 1),
                new Column.Numbers("y", y == null ? Vectors.filled(columns[0].length, Double.NaN) : y),
                units,
                null,
                null,
                null);
    }

    /** Independent standard normal columns. */
    public static double[][] normal(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(rows).toArray())
                .limit(columns)
                .toArray(double[][]::new);
    }

    /** The task of fitting that design, with that many components fixed. */
    public static FitTask task(TableDesign design, int components, double trim) {
        return new FitTask(
                design, new BitSet(), components, true, OptionalInt.empty(), trim, OptionalDouble.empty(), 1);
    }

    /** The engine with the trimmed mean and hard thresholding, for gradients that are given. */
    public static Engine engine() {
        return new Engine(
                Abilities.of((row, at) -> row.times(row.response() - row.dot(at.vector(0)))),
                (values, tolerated) -> new OrderStatistics(values).trimmedMean(tolerated),
                new HardThreshold());
    }
}
