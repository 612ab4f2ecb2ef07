package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

class SparseTablesTest {
    private static final Trimem GMM = Trimem.model("gmm");

    /** Nine tenths zeros. Each group has 20 genes of its own, and some rows are three times as deep as others. */
    private static Planted counts(double marked, int... sizes) {
        Random random = new Random(2);
        return Planted.of(
                        200,
                        (group, column, draw) -> (column / 20 == group ? marked : 0.04) * (1 + column % 3) / 2,
                        sizes)
                .mapped((i, means) -> Arrays.stream(means)
                        .map(mean -> count(mean * (1 + i % 3), random))
                        .toArray());
    }

    /** Geometric, so more spread than Poisson's. */
    private static double count(double mean, Random random) {
        return Math.floor(Math.log(random.nextDouble()) / Math.log(mean / (1 + mean)));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 800})
    void countsGiveTheSameClustersSparseAndDenseOnAnyThreads(int each) {
        Planted table = counts(0.7, each, each, each);
        Dataset sparse = sparse(table.data());
        FittedModel fit = GMM.threads(2).fit(sparse);
        FittedModel dense = GMM.threads(1).fit(table.data());

        assertThat(sparse.columns()).allMatch(column -> ((Column.Numbers) column).isSparse());
        assertThat(fit.result().diagnostics().notes()).anyMatch(note -> note.contains("are counts"));
        assertThat(fit.components()).hasSize(3).isEqualTo(dense.components());
        assertThat(fit.predict(sparse).rows())
                .isEqualTo(dense.predict(table.data()).rows());
        assertThat(table.pairsRight(fit)).isGreaterThan(0.95);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "own"})
    void noClusterClaimsEveryRowOfZerosByItsCovariance(String covariance) {
        Planted table = counts(0.3, IntStream.range(0, 8).map(k -> 200).toArray());

        assertThat(table.pairsRight(GMM.components(8).covariance(covariance).fit(table.data())))
                .isGreaterThan(0.96);
    }

    @Test
    void studentClustersOfTiedCellsWithGapsRaiseTheirObjectiveAndAreSavedWithTheirRounding(@TempDir Path folder) {
        Random random = new Random(5);
        Planted table = counts(0.7, 100, 100, 100)
                .mapped((i, row) -> Arrays.stream(row)
                        .map(cell -> random.nextDouble() < 0.05 ? Double.NaN : cell)
                        .toArray());

        FittedModel fit = GMM.components(3).covariance("own").tails("heavy").fit(table.data());

        assertThat(table.pairsRight(fit)).isGreaterThan(0.95);
        assertThat(fit.result().diagnostics().objective()).hasSizeGreaterThan(1).isSorted();
        SavedAndLoaded.assertUnchanged(fit, 5, table.data(), folder);
    }

    @Test
    void aRowsScoreDoesNotDependOnOtherRowsWhoseZerosLieFarOut() {
        Planted table = Planted.of(6, Planted.markers(3, 4), 100, 100).mapped((i, row) -> withLast(row, 1e9 + row[5]));
        FittedModel fit = GMM.wildCells("keep").fit(table.data());
        Planted mostlyZero = table.mapped((i, row) -> i < 3 ? row : withLast(row, 0));

        assertThat(fit.predict(mostlyZero.data()).rows().subList(0, 3))
                .isEqualTo(fit.predict(table.data()).rows().subList(0, 3));
    }

    private static double[] withLast(double[] row, double cell) {
        double[] changed = row.clone();
        changed[row.length - 1] = cell;
        return changed;
    }

    @Test
    void aRegressionIsTheSameSparseAndDense() {
        Random random = new Random(3);
        double[][] x = counts(0.7, 150, 150).cells();
        Dataset data = Dataset.ofRows(
                x,
                Arrays.stream(x)
                        .mapToDouble(row -> 2 * row[1] - row[22] + 0.3 * random.nextGaussian())
                        .toArray());
        FittedModel fit = Trimem.model("missing").fit(sparse(data));

        assertThat(fit.selected()).startsWith("x2", "x23");
        assertThat(fit.components()).isEqualTo(Trimem.model("missing").fit(data).components());
    }

    private static Dataset sparse(Dataset dense) {
        Dataset table = dense;
        for (Column column : dense.columns()) {
            double[] cells = ((Column.Numbers) column).toArray();
            int[] rows =
                    IntStream.range(0, cells.length).filter(i -> cells[i] != 0).toArray();
            table = Samples.with(
                    table,
                    Column.Numbers.sparse(
                            column.name(),
                            cells.length,
                            rows,
                            Arrays.stream(rows).mapToDouble(i -> cells[i]).toArray()));
        }
        return table;
    }
}
