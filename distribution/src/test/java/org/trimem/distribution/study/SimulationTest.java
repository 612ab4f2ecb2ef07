package org.trimem.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.core.Corruption;
import org.trimem.core.FittedModel;
import org.trimem.core.Simulated;
import org.trimem.core.Simulation;
import org.trimem.core.Trimem;
import org.trimem.io.ModelFiles;
import org.trimem.io.Tables;
import org.trimem.io.result.CsvFiles;

class SimulationTest {
    private static final Simulation SMALL =
            Simulation.of("missing").rows(200).columns(8).sparsity(3);

    @TempDir
    Path folder;

    private static double[] row(Dataset data, int number) {
        return Stream.concat(data.columns().stream(), data.response().stream())
                .mapToDouble(column -> ((Column.Numbers) column).get(number - 1))
                .toArray();
    }

    private static Component regression(Map<String, Double> coefficients, double sign) {
        Map<String, Double> signed = new HashMap<>();
        coefficients.forEach((name, value) -> signed.put(name, sign * value));
        return new Component(1, Map.of(), Map.of(Component.COEFFICIENTS, signed));
    }

    @ParameterizedTest
    @EnumSource(Corruption.class)
    void aCorruptionChangesExactlyTheBadRows(Corruption corruption) {
        Dataset clean = SMALL.run().data();
        Simulated spoiled = SMALL.corrupt(corruption, 0.29).run();

        assertThat(IntStream.rangeClosed(1, 200).filter(i -> !Arrays.equals(row(clean, i), row(spoiled.data(), i))))
                .hasSize(58)
                .isEqualTo(spoiled.badRows());
    }

    @Test
    void goodRowsFollowTheTruthWithTheGivenNoise() {
        Simulated table = SMALL.rows(4000).sigma(0.3).signal(2).run();
        Map<String, Double> beta = table.truth().get(0).coefficients();

        double meanSquare = IntStream.rangeClosed(1, 4000)
                .mapToObj(i -> row(table.data(), i))
                .mapToDouble(cells -> cells[8]
                        - IntStream.range(0, 8)
                                .mapToDouble(j -> cells[j] * beta.getOrDefault("x" + (j + 1), 0.0))
                                .sum())
                .map(residual -> residual * residual)
                .average()
                .orElseThrow();

        assertThat(beta.values()).hasSize(3).allMatch(entry -> Math.abs(entry) == 2);
        assertThat(Math.sqrt(meanSquare)).isCloseTo(0.3, within(0.015));
    }

    @Test
    void theErrorIgnoresTheSignOnlyOfASymmetricModel() {
        Simulated signed = SMALL.run();
        Simulated symmetric =
                Simulation.of("symmetric-mor").rows(5).columns(8).sparsity(3).run();
        Map<String, Double> beta = symmetric.truth().get(0).coefficients();

        assertThat(signed.error(List.of(regression(signed.truth().get(0).coefficients(), -1))))
                .isCloseTo(2 * Math.sqrt(3), within(1e-12));
        assertThat(symmetric.error(List.of(regression(beta, -1)))).isZero();
        assertThat(symmetric.error(List.of(regression(beta, -1), regression(beta, 1))))
                .isZero();
        assertThat(symmetric.error(List.of(regression(beta, 1), regression(beta, 1))))
                .isCloseTo(Math.sqrt(12 / 2.0), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "symmetric-gmm", "mor", "symmetric-mor", "missing", "isotropic-missing"})
    void theCommandWritesTheLibrarysTableWithATruthThatPredicts(String model) {
        Path table = folder.resolve("table.csv");
        Path truth = folder.resolve("truth.json");
        Path rows = folder.resolve("rows.csv");
        Simulated expected = Simulation.of(model)
                .rows(60)
                .columns(6)
                .sparsity(2)
                .holes(0.1)
                .corrupt(Corruption.SHIFT, 0.1)
                .seed(7)
                .run();

        Invocation.succeeding(
                "simulate --model " + model
                        + " --n 60 --d 6 --sparsity 2 --holes 0.1 --corruption shift --epsilon 0.1 --seed 7"
                        + " --out %s --truth %s --rows %s",
                table,
                truth,
                rows);

        Dataset read = Tables.read(table);
        for (int i = 1; i <= 60; i++) {
            assertThat(Arrays.toString(row(read, i))).isEqualTo(Arrays.toString(row(expected.data(), i)));
        }
        assertThat(ModelFiles.read(truth)).isEqualTo(expected.asResult());
        List<List<String>> lines = CsvFiles.read(rows).subList(1, 61);
        assertThat(lines.stream().map(line -> Integer.valueOf(line.get(1)))).isEqualTo(expected.labels());
        assertThat(lines.stream().filter(line -> line.contains("true")).map(line -> Integer.valueOf(line.get(0))))
                .isEqualTo(expected.badRows());
        assertThat(Invocation.succeeding("predict %s %s", truth, table).out()).hasLineCount(61);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--model gmm --n 10,20|--n has several values",
                "--model gmm --corruption response|has no response",
                "--model gmm --corruption decay|Did you mean \"decoy\"",
                "--model gmm --epsilon NaN|--epsilon cannot be NaN",
                "--model mor --d 5|--sparsity cannot be 10",
                "--model symmetric-mor --components 3|--components cannot be 3"
            })
    void aMistakeIsRefusedInOneLineAndWritesNothing(String options, String message) {
        Invocation.of("simulate " + options + " --out %s", folder.resolve("table.csv"))
                .assertRefused(message);

        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor"})
    void aRealisticTableHasUnequalComponentsAndIsScoredInItsOriginalUnits(String model) {
        Simulated table = Simulation.of(model)
                .realistic()
                .rows(900)
                .columns(12)
                .sparsity(3)
                .signal(2)
                .run();

        FittedModel fit = Trimem.model(model).components(2).fit(table.data());

        assertThat(table.labels().stream().filter(label -> label == 1).count() / 900.0)
                .isCloseTo(0.6, within(0.05));
        assertThat(table.data().columns()).anyMatch(column -> Math.abs(((Column.Numbers) column).get(0)) > 20);
        assertThat(table.error(fit.components())).isLessThan(0.15);
        assertThat(table.error(List.of())).isCloseTo(2 * Math.sqrt(3), within(1e-6));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskUnderTheTableLeavesTheEarlierTruth() throws IOException {
        Path truth = Files.writeString(folder.resolve("truth.json"), "earlier");

        Invocation.of("simulate --model mor --n 20 --truth %s --out /dev/full", truth)
                .assertRefused("/dev/full: the file cannot be written");

        assertThat(truth).hasContent("earlier");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void twoOutputsMayNotMeetThroughALinkedFolder() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder);

        Invocation.of("simulate --model mor --n 20 --out %s --rows %s", folder.resolve("a"), link.resolve("a"))
                .assertRefused("--out and --rows both name");
    }
}
