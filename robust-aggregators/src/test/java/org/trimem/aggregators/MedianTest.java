package org.trimem.aggregators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MedianTest {
    @Test
    void isTheMiddleOfAnOddCount() {
        assertThat(new Median().aggregate(new double[] {9, -4, 1e300, 2, 3}, 0)).isEqualTo(3);
    }

    @Test
    void isHalfwayBetweenTheMiddleTwoOfAnEvenCount() {
        assertThat(new Median().aggregate(new double[] {9, -4, 2, 3}, 1)).isEqualTo(2.5);
    }
}
