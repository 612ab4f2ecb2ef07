package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.InputException;
import org.trimem.api.RowResult;
import org.trimem.api.spi.Family;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;

class FamiliesTest {
    private static Simulation of(String model, String family) {
        return Simulation.of(model).family(family).rows(800).columns(20).sparsity(3);
    }

    @ParameterizedTest
    @CsvSource({"binomial,LEVERAGE,0.6", "poisson,RESPONSE,0.15", "negative-binomial,RESPONSE,0.25"})
    void oneLineIsFoundAmongHolesAndBadRows(String family, Corruption corruption, double error) {
        Simulated table = of("missing", family)
                .signal(family.equals("binomial") ? 1.5 : 0.6)
                .holes(0.03)
                .corrupt(corruption, 0.08)
                .run();

        FittedModel fit = Trimem.model("missing").family(family).fit(table.data());

        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(table.selected());
        assertThat(table.error(fit.components())).isLessThan(error);
        assertThat(fit.outliers().stream().filter(table.badRows()::contains))
                .hasSizeGreaterThan(table.badRows().size() / 2);
        assertThat(fit.outliers().stream().filter(row -> !table.badRows().contains(row)))
                .hasSizeLessThan(8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "negative-binomial"})
    void theNumberOfLinesIsFound(String family) {
        Simulated table = of("mor", family).sigma(0.25).holes(0.02).run();

        FittedModel fit = Trimem.model("mor").family(family).components(1, 3).fit(table.data());

        assertThat(fit.components()).hasSize(2);
        assertThat(table.error(fit.components())).isLessThan(0.2);
        assertThat(fit.result().uncertainty().standardErrors()).hasSize(2);
    }

    @Test
    void twoWordsAreBinomialAndPredictedAsAProbability(@TempDir Path folder) {
        Dataset numbers = of("missing", "binomial").run().data();
        Dataset words = Samples.with(
                numbers,
                new Column.Text(
                        "y",
                        Arrays.stream(Samples.cells(numbers, "y"))
                                .mapToObj(y -> y == 1 ? "Yes" : "no")
                                .toList()));
        FittedModel fit = Trimem.model("missing").fit(words);
        ModelFiles.write(fit.result(), folder.resolve("model.json"));

        List<RowResult> rows = Plugins.installed()
                .restore(ModelFiles.read(folder.resolve("model.json")))
                .predict(words)
                .rows();

        assertThat(fit.components())
                .isEqualTo(Trimem.model("missing").fit(numbers).components());
        assertThat(fit.result().diagnostics().notes()).anyMatch(note -> note.contains("\"Yes\" counts as 1"));
        assertThat(ModelFiles.toJson(fit.result())).containsPattern("\"format\": *2");
        Component line = fit.components().get(0);
        double eta = line.scalars().get("intercept")
                + line.coefficients().entrySet().stream()
                        .mapToDouble(entry -> entry.getValue() * Samples.cells(numbers, entry.getKey())[0])
                        .sum();
        assertThat(rows.get(0).predicted().orElseThrow()).isCloseTo(1 / (1 + Math.exp(-eta)), within(1e-9));
    }

    @Test
    void aNoiseLevelKeepsTwoValuesGaussianAndCountsGetANote() {
        assertThat(Trimem.model("missing")
                        .sigma(0.4)
                        .fit(of("missing", "binomial").run().data())
                        .result()
                        .state()
                        .family())
                .isNull();
        assertThat(Trimem.model("missing")
                        .fit(of("missing", "poisson").run().data())
                        .result()
                        .diagnostics()
                        .notes())
                .anyMatch(note -> note.contains("looks like counts"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void separableClassesGiveFiniteCoefficientsAndAWarning(double trim) {
        Dataset data = of("missing", "binomial").rows(200).run().data();
        double[] x = Samples.cells(data, "x1");

        FitResult fit = Trimem.model("missing")
                .trim(trim)
                .fit(Samples.with(data, "y", i -> x[i] > 0.2 ? 1 : 0))
                .result();

        assertThat(fit.components().get(0).coefficients()).containsOnlyKeys("x1");
        assertThat(fit.components().get(0).coefficients().get("x1")).isBetween(3.0, 1e5);
        assertThat(fit.diagnostics().warnings()).singleElement().asString().contains("separate");
    }

    @ParameterizedTest
    @CsvSource({"poisson,-1", "poisson,2.5", "binomial,2", "negative-binomial,Infinity"})
    void aResponseOutOfRangeIsRefusedByItsRow(String family, double wrong) {
        Dataset data = Samples.with(of("missing", family).rows(50).run().data(), "y", i -> i == 16 ? wrong : i % 2);

        assertThatThrownBy(() -> Trimem.model("missing").family(family).fit(data))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Row 17", family);
    }

    @Test
    void whatTakesNoFamilyRefusesOne() {
        assertThatThrownBy(Trimem.model("gmm").family("poisson")::check).hasMessageContaining("takes no family");
        assertThatThrownBy(Trimem.model("mor").family("poisson").sigma(1)::check)
                .hasMessageContaining("`sigma`");
        assertThatThrownBy(Trimem.model("mor").family("poison")::check)
                .hasMessageContaining("Did you mean \"poisson\"");
    }

    @Test
    void anOffsetIsNeededToPredictAndScalesACount() {
        Dataset data = Samples.with(of("missing", "poisson").run().data(), "exposure", i -> 0);
        FittedModel fit = Trimem.model("missing").family("poisson").fit(data.withOffset("exposure"));

        assertThat(fit.predict(Samples.with(data, "exposure", i -> Math.log(3)))
                        .rows()
                        .get(0)
                        .predicted()
                        .orElseThrow())
                .isCloseTo(3 * fit.predict(data).rows().get(0).predicted().orElseThrow(), within(1e-9));
        assertThatThrownBy(() -> fit.predict(data.withoutColumns(List.of("exposure"))))
                .hasMessageContaining("exposure");
    }

    @Test
    void aFamilyWithNoLinkCopesWithLargeUnits() {
        Family logistic = new Family() {
            @Override
            public List<String> shapeNames() {
                return List.of("scale");
            }

            @Override
            public double logDensity(double y, double eta, double[] shape) {
                double distance = Math.abs(y - eta) / shape[0];
                return -distance - 2 * Math.log1p(Math.exp(-distance)) - Math.log(shape[0]);
            }

            @Override
            public double mean(double eta, double[] shape) {
                return eta;
            }
        };
        Simulated table = Samples.small("missing").run();

        FitResult fit = Trimem.model("missing")
                .family(logistic)
                .fit(Samples.mapped(table.data(), "y", y -> 1000 * (y + 5)))
                .result();

        assertThat(fit.components().get(0).coefficients())
                .containsOnlyKeys(table.selected())
                .allSatisfy((name, value) -> assertThat(value / 1000)
                        .isCloseTo(table.truth().get(0).coefficients().get(name), within(0.1)));
        assertThat(fit.diagnostics().warnings()).isEmpty();
    }
}
