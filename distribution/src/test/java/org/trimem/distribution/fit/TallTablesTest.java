package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Trimem;

class TallTablesTest {
    /** Two blocks. */
    private static final int ROWS = 60_000;

    @Test
    void groupsTooFaintForAThousandRowsAreFoundFromAll() {
        // Each group's direction has about the variance that noise reaches by chance in a thousand rows.
        Planted table = Planted.of(
                1500,
                Planted.markers(20, 0.8),
                IntStream.range(0, 10).map(k -> 400).toArray());
        FittedModel fit = Trimem.model("gmm").fit(table.data());

        assertThat(fit.components()).hasSize(10);
        assertThat(table.pairsRight(fit)).isGreaterThan(0.97);
    }

    @Test
    void aLineFromBlocksIsThatOfAllTheRows() {
        Dataset data =
                Samples.small("missing").rows(ROWS).columns(3).holes(0).run().data();
        FittedModel blocks = Trimem.model("missing").fit(data);
        FittedModel whole = Trimem.model("missing").trim(0).fit(data);
        double error = 0.3 / Math.sqrt(ROWS);

        whole.components().get(0).coefficients().forEach((column, slope) -> {
            assertThat(blocks.components().get(0).coefficients().get(column)).isCloseTo(slope, within(error / 5));
            assertThat(blocks.result()
                            .uncertainty()
                            .standardErrors()
                            .get(0)
                            .coefficients()
                            .get(column))
                    .isCloseTo(error, within(error / 20));
        });
        assertThat(blocks.selected()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor"})
    void blocksAreMatchedByTheirComponentsAndEveryRowIsJudged(String model) {
        Simulated table = Samples.small(model)
                .rows(ROWS)
                .columns(6)
                .corrupt(Corruption.NOISE, 0.01)
                .run();
        FittedModel fit = Samples.told(model).fit(table.data());

        assertThat(table.error(fit.components())).isLessThan(0.008);
        assertThat(new HashSet<>(fit.outliers())).containsAll(table.badRows()).hasSizeLessThan(ROWS / 90);
    }
}
