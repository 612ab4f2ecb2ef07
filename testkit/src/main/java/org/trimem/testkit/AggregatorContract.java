package org.trimem.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Aggregator;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.api.spi.MultivariateAggregator;

/**
 * The tests that every aggregator should pass: it describes itself, is found by name, keeps no state, follows a shift or
 * a scaling of its values, withstands as much garbage as it declares, and offers only true bounds. A {@link
 * MultivariateAggregator} is tried on whole rows too.
 *
 * <pre>{@code
 * class MidhingeTest extends AggregatorContract {
 *     protected Aggregator aggregator() {
 *         return new Midhinge();
 *     }
 * }
 * }</pre>
 */
public abstract class AggregatorContract {
    /** Leaves room for an iterative method, on values of about 1. */
    private static final double PRECISION = 1e-6;
    /** Bounds are proofs, so only rounding may pass them. */
    private static final double ROUNDING = 1e-11;
    /** Far beyond every good value, and far short of any share of the garbage. */
    private static final double BROKEN = 1e4;

    private static final double[] GARBAGE = {1e9, -1e300, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};

    /** For subclasses. */
    protected AggregatorContract() {}

    /** The aggregator to test. */
    protected abstract Aggregator aggregator();

    /**
     * Declares the breakdown point: how many of {@code size} values may be garbage without carrying the aggregate away.
     * By default it is as many as the aggregator is asked to tolerate. The median declares {@code (size - 1) / 2}, and
     * the mean 0.
     */
    protected int withstands(int size, int tolerated) {
        return tolerated;
    }

    @Test
    final void describesItself() {
        Manners.assertDescribesItself(aggregator());
    }

    @Test
    final void isFoundByName() {
        Manners.assertInstalled(aggregator(), Aggregator.class);
    }

    @Test
    final void keepsNoState() {
        Aggregator shared = aggregator();
        Manners.assertKeepsNoState(samples(), sample -> sample.aggregate(shared));
    }

    @Test
    final void followsAShift() {
        Aggregator aggregator = aggregator();
        for (Sample sample : samples()) {
            double[] expected = sample.aggregate(aggregator);
            Arrays.setAll(expected, column -> expected[column] + 7 - 5 * column);
            Sample shifted = sample.map((row, column, value) -> value + 7 - 5 * column);
            assertArrayEquals(expected, shifted.aggregate(aggregator), PRECISION, "After a shift of " + sample);
        }
    }

    @Test
    final void followsAChangeOfScaleOrSign() {
        Aggregator aggregator = aggregator();
        for (Sample sample : samples()) {
            for (double factor : new double[] {-1, 1e-8, 3, 1e8}) {
                double[] scaled =
                        sample.map((row, column, value) -> factor * value).aggregate(aggregator);
                assertArrayEquals(
                        sample.aggregate(aggregator),
                        Arrays.stream(scaled).map(value -> value / factor).toArray(),
                        PRECISION,
                        "After scaling " + sample + " by " + factor + " and back");
            }
        }
    }

    @Test
    final void withstandsTheGarbageThatItDeclares() {
        Aggregator aggregator = aggregator();
        for (Sample sample : samples()) {
            int count = withstands(sample.size(), sample.tolerated());
            for (Set<Integer> bad : placements(count, sample.size())) {
                Stream<Sample> oneSided =
                        Arrays.stream(GARBAGE).mapToObj(garbage -> sample.replace(bad::contains, garbage));
                Sample mixed =
                        sample.map((row, column, value) -> bad.contains(row) ? GARBAGE[row % GARBAGE.length] : value);
                Stream.concat(oneSided, Stream.of(mixed))
                        .map(spoiled -> spoiled.aggregate(aggregator))
                        .forEach(aggregate -> assertTrue(
                                Arrays.stream(aggregate).allMatch(value -> Math.abs(value) < BROKEN),
                                () -> "Garbage in " + count + " of " + sample + " gave " + Arrays.toString(aggregate)));
            }
        }
    }

    @Test
    final void harmlessExceedancesAreHarmless() {
        BoundedAggregator aggregator = bounded();
        for (Sample sample : Sample.ofWidth(1)) {
            int count = aggregator.harmlessExceedances(sample.size(), sample.tolerated());
            for (Set<Integer> beyond : placements(count, sample.size())) {
                for (int sign : new int[] {1, -1}) {
                    Sample inside = sample.map((row, column, value) -> Math.tanh(value));
                    Sample onTheLimit = sample.replace(row -> true, sign);
                    for (Sample others : List.of(inside, onTheLimit)) {
                        double aggregate =
                                others.replace(beyond::contains, sign * 1e9).aggregate(aggregator)[0];
                        assertTrue(
                                Math.abs(aggregate) <= 1 + ROUNDING,
                                () -> "Only " + count + " of " + sample + " lie outside ±1, yet they gave "
                                        + aggregate);
                    }
                }
            }
        }
    }

    @Test
    final void harmlessExceedancesAreIgnoredIfThatIsPromised() {
        BoundedAggregator aggregator = bounded();
        assumeTrue(aggregator.ignoresHarmlessExceedances(), "It does not promise to ignore them");
        for (Sample sample : Sample.ofWidth(1)) {
            Sample inside = sample.map((row, column, value) -> Math.tanh(value));
            for (Set<Integer> beyond :
                    placements(aggregator.harmlessExceedances(sample.size(), sample.tolerated()), sample.size())) {
                for (int sign : new int[] {1, -1}) {
                    assertEquals(
                            inside.replace(beyond::contains, sign).aggregate(aggregator)[0],
                            inside.replace(beyond::contains, sign * 1e9).aggregate(aggregator)[0],
                            ROUNDING,
                            () -> "Cutting the harmless exceedances of " + sample + " back to ±1 moved the aggregate");
                }
            }
        }
    }

    /** Any move is a series of moves of single values, so those are enough to try. */
    @Test
    final void sensitivityBoundsEveryMove() {
        BoundedAggregator aggregator = bounded();
        for (Sample sample : Sample.ofWidth(1)) {
            double sensitivity = aggregator.sensitivity(sample.size(), sample.tolerated());
            double before = aggregator.aggregate(sample.values(), sample.tolerated());
            for (int row = 0; row < sample.size(); row++) {
                for (double move : new double[] {1e-3, -1e-3, 10, -10}) {
                    double[] moved = sample.values();
                    moved[row] += move;
                    double change = Math.abs(aggregator.aggregate(moved, sample.tolerated()) - before);
                    assertTrue(
                            change <= sensitivity * Math.abs(move) + ROUNDING,
                            () -> "Moving one of " + sample + " by " + move + " moved the aggregate by " + change
                                    + ", but sensitivity() is " + sensitivity);
                }
            }
        }
    }

    private BoundedAggregator bounded() {
        return aggregator() instanceof BoundedAggregator bounded ? bounded : abort("It offers no bounds");
    }

    private List<Sample> samples() {
        return (aggregator() instanceof MultivariateAggregator ? Stream.of(1, 3) : Stream.of(1))
                .flatMap(width -> Sample.ofWidth(width).stream())
                .toList();
    }

    /** That many rows in a run, evenly spread, and at random: a method of blocks is weakest against one of these. */
    private static List<Set<Integer>> placements(int count, int size) {
        int chosen = Math.min(count, size);
        return Stream.of(
                        IntStream.range(0, chosen),
                        IntStream.range(0, chosen).map(i -> i * size / chosen),
                        new Random(size).ints(0, size).distinct().limit(chosen))
                .map(rows -> rows.boxed().collect(Collectors.toSet()))
                .toList();
    }
}
