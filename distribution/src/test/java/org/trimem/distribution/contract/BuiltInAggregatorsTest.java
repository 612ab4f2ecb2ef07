package org.trimem.distribution.contract;

import org.junit.jupiter.api.Nested;
import org.trimem.aggregators.GeometricMedian;
import org.trimem.aggregators.Huber;
import org.trimem.aggregators.Mean;
import org.trimem.aggregators.Median;
import org.trimem.aggregators.MedianOfMeans;
import org.trimem.aggregators.TrimmedMean;
import org.trimem.aggregators.WinsorizedMean;
import org.trimem.api.spi.Aggregator;
import org.trimem.testkit.AggregatorContract;

class BuiltInAggregatorsTest {
    private abstract static class Of extends AggregatorContract {
        private final Aggregator aggregator;

        Of(Aggregator aggregator) {
            this.aggregator = aggregator;
        }

        @Override
        protected Aggregator aggregator() {
            return aggregator;
        }
    }

    private abstract static class WithstandingAnyMinority extends Of {
        WithstandingAnyMinority(Aggregator aggregator) {
            super(aggregator);
        }

        @Override
        protected int withstands(int size, int tolerated) {
            return (size - 1) / 2;
        }
    }

    @Nested
    class TheTrimmedMean extends Of {
        TheTrimmedMean() {
            super(new TrimmedMean());
        }
    }

    @Nested
    class TheMedianOfMeans extends Of {
        TheMedianOfMeans() {
            super(new MedianOfMeans());
        }
    }

    @Nested
    class TheWinsorizedMean extends Of {
        TheWinsorizedMean() {
            super(new WinsorizedMean());
        }
    }

    @Nested
    class TheMean extends Of {
        TheMean() {
            super(new Mean());
        }

        @Override
        protected int withstands(int size, int tolerated) {
            return 0;
        }
    }

    @Nested
    class TheMedian extends WithstandingAnyMinority {
        TheMedian() {
            super(new Median());
        }
    }

    @Nested
    class TheHuber extends WithstandingAnyMinority {
        TheHuber() {
            super(new Huber());
        }
    }

    @Nested
    class TheGeometricMedian extends WithstandingAnyMinority {
        TheGeometricMedian() {
            super(new GeometricMedian());
        }
    }
}
