package org.trimem.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderStatisticsTest {
    enum Shape {
        NORMAL,
        SORTED,
        TIED,
        CONSTANT,
        HUGE,
        GEOMETRIC,
        SIGNED_ZEROS
    }

    private static double[] values(Shape shape, int length, Random random) {
        double[] huge = {1e300, -1e300, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        return IntStream.range(0, length)
                .mapToDouble(i -> switch (shape) {
                    case NORMAL -> random.nextGaussian();
                    case SORTED -> i;
                    case TIED -> random.nextInt(4);
                    case CONSTANT -> 7;
                    case HUGE -> i % 7 == 6 ? huge[random.nextInt(huge.length)] : random.nextGaussian();
                    case GEOMETRIC -> Math.scalb(1.0, -random.nextInt(1000));
                    case SIGNED_ZEROS ->
                        random.nextInt(4) == 0 ? random.nextGaussian() : Math.copySign(0, random.nextGaussian());
                })
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void everyRankIsWhatSortingGives(Shape shape) {
        for (int length : new int[] {1, 2, 12, 13, 100, 777}) {
            double[] values = values(shape, length, new Random(length));
            OrderStatistics statistics = new OrderStatistics(values);

            assertThat(IntStream.range(0, length)
                            .mapToDouble(rank -> statistics.select(rank) + 0.0)
                            .toArray())
                    .containsExactly(Arrays.stream(values)
                            .map(value -> value + 0.0)
                            .sorted()
                            .toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void theTrimmedMeanIsTheMeanOfTheSortedMiddle(Shape shape) {
        Random random = new Random(1);
        for (int run = 0; run < 300; run++) {
            int length = 1 + random.nextInt(run % 10 == 0 ? 5000 : 200);
            int dropped = random.nextInt(length / 7, (length + 1) / 2);
            double[] values = values(shape, length, random);
            double expected = Arrays.stream(values)
                    .sorted()
                    .skip(dropped)
                    .limit(length - 2L * dropped)
                    .average()
                    .orElseThrow();

            assertThat(new OrderStatistics(values).trimmedMean(dropped))
                    .isCloseTo(expected, within(1e-12 * (1 + Math.abs(expected))));
        }
    }

    @Test
    void aTieAmongTheLargestGoesToTheEarlierPosition() {
        assertThat(Vectors.largest(new double[] {1, 3, 2, 2, 5, 2}, 3)).containsExactly(1, 2, 4);
    }
}
