package org.trimem.aggregators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HuberTest {
    private static final double MAD_TO_SIGMA = 1.482602218505602;

    @Test
    void aWildValuePullsByTheClippingRadius() {
        // The median is 1 and the median deviation 1; the four others share the pull.
        double expected = (0 + 0 + 1 + 2 + 1.345 * MAD_TO_SIGMA) / 4;

        assertThat(new Huber().aggregate(new double[] {0, 0, 1, 2, 1e300}, 0)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.3, 1.345, 100})
    void clippedDeviationsOfSkewedValuesSumToZero(double clip) {
        Random random = new Random(1);
        double[] values = DoubleStream.generate(() -> Math.exp(2 * random.nextGaussian()))
                .limit(101)
                .sorted()
                .toArray();
        double[] distances = Arrays.stream(values)
                .map(v -> Math.abs(v - values[50]))
                .sorted()
                .toArray();
        double radius = clip * MAD_TO_SIGMA * distances[50];

        double location =
                new Huber().configure(Map.of("clip", Double.toString(clip))).aggregate(values.clone(), 0);

        assertThat(Arrays.stream(values)
                        .map(v -> Math.max(-radius, Math.min(radius, v - location)))
                        .sum())
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void isTheCommonValueWhenMostAreEqual() {
        assertThat(new Huber().aggregate(new double[] {7, 7, 7, 8, 90}, 1)).isEqualTo(7);
    }
}
