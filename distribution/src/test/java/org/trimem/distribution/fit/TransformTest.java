package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;

class TransformTest {
    private static final Trimem GMM = Trimem.model("gmm");

    /** Log-normal, with medians from 1 to e⁶. */
    private static final Planted INTENSITIES = Planted.of(
            150,
            (group, column, random) ->
                    Math.exp(column % 7 + Planted.markers(15, 2).cell(group, column, random)),
            90,
            60);

    /** Counts, in which every other row is five times as deep. */
    private static final Planted COUNTS = Planted.of(
                    150,
                    (group, column, random) ->
                            Math.exp(column % 4 + 0.5 * Planted.markers(15, 3).cell(group, column, random)),
                    90,
                    60)
            .mapped((i, row) -> Arrays.stream(row)
                    .map(cell -> Math.floor(cell * (i % 2 == 0 ? 1 : 5)))
                    .toArray());

    @Test
    void skewedCellsGetALogarithmAndTheMeansAreMappedBack() {
        FittedModel fit = GMM.fit(INTENSITIES.data());
        assertThat(INTENSITIES.pairsRight(fit)).isEqualTo(1);
        assertThat(notes(fit)).contains("are skewed");
        assertThat(fit.components().get(0).means().get("x7")).isCloseTo(Math.exp(8), within(Math.exp(8) / 4));
        assertThat(notes(GMM.transform("none").fit(INTENSITIES.data()))).doesNotContain("logarithm");
        assertThat(notes(GMM.trim(0).components(2).fit(INTENSITIES.data()))).doesNotContain("logarithm");
    }

    @Test
    void depthIsNotTakenForClustersEvenWithRowsOfNoise() {
        Random random = new Random(4);
        Planted spoiled = COUNTS.mapped((i, row) -> i % 10 == 0
                ? Arrays.stream(row)
                        .map(cell -> cell + 500 * random.nextGaussian())
                        .toArray()
                : row);
        FittedModel fit = GMM.fit(spoiled.data());
        assertThat(notes(fit)).contains("are counts");
        assertThat(COUNTS.pairsRight(fit)).isEqualTo(1);
        assertThat(fit.outliers()).contains(1, 11, 21, 141);
    }

    @Test
    void aSavedModelBringsNewRowsToItsDepth(@TempDir Path folder) {
        FittedModel fit = ClustersTest.reopened(GMM.fit(COUNTS.data()), folder);
        Planted deeper = COUNTS.mapped(
                (i, row) -> Arrays.stream(row).map(cell -> 8 * cell).toArray());
        assertThat(fit.predict(deeper.data()).rows())
                .isEqualTo(fit.predict(COUNTS.data()).rows());
        assertThat(ModelFiles.toJson(fit.result())).contains("\"format\": 4");
    }

    @Test
    void zerosNegativeCellsAndHolesInNewRowsAreTaken() {
        FittedModel fit = GMM.fit(COUNTS.data());
        Planted odd = COUNTS.mapped((i, row) -> IntStream.range(0, row.length)
                .mapToDouble(j -> j == 0 ? 0 : j == 16 ? -2 : j % 5 == 2 ? Double.NaN : row[j])
                .toArray());
        assertThat(odd.pairsRight(fit)).isEqualTo(1);
        assertThat(fit.predict(Dataset.ofRows(new double[1][150])).rows().get(0).outlierScore())
                .isFinite();
    }

    @Test
    void theSelectedColumnsAlonePredictWithANoteOnDepth() {
        FittedModel fit = GMM.fit(COUNTS.data());
        Dataset few = Dataset.of(COUNTS.data().columns().stream()
                .filter(column -> fit.selected().contains(column.name()))
                .toList());
        assertThat(Samples.labels(fit, few)).isEqualTo(Samples.labels(fit, COUNTS.data()));
        assertThat(fit.predict(few).notes()).anyMatch(note -> note.contains("depths"));
    }

    @Test
    void aModelThatTakesNoTransformRefusesOne() {
        assertThatThrownBy(() -> Trimem.model("missing").transform("log").check())
                .hasMessageContaining("as they are");
        assertThatThrownBy(() -> GMM.transform("sqrt")).hasMessageContaining("auto, none, log or counts");
    }

    private static String notes(FittedModel fit) {
        return String.join(" ", fit.result().diagnostics().notes());
    }

    @Test
    void groupsOfDeepCountsAreFoundThoughTheirTotalsDiffer() {
        Random random = new Random(2);
        double[] levels = random.doubles(150, 3, 6).toArray();
        levels[0] = 8;
        Dataset data = Dataset.ofRows(IntStream.range(0, 60)
                .mapToObj(i -> {
                    double depth = 0.2 * random.nextGaussian();
                    return IntStream.range(0, levels.length)
                            .mapToDouble(j -> Math.rint(Math.exp(levels[j]
                                    + depth
                                    + (j < 16 && i % 2 == 0 ? 1.4 - 2.8 * (j % 2) : 0)
                                    + 0.3 * random.nextGaussian())))
                            .toArray();
                })
                .toArray(double[][]::new));

        List<Integer> labels = Samples.labels(Trimem.model("gmm").fit(data), data);

        assertThat(labels.subList(0, 2)).doesNotHaveDuplicates();
        assertThat(labels.subList(2, 60)).isEqualTo(labels.subList(0, 58));
    }
}
