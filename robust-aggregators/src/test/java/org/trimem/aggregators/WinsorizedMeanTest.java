package org.trimem.aggregators;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WinsorizedMeanTest {
    @Test
    void countsEachExtremeAsItsNearestNeighbour() {
        double[] values = {Double.POSITIVE_INFINITY, 1, 8, -1e300, 2};

        assertThat(new WinsorizedMean().aggregate(values, 1)).isEqualTo((8 + 1 + 8 + 1 + 2) / 5.0);
    }

    @Test
    void isTheMeanWhenNothingIsTolerated() {
        assertThat(new WinsorizedMean().aggregate(new double[] {1, 2, 9}, 0)).isEqualTo(4);
    }
}
