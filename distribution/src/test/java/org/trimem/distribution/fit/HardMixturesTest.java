package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.core.Trimem;

/** Tables on which the likelihood alone leads a mixture of regressions astray. */
class HardMixturesTest {
    private static final Trimem TWO_LINES = Trimem.model("mor").components(2);

    /** y = ±(the sum of the first columns) + noise, after a change to each row, which has its response last. */
    private static Dataset table(int rows, int columns, int effects, long seed, ObjIntConsumer<double[]> change) {
        Random random = new Random(seed);
        double[][] x = new double[rows][];
        double[] y = new double[rows];
        for (int i = 0; i < rows; i++) {
            double[] row = DoubleStream.generate(random::nextGaussian)
                    .limit(columns + 1L)
                    .toArray();
            row[columns] =
                    (i % 2 == 0 ? 1 : -1) * Arrays.stream(row, 0, effects).sum() + 0.3 * row[columns];
            change.accept(row, i);
            x[i] = Arrays.copyOf(row, columns);
            y[i] = row[columns];
        }
        return Dataset.ofRows(x, y);
    }

    private static void assertLine(Component line, int effects, double tolerance) {
        Map<String, Double> others = new HashMap<>(line.coefficients());
        for (int j = 1; j <= effects; j++) {
            assertThat(Math.abs(others.getOrDefault("x" + j, 0.0))).isCloseTo(1, within(tolerance));
            others.remove("x" + j);
        }
        assertThat(others.values()).hasSizeLessThan(2).allMatch(slope -> Math.abs(slope) < tolerance);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void tenEffectsThatCancelAreFoundInFourHundredRows(long seed) {
        TWO_LINES
                .fit(table(400, 100, 10, seed, (row, i) -> {}))
                .components()
                .forEach(line -> assertLine(line, 10, 0.1));
    }

    @Test
    void aSmallShiftCommonToATenthOfTheRowsDoesNotBendTheLines() {
        Dataset data =
                table(1000, 100, 3, 1, (row, i) -> Arrays.setAll(row, j -> row[j] + (i >= 100 ? 0 : j < 100 ? 1 : 2)));

        TWO_LINES.fit(data).components().forEach(line -> assertLine(line, 3, 0.05));
    }

    @Test
    void aTightGroupFarOutInOneColumnDoesNotHoldALine() {
        Dataset data = table(600, 20, 3, 1, (row, i) -> {
            if (i < 70) {
                Arrays.setAll(row, j -> row[j] / 5 + (j == 0 ? 8 : j == 20 ? -4 : 0));
            }
        });

        TWO_LINES.fit(data).components().forEach(line -> assertLine(line, 3, 0.07));
    }

    @Test
    void aFloorIsAComponentAndTheLineIsFoundBesideIt() {
        Dataset data = table(600, 20, 3, 1, (row, i) -> row[20] = i % 2 == 0 && i % 3 > 0 ? row[20] + 8 : 0);
        FitResult fit = Trimem.model("mor").fit(data).result();

        assertThat(fit.components()).hasSize(2);
        assertThat(fit.components().get(0).coefficients()).isEmpty();
        assertThat(fit.components().get(0).weight()).isCloseTo(2.0 / 3, within(0.01));
        assertLine(fit.components().get(1), 3, 0.08);
        assertThat(fit.diagnostics().warnings()).isEmpty();
    }
}
