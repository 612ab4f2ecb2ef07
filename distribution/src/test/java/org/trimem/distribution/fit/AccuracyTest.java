package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.api.spi.Aggregator;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;

class AccuracyTest {
    /** Three times what someone who knew the rows, the labels and the columns of a small table could expect. */
    private static final double CLOSE = 3 * 0.3 * Math.sqrt(3 / 120.0);

    @ParameterizedTest
    @CsvSource({"symmetric-gmm,0.5,0.2,0", "symmetric-mor,0.2,0.2,0", "isotropic-missing,0.1,0.3,0.1"})
    void thePapersModelsNeedNoStart(String model, double sigma, double trim, double holes) {
        long close = IntStream.range(0, 20)
                .filter(seed -> {
                    Simulated table = Simulation.of(model)
                            .sigma(sigma)
                            .holes(holes)
                            .corrupt(Corruption.NOISE, 0.2)
                            .seed(seed)
                            .run();
                    return table.error(Trimem.model(model)
                                    .trim(trim)
                                    .sparsity(10)
                                    .fit(table.data())
                                    .components())
                            < 0.2;
                })
                .count();

        assertThat(close).isGreaterThanOrEqualTo(19);
    }

    @ParameterizedTest
    @CsvSource({"gmm,3", "mor,3", "missing,1"})
    void theComponentsTheColumnsAndTheBadRowsAreFoundUnasked(String model, int components) {
        Simulated table = Samples.small(model)
                .rows(600)
                .components(components)
                .holes(0.03)
                .corrupt(Corruption.NOISE, 0.2)
                .run();
        FittedModel fit = Trimem.model(model).fit(table.data());

        assertThat(fit.components())
                .hasSize(components)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Component::weight).reversed());
        assertThat(fit.selected()).containsExactlyInAnyOrderElementsOf(table.selected());
        assertThat(table.error(fit.components())).isLessThan(CLOSE);
        assertThat(fit.outliers())
                .containsAll(table.badRows())
                .hasSizeLessThan(table.badRows().size() + 5);
        assertThat(fit.result().diagnostics().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "gmm,DECOY",
        "gmm,CELL",
        "gmm,SHIFT",
        "mor,DECOY",
        "mor,CELL",
        "mor,RESPONSE",
        "missing,DECOY",
        "missing,CELL",
        "missing,RESPONSE",
        "missing,SHIFT"
    })
    void eachKindOfCorruptionIsWithstood(String model, Corruption corruption) {
        Simulated table = Samples.small(model).corrupt(corruption, 0.1).run();

        assertThat(table.error(Samples.told(model).fit(table.data()).components()))
                .isLessThan(CLOSE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void rowsOfAnErrorCodeOrInOtherUnitsAreFlagged(String model) {
        Simulated table = Samples.small(model).run();
        Dataset data = Samples.withRows(
                Samples.withRows(table.data(), row -> row < 20, cell -> -999), row -> row >= 280, cell -> 1000 * cell);
        FittedModel fit = Trimem.model(model).fit(data);

        assertThat(table.error(fit.components())).isLessThan(CLOSE);
        assertThat(fit.outliers().stream().filter(row -> row <= 20 || row > 280))
                .hasSize(40);
    }

    @Test
    void aDozenColumnsAreFoundAmongTooManyForPrincipalComponents() {
        Simulated table = Simulation.of("gmm")
                .rows(400)
                .columns(12_000)
                .sparsity(12)
                .components(3)
                .sigma(0.5)
                .run();

        assertThat(Trimem.model("gmm").components(3).fit(table.data()).selected())
                .containsExactlyInAnyOrderElementsOf(table.selected());
    }

    @ParameterizedTest
    @ValueSource(strings = {"symmetric-gmm", "symmetric-mor", "isotropic-missing", "gmm", "mor", "missing"})
    void aPlainFitTakesTheModelsOwnStart(String model) {
        Simulated table =
                Samples.small(model).rows(600).corrupt(Corruption.NOISE, 0.15).run();
        Trimem plain = Samples.told(model).plain().sparsity(3).sigma(0.3).step(0.1);

        assertThat(table.error(plain.fit(table.data()).components())).isLessThan(CLOSE);
    }

    @Test
    void aTightGroupOfLeverageRowsDoesNotHoldTheLine() {
        Simulated table = Samples.small("missing").columns(200).run();
        Random random = new Random(1);
        Dataset data = table.data();
        for (String name :
                Stream.concat(table.selected().stream(), Stream.of("y")).toList()) {
            double[] cells = Samples.cells(data, name);
            data = Samples.with(
                    data, name, i -> i >= 30 ? cells[i] : (name.equals("y") ? -9 : 4) + 0.3 * random.nextGaussian());
        }

        assertThat(table.error(Trimem.model("missing").fit(data).components())).isLessThan(CLOSE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void pureNoiseGivesOneComponentAndNoColumn(String model) {
        List<FittedModel> fits = IntStream.range(0, 10)
                .mapToObj(seed -> Trimem.model(model)
                        .fit(Simulation.of(model)
                                .rows(200)
                                .columns(50)
                                .signal(0)
                                .seed(seed)
                                .run()
                                .data()))
                .toList();

        assertThat(fits.stream()
                        .filter(fit ->
                                fit.components().size() == 1 && fit.selected().isEmpty()))
                .hasSizeGreaterThanOrEqualTo(9);
        assertThat(fits.stream().mapToInt(fit -> fit.outliers().size()).sum()).isLessThanOrEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void theScoresOfGoodRowsAreCalibrated(String model) {
        Dataset data = Samples.small(model).rows(2000).signal(3).run().data();
        List<RowResult> rows = Samples.told(model).fit(data).predict(data).rows();

        assertThat(rows.stream().filter(row -> row.outlierScore() > 1).count() / 2000.0)
                .isBetween(0.07, 0.13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void aChangeOfUnitsChangesOnlyTheUnits(String model) {
        Simulated table =
                Samples.small(model).holes(0.03).corrupt(Corruption.NOISE, 0.1).run();
        String far = table.selected().get(0);
        String tiny = table.selected().get(1);
        Dataset rescaled =
                Samples.mapped(Samples.mapped(table.data(), far, cell -> 1e9 + cell), tiny, cell -> 1e-9 * cell);
        FittedModel before = Samples.told(model).fit(table.data());
        FittedModel after = Samples.told(model).fit(rescaled);

        assertThat(after.selected()).isEqualTo(before.selected());
        assertThat(after.outliers()).isEqualTo(before.outliers());
        for (int k = 0; k < before.components().size(); k++) {
            Map<String, Double> entries = after.components().get(k).entries();
            before.components().get(k).entries().forEach((name, value) -> {
                double found = entries.get(name);
                double back = model.equals("gmm")
                        ? (name.equals(far) ? found - 1e9 : name.equals(tiny) ? found * 1e9 : found)
                        : (name.equals(tiny) ? found * 1e-9 : found);
                assertThat(back).isCloseTo(value, within(1e-4));
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing"})
    void theOrderOfTheColumnsDoesNotMatter(String model) {
        Simulated table =
                Samples.small(model).holes(0.03).corrupt(Corruption.NOISE, 0.1).run();
        FittedModel before = Samples.told(model).fit(table.data());
        FittedModel after = Samples.told(model).fit(Samples.reversedColumns(table.data()));

        assertThat(after.selected()).isEqualTo(before.selected());
        assertThat(after.outliers()).isEqualTo(before.outliers());
        assertThat(table.error(after.components())).isCloseTo(table.error(before.components()), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mor", "missing"})
    void anAggregatorOfZerosSelectsNoRegressor(String model) {
        Dataset data = Samples.small(model).run().data();

        assertThat(Samples.told(model)
                        .aggregator((values, tolerated) -> 0)
                        .fit(data)
                        .selected())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mor", "missing"})
    void theAggregatorSteersTheDefaultFit(String model) {
        Simulated table = Samples.small(model).columns(200).run();
        Trimem fromNowhere = Samples.told(model).randomStart();
        Aggregator blind = (values, tolerated) -> 0;

        assertThat(fromNowhere.fit(table.data()).selected()).containsAll(table.selected());
        assertThat(table.error(fromNowhere.aggregator(blind).fit(table.data()).components()))
                .isGreaterThan(1);
    }
}
