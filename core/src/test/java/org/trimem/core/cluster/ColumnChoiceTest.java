package org.trimem.core.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.trimem.core.em.Prior;
import org.trimem.core.table.Designs;

class ColumnChoiceTest {
    private static final double[][] HALVES = {{1, 1, 0, 0}, {0, 0, 1, 1}};

    @Test
    void aColumnGainsTheLogarithmOfItsRatioOfSumsOfSquares() {
        double[] cells = {-3, -1, 1, 3};

        double gain = new ColumnChoice(Designs.task(Designs.of(cells), 2, 0), HALVES).gain(cells);

        assertThat(gain).isCloseTo(4 * Math.log(20.0 / 4), within(1e-6));
    }

    @Test
    void aColumnThatTellsOnlyBesideAnotherIsKeptAndNoiseIsNot() {
        double[][] x = Designs.normal(400, 3, 1);
        double[][] weights = new double[2][400];
        for (int i = 0; i < 400; i++) {
            weights[i % 2][i] = 1;
            x[1][i] = x[0][i] + 0.1 * x[1][i] + 0.3 * (i % 2);
        }

        assertThat(new ColumnChoice(Designs.task(Designs.of(x), 2, 0), weights).among(new int[] {0, 1, 2}, new int[0]))
                .containsExactly(0, 1);
    }

    @Test
    void anAnchoredRowKeepsItsPriorAndTheOthersShareTheirs() {
        double[][] logs = {{-0.1, Double.NaN, Double.NaN, Double.NaN}, {-2, Double.NaN, Double.NaN, Double.NaN}};

        Prior prior = new Anchored(logs, Prior.free(new double[] {0.5, 0.5}), new double[2]).maximise(HALVES);

        assertThat(prior.of(1, 0)).isEqualTo(-2);
        assertThat(prior.of(1, 3)).isCloseTo(Math.log(2 / 3.0), within(1e-8));
        assertThat(prior.shares()).containsExactly(new double[] {0.5, 0.5}, within(1e-8));
    }
}
