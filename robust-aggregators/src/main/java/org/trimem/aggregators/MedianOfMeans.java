package org.trimem.aggregators;

import java.util.List;
import java.util.Map;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.api.spi.Option;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.OrderStatistics;

/** The median of B block means, where value i is in block i mod B. With B = 2k + 1, k bad values spoil a minority. */
public final class MedianOfMeans implements BoundedAggregator {
    private static final Option<Integer> BLOCKS =
            Option.integer("blocks", "The number of blocks; 0 means one more than twice the rows trimmed", 0, 0);

    private final int blocks;

    /** With the default number of blocks. */
    public MedianOfMeans() {
        this(BLOCKS.defaultValue());
    }

    private MedianOfMeans(int blocks) {
        this.blocks = blocks;
    }

    @Override
    public String name() {
        return "median-of-means";
    }

    @Override
    public String summary() {
        return "The median of the means of interleaved blocks of rows";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BLOCKS);
    }

    @Override
    public Aggregator configure(Map<String, String> settings) {
        return new MedianOfMeans(BLOCKS.valueIn(settings));
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        int n = values.length;
        double[] means = new double[blocks(n, tolerated)];
        for (int first = 0; first < n; first += means.length) {
            Kernels.get().addFrom(values, first, means);
        }
        int shortest = n / means.length;
        int longer = n % means.length;
        for (int b = 0; b < means.length; b++) {
            // Infinities of both signs leave NaN: one spoiled block, which may stand at either end.
            means[b] = Double.isNaN(means[b])
                    ? Double.POSITIVE_INFINITY
                    : means[b] / (b < longer ? shortest + 1 : shortest);
        }
        return new OrderStatistics(means).median();
    }

    @Override
    public int harmlessExceedances(int size, int tolerated) {
        return (blocks(size, tolerated) - 1) / 2;
    }

    @Override
    public double sensitivity(int size, int tolerated) {
        int shortest = size / blocks(size, tolerated);
        return 1.0 / shortest;
    }

    private int blocks(int size, int tolerated) {
        return Math.min(size, blocks > 0 ? blocks : 2 * tolerated + 1);
    }
}
