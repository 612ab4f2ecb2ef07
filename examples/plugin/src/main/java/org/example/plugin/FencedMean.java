package org.example.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.Option;

/** The mean within fences. It keeps the honest tails that trimming drops, so it suits skewed gradients. */
public record FencedMean(double reach) implements Aggregator {
    private static final Option<Double> REACH = Option.number("reach", "The fences' distance, in spreads", 6, 0, 20);

    /** The constructor that trimem calls. */
    public FencedMean() {
        this(REACH.defaultValue());
    }

    @Override
    public String name() {
        return "fenced-mean";
    }

    @Override
    public String summary() {
        return "The mean after far values are moved in to two fences";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(REACH);
    }

    @Override
    public Aggregator configure(Map<String, String> settings) {
        return new FencedMean(REACH.valueIn(settings));
    }

    @Override
    public double aggregate(double[] values, int tolerated) {
        Arrays.sort(values);
        double low = values[tolerated];
        double high = values[values.length - 1 - tolerated];
        double margin = reach * (high - low);
        return Arrays.stream(values)
                .map(value -> Math.max(low - margin, Math.min(high + margin, value)))
                .average()
                .orElseThrow();
    }
}
