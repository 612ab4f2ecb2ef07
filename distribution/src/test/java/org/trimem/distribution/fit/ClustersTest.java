package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.RowResult;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;

class ClustersTest {
    private static final Trimem GMM = Trimem.model("gmm");

    @Test
    void aThirdPartysMixtureGetsItsNumberItsColumnsItsFlagsAndItsErrors() {
        Simulated table = Samples.small("gmm")
                .rows(600)
                .columns(200)
                .components(3)
                .corrupt(Corruption.NOISE, 0.1)
                .run();
        FittedModel fit = Trimem.model(new LaplaceClusters()).fit(table.data());
        assertThat(fit.components()).hasSize(3);
        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(table.selected());
        assertThat(table.error(fit.components())).isLessThan(0.15);
        assertThat(fit.outliers())
                .containsAll(table.badRows())
                .hasSizeLessThan(table.badRows().size() + 5);
        // A mean of about 180 rows with a deviation of 0.3.
        assertThat(fit.result().uncertainty().standardErrors().get(0).means().values())
                .allSatisfy(error -> assertThat(error).isCloseTo(0.3 / Math.sqrt(180), within(0.006)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void anAggregatorOfZerosSelectsNoColumn(int components) {
        Trimem blind = GMM.aggregator((values, tolerated) -> 0);
        assertThat((components == 0 ? blind : blind.components(components))
                        .fit(Samples.small("gmm").run().data())
                        .selected())
                .isEmpty();
    }

    @Test
    void twentyClustersAreFoundUnaskedWithMarkersForEach() {
        Planted table = Planted.of(
                300, Planted.markers(12, 3), IntStream.range(0, 20).map(k -> 40).toArray());
        FittedModel fit = GMM.fit(table.data());
        assertThat(fit.components()).hasSize(20);
        assertThat(fit.selected()).hasSizeBetween(220, 240);
        assertThat(table.pairsRight(fit)).isEqualTo(1);
    }

    @Test
    void clustersOfTheirOwnShapesGetCovariancesOfTheirOwn(@TempDir Path folder) {
        Planted table = Planted.of(
                3, (group, column, random) -> 4 * group + (group == 0 ? 0.3 : 2) * random.nextGaussian(), 200, 150);
        FittedModel fit = GMM.fit(table.data());
        assertThat(deviation(fit, 0)).isCloseTo(0.3, within(0.2));
        assertThat(deviation(fit, 1)).isCloseTo(2, within(0.3));
        assertThat(fit.result().diagnostics().notes()).anyMatch(note -> note.contains("covariance of its own"));
        FittedModel shared = GMM.components(2).covariance("shared").fit(table.data());
        assertThat(deviation(shared, 0)).isEqualTo(deviation(shared, 1));
        assertThat(reopened(fit, folder).predict(table.data()).rows())
                .isEqualTo(fit.predict(table.data()).rows());
    }

    @Test
    void heavyTailsAreNoOutliers() {
        Random random = new Random(2);
        Planted table = Planted.of(10, (group, column, draw) -> draw.nextGaussian(), 300, 300)
                .mapped((i, row) -> {
                    double scale = Math.sqrt(5
                            / DoubleStream.generate(random::nextGaussian)
                                    .limit(5)
                                    .map(z -> z * z)
                                    .sum());
                    return Arrays.stream(row)
                            .map(cell -> scale * cell + (i < 300 ? 0 : 4))
                            .toArray();
                });
        FittedModel fit = GMM.fit(table.data());
        assertThat(fit.components()).hasSize(2);
        assertThat(fit.result().diagnostics().notes()).anyMatch(note -> note.contains("Student with 5"));
        assertThat(fit.outliers().size())
                .isLessThan(GMM.components(2)
                        .tails("normal")
                        .fit(table.data())
                        .outliers()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void aSmallClassIsAClusterEvenIfItIsFarAndDiffuse(int components) {
        Planted table =
                Planted.of(150, (group, column, random) -> group * 3 + (1 + group) * random.nextGaussian(), 72, 12);
        FittedModel fit = (components == 0 ? GMM : GMM.components(components)).fit(table.data());
        assertThat(table.pairsRight(fit)).isEqualTo(1);
        assertThat(fit.outliers()).isEmpty();
    }

    @Test
    void aHandfulOfStraysTakesNoClustersPlace() {
        Planted table = Planted.of(200, Planted.markers(10, 2.5), 40, 40);
        Planted strayed = table.mapped((i, row) -> i < 3
                ? IntStream.range(0, row.length)
                        .mapToDouble(j -> row[j] + (j >= 100 ? 2.5 : 0))
                        .toArray()
                : row);
        assertThat(table.pairsRight(GMM.components(2).fit(strayed.data()))).isEqualTo(1);
    }

    @Test
    void aRowOfARareClusterScoresHigher() {
        Planted table = Planted.of(6, Planted.markers(3, 5), 570, 30);
        List<RowResult> rows =
                GMM.components(2).fit(table.data()).predict(table.data()).rows();
        // The rare rows are the rarest twentieth, so their scores begin near −log₁₀ 0.1.
        assertThat(rows.subList(570, 600)).allMatch(row -> row.outlierScore() > 0.9);
        assertThat(rows.stream().filter(RowResult::outlier)).hasSizeLessThan(3);
    }

    @Test
    void theOrderOfTheRowsDoesNotMatterEvenWhereTheClustersAreInDoubt() {
        Planted table = Planted.of(120, Planted.markers(15, 0.7), 500, 400, 300);
        Planted reversed = table.mapped((i, row) -> table.cells()[1199 - i]);
        assertThat(Samples.labels(GMM.components(5).seed(7).fit(reversed.data()), table.data()))
                .isEqualTo(Samples.labels(GMM.components(5).seed(7).fit(table.data()), table.data()));
    }

    @Test
    void clustersThatOneCloudExplainsAsWellAreCalledWeak() {
        Planted cloud = Planted.of(6, Planted.markers(1, 0), 200);
        assertThat(GMM.components(3).fit(cloud.data()).result().diagnostics().warnings())
                .anyMatch(warning -> warning.contains("evidence for 3 clusters is weak"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"skewed", "flat", "answers"})
    void unrelatedColumnsOfAnyShapeGiveOneCluster(String shape) {
        Planted noise = Planted.of(
                20,
                (group, column, random) -> switch (shape) {
                    case "skewed" -> Math.exp(random.nextGaussian());
                    case "flat" -> random.nextDouble();
                    default -> random.nextInt(2);
                },
                300);
        assertThat(GMM.fit(noise.data()).selected()).isEmpty();
    }

    @Test
    void clustersBehindAStrongerFactorAreFound() {
        Random random = new Random(3);
        Planted table = Planted.of(8, Planted.markers(2, 4), 100, 100).mapped((i, row) -> {
            double size = 10 * random.nextGaussian();
            return Arrays.stream(row).map(cell -> cell + size).toArray();
        });
        assertThat(table.pairsRight(GMM.fit(table.data()))).isGreaterThan(0.97);
    }

    private static double deviation(FittedModel fit, int cluster) {
        return fit.components().get(cluster).vectors().get("deviations").get("x1");
    }

    static FittedModel reopened(FittedModel fit, Path folder) {
        ModelFiles.write(fit.result(), folder.resolve("model.json"));
        return Plugins.installed().restore(ModelFiles.read(folder.resolve("model.json")));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void shiftedRowsOfEveryClusterAreFlaggedUnderAFixedNumber(int components) {
        Simulated table = Simulation.of("gmm")
                .rows(600)
                .columns(300)
                .sparsity(5)
                .signal(1.5)
                .components(components)
                .corrupt(Corruption.SHIFT, 0.1)
                .run();
        FittedModel fit = GMM.components(components).fit(table.data());

        assertThat(fit.outliers())
                .containsAll(table.badRows())
                .hasSizeLessThan(table.badRows().size() + 5);
        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(table.selected());
    }
}
