package org.example.plugin;

import org.trimem.api.spi.Aggregator;
import org.trimem.testkit.AggregatorContract;

class FencedMeanTest extends AggregatorContract {
    @Override
    protected Aggregator aggregator() {
        return new FencedMean();
    }
}
