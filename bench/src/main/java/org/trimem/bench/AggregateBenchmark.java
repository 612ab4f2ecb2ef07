package org.trimem.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.trimem.aggregators.TrimmedMean;
import org.trimem.api.spi.Aggregator;
import org.trimem.numerics.Kernels;

/** One exact trimmed mean of every column of two million cells, with no shortcut. */
@State(Scope.Thread)
public class AggregateBenchmark {
    private static final int CELLS = 2_000_000;

    @Param({"200", "2000", "100000"})
    public int rows;

    @Param({"random", "sorted", "tied"})
    public String values = "";

    private final Aggregator aggregator = new TrimmedMean();
    private double[][] columns = new double[0][];

    @Setup
    public void draw() {
        Kernels.expect(Long.MAX_VALUE);
        Random random = new Random(1);
        columns = new double[CELLS / rows][];
        Arrays.setAll(columns, j -> {
            DoubleStream normal = DoubleStream.generate(random::nextGaussian).limit(rows);
            return (values.equals("sorted") ? normal.sorted() : values.equals("tied") ? normal.map(Math::rint) : normal)
                    .toArray();
        });
    }

    @Benchmark
    public double everyColumn() {
        double[] scratch = new double[rows];
        double sum = 0;
        for (double[] column : columns) {
            System.arraycopy(column, 0, scratch, 0, rows);
            sum += aggregator.aggregate(scratch, rows / 5);
        }
        return sum;
    }
}
