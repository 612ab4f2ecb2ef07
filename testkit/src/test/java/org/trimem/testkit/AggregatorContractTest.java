package org.trimem.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.api.spi.MultivariateAggregator;

/** Each test plants one fault, which its clause of the contract must catch. */
class AggregatorContractTest {
    private static double trimmedMean(double[] values, int dropped) {
        Arrays.sort(values);
        return Arrays.stream(values, dropped, values.length - dropped).average().orElseThrow();
    }

    /** The trimmed mean, with its true bounds changed by so much. */
    private record Boastful(int furtherExceedances, double shareOfSensitivity) implements BoundedAggregator {
        @Override
        public double aggregate(double[] values, int tolerated) {
            return trimmedMean(values, tolerated);
        }

        @Override
        public int harmlessExceedances(int size, int tolerated) {
            return tolerated + furtherExceedances;
        }

        @Override
        public double sensitivity(int size, int tolerated) {
            return shareOfSensitivity / (size - 2 * tolerated);
        }
    }

    private static void assertCaught(Aggregator faulty, Consumer<AggregatorContract> clause, String complaint) {
        AggregatorContract contract = new AggregatorContract() {
            @Override
            protected Aggregator aggregator() {
                return faulty;
            }
        };
        assertThatThrownBy(() -> clause.accept(contract))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void catchesAMissingName() {
        assertCaught(AggregatorContractTest::trimmedMean, AggregatorContract::describesItself, "name()");
    }

    @Test
    void catchesAClassThatIsNotDeclaredAsAService() {
        assertCaught(new Boastful(0, 1), AggregatorContract::isFoundByName, "META-INF/services");
    }

    @Test
    void catchesMemoryOfEarlierCalls() {
        AtomicInteger calls = new AtomicInteger();
        assertCaught((values, k) -> values[0] + calls.incrementAndGet(), AggregatorContract::keepsNoState, "state");
    }

    @Test
    void catchesShrinkageTowardsZero() {
        assertCaught((values, k) -> 0.99 * trimmedMean(values, k), AggregatorContract::followsAShift, "shift");
    }

    @Test
    void catchesALopsidedMedian() {
        Aggregator upperMedian = (values, k) -> Arrays.stream(values).sorted().toArray()[values.length / 2];
        assertCaught(upperMedian, AggregatorContract::followsAChangeOfScaleOrSign, "by -1.0");
    }

    @Test
    void catchesTrimmingOneValueTooFew() {
        assertCaught(
                (values, k) -> trimmedMean(values, Math.max(0, k - 1)),
                AggregatorContract::withstandsTheGarbageThatItDeclares,
                "Garbage");
    }

    @Test
    void catchesAMultivariateAggregatorThatIsRobustInOneColumnOnly() {
        MultivariateAggregator partial = (rows, k) -> {
            double[] aggregate = rows[0].clone();
            aggregate[0] =
                    trimmedMean(Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(), k);
            return aggregate;
        };
        assertCaught(partial, AggregatorContract::withstandsTheGarbageThatItDeclares, "rows");
    }

    @Test
    void catchesOneExceedanceTooMany() {
        assertCaught(new Boastful(1, 1), AggregatorContract::harmlessExceedancesAreHarmless, "outside");
    }

    @Test
    void catchesASensitivityOnePercentTooLow() {
        assertCaught(new Boastful(0, 0.99), AggregatorContract::sensitivityBoundsEveryMove, "sensitivity()");
    }
}
