package org.trimem.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.Column;
import org.trimem.numerics.Vectors;

class RowWeightsTest {
    private static RowWeights of(int rows, double unit) {
        return RowWeights.of(
                new Column.Numbers(
                        "w",
                        IntStream.range(0, rows)
                                .mapToDouble(i -> unit * (i % 4))
                                .toArray()),
                new Notes());
    }

    @Test
    void smallWholeWeightsAreRepeats() {
        assertThat(of(4, 1).rows()).containsExactly(1, 2, 2, 3, 3, 3);
        assertThat(of(4, 1).areWhole()).isTrue();
    }

    @Test
    void largeWeightsKeepTheirSumInAViewAboutAsLongAsTheTable() {
        RowWeights large = of(4000, 1e6);

        assertThat(large.rows().length).isBetween(3000, 6000);
        assertThat(Vectors.sum(Vectors.pick(large.remainders(), large.rows()))).isCloseTo(6e9, within(1e-3));
    }
}
