package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;

class RareClustersTest {
    private static final Trimem GMM = Trimem.model("gmm");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTypeOfTwoRowsInAHundredIsFoundBesideLargeOnes(boolean told) {
        Planted table = Planted.of(120, Planted.markers(10, 4), 500, 480, 20);

        FittedModel fit = (told ? GMM.components(3) : GMM).fit(table.data());

        assertThat(fit.components()).hasSize(3);
        assertThat(table.pairsRight(fit)).isEqualTo(1);
        assertThat(fit.outliers()).hasSizeLessThan(3);
    }

    @Test
    void theOneGeneThatMarksARareSubtypeIsNotErasedAsWildCells() {
        Planted table = Planted.of(
                120,
                (group, column, random) -> random.nextGaussian()
                        + (column < 10 && group == 0 ? 4 : 0)
                        + (column == 50 && group == 2 ? 15 : 0),
                500,
                470,
                30);

        FittedModel fit = GMM.fit(table.data());

        assertThat(fit.selected()).contains("x51");
        assertThat(table.pairsRight(fit)).isGreaterThan(0.999);
        assertThat(fit.predict(table.data()).rows().subList(970, 1000)).allMatch(row -> row.wildCells() == 0);
    }

    @Test
    void twoLargeClustersKeepThePlacesThatTheUserFixed() {
        Planted table = Planted.of(120, Planted.markers(10, 4), 500, 480, 20);

        List<Integer> labels = Samples.labels(GMM.components(2).fit(table.data()), table.data());

        assertThat(labels.subList(0, 500)).containsOnly(labels.get(0)).doesNotContain(labels.get(500));
        assertThat(labels.subList(500, 980)).containsOnly(labels.get(500));
    }

    @Test
    void aRangeGivesItsPlacesToTheLargeClustersFirst() {
        Planted table = Planted.of(120, Planted.markers(10, 4), 500, 480, 20);

        List<Integer> labels = Samples.labels(GMM.components(1, 2).fit(table.data()), table.data());

        assertThat(labels.subList(0, 500)).doesNotContain(labels.get(500));
    }

    @Test
    void theGapsBetweenWholeNumbersMakeNoClusters() {
        Planted table =
                Planted.of(6, (group, column, random) -> Math.rint(random.nextGaussian(50, 2 + 2 * column)), 2000);

        assertThat(GMM.fit(table.data()).components()).hasSize(1);
    }

    @Test
    void manyWildCellsInTheColumnsThatMatterTakeNoClustersPlace() {
        Simulated table = Simulation.of("gmm")
                .realistic()
                .rows(600)
                .columns(300)
                .sparsity(6)
                .components(3)
                .corrupt(Corruption.CELL, 0.2)
                .seed(3)
                .run();

        assertThat(table.error(GMM.components(3).fit(table.data()).components()))
                .isLessThan(0.3);
    }
}
