package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;
import org.trimem.distribution.study.Invocation;
import org.trimem.io.result.CsvFiles;
import org.trimem.numerics.Vectors;

/** Two classes that differ in four of twelve columns, in batches that shift every column. */
class AdjustmentTest {
    private static final int ROWS = 240;
    private static final int COLUMNS = 12;
    private static final double GAP = 3;
    private static final Dataset TABLE = table(ROWS, AdjustmentTest::alternate, AdjustmentTest::ofThree, 1);
    private static final FittedModel FIT = adjusted(TABLE, "batch");

    @TempDir
    Path folder;

    private static int alternate(int row) {
        return row % 2;
    }

    private static String ofThree(int row) {
        return "b" + row % 3;
    }

    private static double shift(String batch, int column) {
        return new SplittableRandom(batch.hashCode())
                .doubles(-4, 4)
                .skip(column)
                .findFirst()
                .orElseThrow();
    }

    private static Dataset table(int rows, IntUnaryOperator classes, IntFunction<String> batches, long seed) {
        Random random = new Random(seed);
        double[][] cells = new double[rows][COLUMNS];
        IntStream.range(0, rows)
                .forEach(i -> Arrays.setAll(
                        cells[i],
                        j -> (j < 4 ? GAP * classes.applyAsInt(i) : 0)
                                + shift(batches.apply(i), j)
                                + random.nextGaussian()));
        return Samples.with(
                Dataset.ofRows(cells),
                new Column.Text(
                        "batch", IntStream.range(0, rows).mapToObj(batches).toList()));
    }

    private static FittedModel adjusted(Dataset data, String column) {
        return Trimem.model("gmm").fit(data.withAdjusted(List.of(column)));
    }

