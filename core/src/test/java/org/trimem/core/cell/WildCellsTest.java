package org.trimem.core.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.ModelState;
import org.trimem.core.table.Designs;

class WildCellsTest {
    @Test
    void aFarCellIsHiddenAndARowOfThemIsSpared() {
        double[][] x = Designs.normal(300, 8, 1);
        x[2][10] = 40;
        Arrays.stream(x).forEach(column -> column[20] = -40);

        WildCells cells = Survey.of(Designs.of(x), new BitSet());

        double[] column = cells.hidden().column(2);
        assertThat(IntStream.range(0, 300).filter(i -> Double.isNaN(column[i]))).containsExactly(10);
        assertThat(cells.isSpared(20)).isTrue();
    }

    @Test
    void theChanceOfSoManyIsAboutPoissonsTail() {
        double[][] x = Designs.normal(5, 20, 2);
        x[0][0] = 99;
        x[1][0] = 99;
        ModelState.CellRule rule =
                new ModelState.CellRule(Collections.nCopies(20, -9.0), Collections.nCopies(20, 9.0), 0.01);

        double logTail = WildCells.under(rule, Designs.of(x)).logTail(0, 0.01);

        assertThat(logTail).isCloseTo(Math.log(1 - Math.exp(-0.2) * (1 + 0.2)), within(0.01));
    }
}
