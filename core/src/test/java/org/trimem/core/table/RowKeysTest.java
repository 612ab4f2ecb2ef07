package org.trimem.core.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RowKeysTest {
    @Test
    void aSampleOfAlternatingRowsHasBothKindsAlike() {
        double[] cells = Designs.normal(4000, 1, 1)[0];

        long odd = Arrays.stream(Designs.of(cells).sampledRows(2000))
                .filter(i -> i % 2 == 1)
                .count();

        // Four standard errors of the hypergeometric count.
        assertThat((double) odd).isCloseTo(1000, within(64.0));
    }

    @Test
    void aSampleHasTheSameRowsInAnyOrder() {
        double[] cells = Designs.normal(300, 1, 2)[0];
        double[] reversed =
                IntStream.range(0, 300).mapToDouble(i -> cells[299 - i]).toArray();

        assertThat(Designs.of(reversed).sample(40).column(0))
                .containsExactly(Designs.of(cells).sample(40).column(0));
    }

    @Test
    void rowsWithTheSameCellsInOtherColumnsDiffer() {
        TableDesign design =
                Designs.of(new double[] {1, 0, 0, 1}, new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0});

        assertThat(design.differentRows(10)).isEqualTo(3);
    }
}
