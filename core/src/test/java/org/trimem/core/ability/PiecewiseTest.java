package org.trimem.core.ability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;

class PiecewiseTest {
    @Test
    void thePiecesHoldEachRowOnceAndInOrder() {
        double[] cells =
                IntStream.range(0, 2 * Piecewise.ROWS + 7).asDoubleStream().toArray();

        List<double[]> pieces = Piecewise.map(Designs.of(cells), piece -> piece.column(0));

        assertThat(pieces).hasSize(3);
        assertThat(Piecewise.join(pieces.stream())).isEqualTo(cells);
    }
}
