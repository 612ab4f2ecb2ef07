package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;

class DegenerateDataTest {
    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void constantZeroAndEmptyColumnsChangeNothing(String model) {
        Dataset data = Samples.small(model).run().data();
        Dataset padded = Samples.with(
                Samples.with(Samples.with(data, "same", i -> 7), "zero", i -> 0), "empty", i -> Double.NaN);
        FittedModel fit = Samples.told(model).fit(padded);

        assertThat(fit.components()).isEqualTo(Samples.told(model).fit(data).components());
        assertThat(fit.result().diagnostics().notes())
                .singleElement()
                .asString()
                .contains("same", "zero", "empty");
    }

    @Test
    void aConstantResponseIsRefused() {
        Dataset data = Samples.with(Samples.small("missing").run().data(), "y", i -> 3);

        assertThatThrownBy(() -> Trimem.model("missing").fit(data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"y\" is the same in every row");
    }

    @ParameterizedTest
    @CsvSource({"missing,1", "missing,3", "missing,20", "mor,1", "mor,3"})
    void aRareDummyAndAFlooredColumnThatMatterAreSelected(String model, double effect) {
        Dataset data = Samples.small(model).rows(500).columns(100).run().data();
        Random random = new Random(1);
        double[] floored = DoubleStream.generate(() -> Math.max(0, random.nextGaussian() - 0.7))
                .limit(500)
                .toArray();
        double[] y = Samples.cells(data, "y");
        data = Samples.with(Samples.with(data, "dummy", i -> i % 16 == 0 ? 1 : 0), "floored", i -> floored[i]);
        data = Samples.with(data, "y", i -> y[i] + (i % 16 == 0 ? effect : 0) + floored[i]);

        assertThat(Samples.told(model).fit(data).components()).allSatisfy(component -> {
            assertThat(component.coefficients().get("dummy")).isCloseTo(effect, within(0.3));
            assertThat(component.coefficients().get("floored")).isCloseTo(1, within(0.3));
        });
    }

    @Test
    void aDummyThatTellsTheClustersApartIsSelected() {
        Simulated table = Samples.small("gmm").run();
        Dataset data = Samples.with(table.data(), "dummy", i -> table.labels().get(i) == 1 && i % 3 > 0 ? 1 : 0);
        FittedModel fit = Samples.told("gmm").fit(data);

        assertThat(fit.selected()).contains("dummy").containsAll(table.selected());
        assertThat(fit.outliers()).hasSizeLessThan(4);
    }

    @ParameterizedTest
    @CsvSource({"4,2", "4,3", "40,2", "40,5"})
    void theValuesOfAnUnrelatedRatingAreNotTakenForClusters(int columns, int levels) {
        Simulated table = Samples.small("gmm").columns(columns).sigma(1).run();
        Random random = new Random(1);
        FittedModel fit = Trimem.model("gmm").fit(Samples.with(table.data(), "rating", i -> random.nextInt(levels)));

        assertThat(fit.components()).hasSize(2);
        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(table.selected());
    }

    @ParameterizedTest
    @ValueSource(strings = {"mor", "missing"})
    void duplicateAndCollinearColumnsPredictAsWell(String model) {
        Simulated table = Samples.small(model).run();
        double[] a = Samples.cells(table.data(), table.selected().get(0));
        double[] b = Samples.cells(table.data(), table.selected().get(1));
        Dataset data = Samples.with(Samples.with(table.data(), "copy", i -> a[i]), "sum", i -> a[i] + 2 * b[i]);
        List<RowResult> without =
                Samples.told(model).fit(table.data()).predict(data).rows();

        assertThat(Samples.told(model).fit(data).predict(data).rows())
                .allSatisfy(row -> assertThat(row.predicted().orElseThrow())
                        .isCloseTo(without.get(row.row() - 1).predicted().orElseThrow(), within(0.2)));
    }

    @Test
    void aDuplicateColumnLeavesTheClustersAsTheyWere() {
        Simulated table = Samples.small("gmm").run();
        double[] cells = Samples.cells(table.data(), table.selected().get(0));
        Dataset data = Samples.with(table.data(), "copy", i -> cells[i]);

        assertThat(Samples.labels(Trimem.model("gmm").fit(data), data))
                .isEqualTo(Samples.labels(Trimem.model("gmm").fit(table.data()), data));
    }

    @Test
    void moreComponentsThanDifferentRowsAreRefused() {
        Dataset data = Dataset.ofRows(IntStream.range(0, 60)
                .mapToObj(i -> new double[] {i % 3, i % 3 == 1 ? 5 : 2})
                .toArray(double[][]::new));

        assertThatThrownBy(() -> Trimem.model("gmm").components(4).fit(data))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("3 different rows", "`components`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing", "symmetric-gmm", "symmetric-mor", "isotropic-missing"})
    void fiveRowsGiveOneFiniteComponentAndFourARefusal(String model) {
        Dataset five = Samples.small(model).rows(5).run().data();
        FittedModel fit = Trimem.model(model).fit(five);

        assertThat(fit.components()).hasSize(1);
        assertThat(ModelFiles.toJson(fit.result())).doesNotContain("NaN", "Infinity");
        assertThat(fit.predict(five).rows())
                .allSatisfy(row -> assertThat(row.outlierScore()).isFinite());
        assertThatThrownBy(() -> Trimem.model(model)
                        .fit(Samples.small(model).rows(4).run().data()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "missing", "symmetric-gmm", "symmetric-mor"})
    void oneColumnIsEnough(String model) {
        Simulated table = Samples.small(model).columns(1).sparsity(1).run();

        assertThat(table.error(Trimem.model(model).fit(table.data()).components()))
                .isLessThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"gmm,1e300", "mor,1e300", "missing,1e300", "gmm,-Infinity", "mor,Infinity", "missing,Infinity"})
    void oneHugeCellCostsAtMostItsRow(String model, double huge) {
        Simulated table = Samples.small(model).run();
        Dataset data = table.data();
        List<String> spoiled = model.equals("gmm")
                ? table.selected().subList(0, 2)
                : List.of(table.selected().get(0), "y");
        for (String name : spoiled) {
            double[] cells = Samples.cells(data, name);
            data = Samples.with(data, name, i -> i == spoiled.indexOf(name) ? huge : cells[i]);
        }
        FittedModel fit = Trimem.model(model).fit(data);

        assertThat(fit.predict(data).rows().subList(0, 2)).allMatch(row -> row.outlier() || row.wildCells() == 1);
        assertThat(fit.outliers()).hasSizeLessThan(5);
        assertThat(table.error(fit.components())).isLessThan(0.15);
    }

    /** Rows of one component are dropped until it holds 30%. */
    private static Dataset thirtySeventy(String model) {
        Simulated table = Samples.small(model).run();
        return Samples.withRows(table.data(), row -> table.labels().get(row) == 1 && row % 7 < 4, cell -> Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor"})
    void everySeedReachesTheSameOptimumOfAnUnevenMixture(String model) {
        Dataset data = thirtySeventy(model);
        FitResult first = Samples.told(model).fit(data).result();

        assertThat(first.components().get(1).weight()).isCloseTo(0.3, within(0.06));
        for (int seed = 2; seed <= 20; seed++) {
            assertThat(Samples.told(model)
                            .seed(seed)
                            .fit(data)
                            .result()
                            .diagnostics()
                            .logLikelihood()
                            .orElseThrow())
                    .isCloseTo(first.diagnostics().logLikelihood().orElseThrow(), within(0.01));
        }
    }

    @ParameterizedTest
    @CsvSource({"gmm,0.25", "mor,0.25", "gmm,0", "mor,0"})
    void noComponentCollapsesOntoAFewEqualRows(String model, double trim) {
        Dataset data = Samples.withRows(Samples.small(model).run().data(), row -> row < 6, cell -> 0.9);

        assertThat(Trimem.model(model).trim(trim).fit(data).components())
                .hasSize(2)
                .allSatisfy(component -> {
                    assertThat(component.weight()).isGreaterThan(0.4);
                    assertThat(component.scalars().getOrDefault("sigma", 0.3)).isGreaterThan(0.2);
                });
    }

    @Test
    void aTextColumnWithFewLevelsBecomesDummiesAndAnUnseenLevelAGap() {
        Dataset numbers = Samples.small("missing").run().data();
        double[] y = Samples.cells(numbers, "y");
        List<String> sites = IntStream.range(0, 300)
                .mapToObj(i -> i % 4 == 0 ? "north" : i % 4 == 1 ? "east" : "south")
                .toList();
        List<String> days =
                IntStream.range(0, 300).mapToObj(i -> "2024-01-1" + i % 3).toList();
        Dataset data =
                Samples.with(Samples.with(numbers, new Column.Text("site", sites)), new Column.Text("day", days));
        FittedModel fit = Trimem.model("missing").fit(Samples.with(data, "y", i -> y[i] + (i % 4 == 0 ? 2 : 0)));
        FittedModel.Prediction elsewhere =
                fit.predict(Samples.with(data, new Column.Text("site", Collections.nCopies(300, "west"))));

        assertThat(fit.components().get(0).coefficients().get("site=north")).isCloseTo(2, within(0.15));
        assertThat(fit.result().diagnostics().notes())
                .anyMatch(note -> note.contains("holds dates") && note.contains("day"));
        assertThat(elsewhere.notes()).singleElement().asString().contains("west");
        // A quarter of the rows were north, so a row of unknown site gets a quarter of its effect.
        assertThat(elsewhere.rows().stream()
                        .mapToDouble(row -> row.predicted().orElseThrow() - y[row.row() - 1])
                        .average()
                        .orElseThrow())
                .isCloseTo(0.5, within(0.1));
    }
}
