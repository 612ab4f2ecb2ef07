package org.trimem.core.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.api.ModelState;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.Designs;
import org.trimem.core.table.Notes;

class PreparationTest {
    private static Prepared prepare(double[][] columns) {
        return new Preparation((row, at) -> row.cells(), 0.25, false, Repertoire.WHOLE)
                .prepare(Designs.of(columns), new Notes());
    }

    @Test
    void rowsOfNoiseAreScreenedOutAndDoNotSetTheScale() {
        double[][] x = Designs.normal(500, 30, 1);
        for (double[] column : x) {
            Arrays.setAll(column, i -> 7 + (i < 50 ? 40 : 2) * column[i]);
        }

        Prepared table = prepare(x);

        assertThat(IntStream.range(0, table.screened().rows())
                        .map(table.screened()::tableRow)
                        .toArray())
                .containsExactly(IntStream.range(50, 500).toArray());
        assertThat(table.design().units().columns()).allSatisfy(column -> {
            assertThat(column.centre()).isCloseTo(7, within(0.4));
            assertThat(column.scale()).isCloseTo(2, within(0.3));
        });
        assertThat(table.trimLeft(0.25)).isCloseTo(75 / 450.0, within(1e-12));
    }

    @Test
    void infiniteCellsAreNotMistakenForAConstant() {
        double[][] x = Designs.normal(100, 3, 3);
        Arrays.fill(x[0], 0, 40, Double.NEGATIVE_INFINITY);
        Arrays.fill(x[1], 4);
        Notes notes = new Notes();

        Scaling.byQuantiles(Designs.of(x), false, 0.25, notes);

        assertThat(notes.sentences())
                .containsExactly(
                        "Left out 1 column with no variation: \"x1\".",
                        "Left out 1 column with too many infinite cells: \"x0\".");
        assertThatThrownBy(() -> Scaling.byQuantiles(Designs.withResponse(x[0], x[2]), true, 0.25, notes))
                .hasMessageContaining("response \"y\" are infinite");
    }

    @Test
    void farRowsThatLieTogetherAreLeftToTheEstimator() {
        double[][] x = Designs.normal(500, 30, 2);
        for (double[] column : x) {
            Arrays.setAll(column, i -> column[i] + (i < 50 ? 6 : 0));
        }

        assertThat(prepare(x).screened().rows()).isEqualTo(500);
    }

    @Test
    void aSizeIsTheCubeRootOfTheMeanSquareOfTheCellsThatARowHas() {
        RowSizes sizes = RowSizes.of(Designs.of(new double[] {4, 8}, new double[] {0, Double.NaN}), new BitSet());

        assertThat(sizes.excess(new ModelState.OutlierRule(0, 1, 2, 5, List.of())))
                .containsExactly(new double[] {(2 - 1) / 2.0, (4 - 1) / 2.0}, within(1e-12));
    }
}
