package org.trimem.aggregators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class PaperAggregatorsTest {
    @Test
    void trimmedMeanIgnoresOneHugeValue() {
        assertThat(new TrimmedMean().aggregate(new double[] {4, 1e300, 1, 2, -5}, 1))
                .isEqualTo(7.0 / 3);
    }

    @Test
    void medianOfMeansDealsTheRowsIntoBlocksInTurn() {
        // The blocks are {1, 3, 8}, {100, 200} and {5, 7}.
        assertThat(new MedianOfMeans().aggregate(new double[] {1, 100, 5, 3, 200, 7, 8}, 1))
                .isEqualTo(6);
    }

    @Test
    void medianOfMeansWithOneBlockIsTheMean() {
        assertThat(new MedianOfMeans().configure(Map.of("blocks", "1")).aggregate(new double[] {1, 2, 9}, 1))
                .isEqualTo(4);
    }

    @Test
    void meanToleratesNothing() {
        assertThat(new Mean().aggregate(new double[] {0, 0, 300}, 1)).isEqualTo(100);
    }
}
