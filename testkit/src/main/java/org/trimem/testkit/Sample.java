package org.trimem.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.MultivariateAggregator;

/**
 * One input to an aggregator.
 *
 * @param rows the rows' gradients; of one entry each, unless the aggregator is multivariate
 * @param tolerated how many of them may be garbage
 */
record Sample(double[][] rows, int tolerated) {
    /** The smallest, both parities, and some beyond a vector register and an insertion sort. */
    private static final int[] SIZES = {1, 2, 3, 4, 7, 20, 51, 200};

    /** Normal, skewed and heavily tied values, at each size, with none, a quarter and nearly half tolerated. */
    static List<Sample> ofWidth(int width) {
        Random random = new Random(width);
        List<DoubleSupplier> shapes =
                List.of(random::nextGaussian, () -> Math.exp(random.nextGaussian()), () -> random.nextInt(3));
        List<Sample> samples = new ArrayList<>();
        for (int size : SIZES) {
            for (int tolerated :
                    IntStream.of(0, size / 4, (size - 1) / 2).distinct().toArray()) {
                for (DoubleSupplier shape : shapes) {
                    double[][] rows = Stream.generate(() ->
                                    DoubleStream.generate(shape).limit(width).toArray())
                            .limit(size)
                            .toArray(double[][]::new);
                    samples.add(new Sample(rows, tolerated));
                }
            }
        }
        return samples;
    }

    /** A change to one entry. */
    @FunctionalInterface
    interface Change {
        double apply(int row, int column, double value);
    }

    int size() {
        return rows.length;
    }

    Sample map(Change change) {
        double[][] changed = new double[rows.length][rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows[i].length; j++) {
                changed[i][j] = change.apply(i, j, rows[i][j]);
            }
        }
        return new Sample(changed, tolerated);
    }

    Sample replace(IntPredicate chosenRows, double replacement) {
        return map((row, column, value) -> chosenRows.test(row) ? replacement : value);
    }

    /** The first entry of each row, in a new array. */
    double[] values() {
        return Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
    }

    /** The aggregate of a copy, which the aggregator may overwrite. */
    double[] aggregate(Aggregator aggregator) {
        return rows[0].length > 1 && aggregator instanceof MultivariateAggregator multivariate
                ? multivariate.aggregateRows(map((row, column, value) -> value).rows, tolerated)
                : new double[] {aggregator.aggregate(values(), tolerated)};
    }

    @Override
    public String toString() {
        return size() + (rows[0].length == 1 ? " values" : " rows") + " with " + tolerated + " tolerated";
    }
}