    /** The share of the rows in their own class's component; the second class is the higher in the first column. */
    private static double right(FittedModel fit, Dataset data, IntUnaryOperator classes) {
        int higher = 1
                + Vectors.argMax(fit.components().stream()
                        .mapToDouble(own -> own.means().get("x1"))
                        .toArray());
        List<Integer> labels = Samples.labels(fit, data);
        return IntStream.range(0, data.rows())
                .map(i -> (labels.get(i) == higher) == (classes.applyAsInt(i) == 1) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void batchesMakeClustersUnlessTheyAreAdjustedFor() {
        assertThat(Trimem.model("gmm")
                        .fit(TABLE.withoutColumns(List.of("batch")))
                        .components())
                .hasSizeGreaterThan(2);
        assertThat(FIT.components()).hasSize(2);
        assertThat(FIT.selected()).containsExactlyInAnyOrder("x1", "x2", "x3", "x4");
        assertThat(right(FIT, TABLE, AdjustmentTest::alternate)).isGreaterThan(0.98);
    }

    @Test
    void theMeansAreThoseOfTheAverageBatch() {
        double average = (shift("b0", 0) + shift("b1", 0) + shift("b2", 0)) / 3;

        assertThat(FIT.components().stream()
                        .mapToDouble(own -> own.means().get("x1"))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {average, average + GAP}, within(0.3));
    }

    @Test
    void aMeasurementIsAdjustedForToo() {
        double[] ages = new Random(2).doubles(ROWS, 20, 80).toArray();
        Dataset data = Samples.with(
                table(ROWS, AdjustmentTest::alternate, i -> "b0", 3).withoutColumns(List.of("batch")),
                "age",
                i -> ages[i]);
        for (int j = 1; j <= COLUMNS; j++) {
            double[] cells = Samples.cells(data, "x" + j);
            double slope = j % 3 * 0.2 - 0.1;
            data = Samples.with(data, "x" + j, i -> cells[i] + slope * ages[i]);
        }
        FittedModel fit = adjusted(data, "age");

        assertThat(fit.selected()).containsExactlyInAnyOrder("x1", "x2", "x3", "x4");
        assertThat(right(fit, data, AdjustmentTest::alternate)).isGreaterThan(0.98);
    }

    @Test
    void aBatchThatHoldsOneClassKeepsIt() {
        IntUnaryOperator classes = i -> i % 3 == 2 ? 1 : i % 2;
        // The third batch has no shift of its own, so only its class sets it apart.
        Dataset data = Samples.with(
                table(ROWS, classes, i -> "b0", 4),
                new Column.Text(
                        "batch",
                        IntStream.range(0, ROWS)
                                .mapToObj(AdjustmentTest::ofThree)
                                .toList()));
        FittedModel fit = adjusted(data, "batch");

        assertThat(fit.components()).hasSize(2);
        assertThat(right(fit, data, classes)).isGreaterThan(0.98);
    }

    @Test
    void anUnseenBatchGetsAShiftFromItsOwnRowsAndANote() {
        Dataset later = table(60, AdjustmentTest::alternate, i -> "b7", 5);

        assertThat(right(FIT, later, AdjustmentTest::alternate)).isGreaterThan(0.95);
        assertThat(FIT.predict(later).rows()).noneMatch(RowResult::outlier);
        assertThat(FIT.predict(later).notes()).anyMatch(note -> note.contains("never saw \"batch=b7\""));
    }

    @Test
    void aGapIsFilledAtItsOwnBatchsLevel() {
        double[] cells = Samples.cells(TABLE, "x1");
        Dataset filled = FIT.clean(Samples.with(TABLE, "x1", i -> i < 60 ? Double.NaN : cells[i]))
                .table();
        double[] found = Samples.cells(filled, "x1");

        for (int batch = 0; batch < 3; batch++) {
            assertThat(IntStream.iterate(batch, i -> i < 60, i -> i + 3)
                            .mapToDouble(i -> found[i])
                            .average()
                            .orElseThrow())
                    .isCloseTo(GAP / 2 + shift("b" + batch, 0), within(0.5));
        }
    }

    @Test
    void anAdjustmentSurvivesSavingInTheFourthFormat() {
        SavedAndLoaded.assertUnchanged(
                FIT,
                4,
                table(
                        40,
                        AdjustmentTest::alternate,
                        i -> List.of("b1", "b7", "").get(i % 3),
                        6),
                folder);
    }

    private Path written(Dataset data) throws IOException {
        StringWriter csv = new StringWriter();
        CsvFiles.of(data).writeTo(csv);
        return Files.writeString(folder.resolve("table.csv"), csv.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--model gmm --adjust btch|Did you mean \"batch\"",
                "--model gmm --adjust lab|\"lab\" is constant",
                "--model gmm --adjust name|hardly two rows alike",
                "--model missing --response x1 --adjust batch|regression"
            })
    void aMistakenAdjustmentIsRefusedWithItsCause(String options, String cause) throws IOException {
        Dataset data = Samples.with(
                Samples.with(TABLE, "lab", i -> 7),
                new Column.Text(
                        "name", IntStream.range(0, ROWS).mapToObj(i -> "n" + i).toList()));

        Invocation.of("fit %s " + options, written(data)).assertRefused(cause);
    }

    @Test
    void rowsWithoutTheirBatchAreRefusedByItsName() throws IOException {
        Path model = folder.resolve("model.json");
        Invocation.succeeding("fit %s --model gmm --components 2 --adjust batch --out %s", written(TABLE), model);

        Invocation.of("predict %s %s", model, written(TABLE.withoutColumns(List.of("batch"))))
                .assertRefused("adjusted for: \"batch\"");
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1000, 1e6})
    void oneWildCellDoesNotBendTheAdjustment(double wild) {
        double[] cells = Samples.cells(TABLE, "x3");
        FittedModel fit = adjusted(Samples.with(TABLE, "x3", i -> i == 5 ? wild : cells[i]), "batch");

        assertThat(fit.components()).hasSize(2);
        assertThat(right(fit, TABLE, AdjustmentTest::alternate)).isGreaterThan(0.98);
    }

    @Test
    void aTenthOfGarbageRowsDoNotBendTheAdjustment() {
        Random random = new Random(7);
        Dataset data = Samples.with(
                Samples.withRows(
                        TABLE.withoutColumns(List.of("batch")), i -> i % 11 == 0, cell -> 50 * random.nextGaussian()),
                TABLE.columns().get(COLUMNS));
        FittedModel fit = adjusted(data, "batch");

        assertThat(fit.selected()).containsExactlyInAnyOrder("x1", "x2", "x3", "x4");
        assertThat(fit.components()).hasSize(2);
        assertThat(right(fit, TABLE, AdjustmentTest::alternate)).isGreaterThan(0.98);
    }

    @Test
    void aFarShiftOfASmallUnseenBatchIsRemovedWhole() {
        Dataset later = Samples.with(
                Samples.withRows(
                        table(20, AdjustmentTest::alternate, i -> "b0", 5).withoutColumns(List.of("batch")),
                        i -> true,
                        cell -> cell + 15),
                new Column.Text("batch", Collections.nCopies(20, "far")));

        assertThat(right(FIT, later, AdjustmentTest::alternate)).isGreaterThan(0.9);
    }

    @Test
    void theSummarySaysWhatWasAdjustedFor() {
        assertThat(SavedAndLoaded.summary(FIT, folder)
                        + FIT.result().diagnostics().notes())
                .contains("batch");
    }

    @Test
    void anAnswerOfYesOrNoIsLeftAsItIs() {
        Random random = new Random(8);
        FittedModel fit = adjusted(
                Samples.with(table(ROWS, i -> 0, AdjustmentTest::ofThree, 9), "sex", i -> random.nextInt(2)), "batch");

        assertThat(fit.result().state().adjustment().slopes().get(COLUMNS)).containsOnly(0.0);
        assertThat(fit.components()).hasSize(1);
    }

    @Test
    void oneWildCellInAnUnseenBatchMovesNoOtherRow() {
        Dataset later = table(60, AdjustmentTest::alternate, i -> "b7", 5);
        double[] cells = Samples.cells(later, "x2");
        Dataset spoiled = Samples.with(later, "x2", i -> i == 0 ? 9999 : cells[i]);

        assertThat(right(FIT, spoiled, AdjustmentTest::alternate)).isGreaterThan(0.95);
        assertThat(FIT.predict(spoiled).rows()).noneMatch(RowResult::outlier);
    }
}
