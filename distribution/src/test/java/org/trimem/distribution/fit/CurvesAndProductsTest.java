package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

class CurvesAndProductsTest {
    private static final double SIGMA = 0.5;
    private static final double[][] NEW_ROWS = covariates(1000, new Random(99));
    private static final FittedModel FIT =
            Trimem.model("missing").terms("auto").fit(table(CurvesAndProductsTest::bent, 1));

    @TempDir
    Path folder;

    private static double line(double[] row) {
        return 0.2 * row[0] + row[1] - 0.5 * row[2];
    }

    private static double bent(double[] row) {
        return line(row) + 0.4 * Math.max(0, row[0] - 40) + 0.3 * (row[1] - 5) * row[2];
    }

    private static double[][] covariates(int rows, Random random) {
        return Stream.generate(() -> new double[] {
                    random.nextGaussian(40, 10),
                    random.nextGaussian(5, 2),
                    random.nextGaussian(0, 3),
                    random.nextGaussian()
                })
                .limit(rows)
                .toArray(double[][]::new);
    }

    private static Dataset table(ToDoubleFunction<double[]> mean, long seed) {
        Random random = new Random(seed);
        double[][] x = covariates(400, random);
        return Dataset.ofRows(
                x,
                Arrays.stream(x)
                        .mapToDouble(row -> mean.applyAsDouble(row) + SIGMA * random.nextGaussian())
                        .toArray());
    }

    /** The root mean square of the predictions' distances from the true mean. */
    private static double error(FittedModel fit) {
        return Math.sqrt(fit.predict(Dataset.ofRows(NEW_ROWS)).rows().stream()
                .mapToDouble(row -> Math.pow(row.predicted().orElseThrow() - bent(NEW_ROWS[row.row() - 1]), 2))
                .average()
                .orElseThrow());
    }

    private static Map<String, Double> terms(FittedModel fit) {
        return fit.components().get(0).vectors().getOrDefault(Component.TERMS, Map.of());
    }

    @Test
    void aCurveAndAProductAreFoundAtTheirSizesInTheTablesUnits() {
        Map<String, Double> terms = terms(FIT);

        assertThat(terms.entrySet().stream()
                        .filter(term -> term.getKey().startsWith("x1 above "))
                        .mapToDouble(Map.Entry::getValue)
                        .sum())
                .isCloseTo(0.4, within(0.04));
        assertThat(terms.getOrDefault("x2 × x3", 0.0) + terms.getOrDefault("x3 × x2", 0.0))
                .isCloseTo(0.3, within(0.02));
        assertThat(error(FIT)).isLessThan(SIGMA / 2);
    }

    @Test
    void theCoefficientsRemainTheBestStraightLine() {
        // A hinge at a normal column's mean gives half of its slope to the line, and a centred product none.
        Map<String, Double> slopes = FIT.components().get(0).coefficients();

        assertThat(slopes.get("x1")).isCloseTo(0.2 + 0.4 / 2, within(0.03));
        assertThat(slopes.get("x2")).isCloseTo(1, within(0.2));
        assertThat(slopes.get("x3")).isCloseTo(-0.5, within(0.15));
    }

    @Test
    void theSummaryNamesThem() {
        assertThat(SavedAndLoaded.summary(FIT, folder))
                .contains("Curved in: x1")
                .containsPattern("Acting together: (x2 × x3|x3 × x2)");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aTrueLineGetsNoTerm(long seed) {
        FittedModel fit = Trimem.model("missing").fit(table(CurvesAndProductsTest::line, seed));

        assertThat(terms(fit)).isEmpty();
        assertThat(SavedAndLoaded.summary(fit, folder)).doesNotContain("Curved", "Acting together");
    }

    @Test
    void linearLeavesThemOut() {
        FittedModel fit = Trimem.model("missing").terms("linear").fit(table(CurvesAndProductsTest::bent, 1));

        assertThat(terms(fit)).isEmpty();
        assertThat(error(fit)).isGreaterThan(3 * SIGMA);
    }

    @Test
    void termsSurviveSavingInTheFourthFormat() {
        SavedAndLoaded.assertUnchanged(
                FIT,
                4,
                Samples.mapped(table(CurvesAndProductsTest::bent, 2), "x1", cell -> cell < 30 ? Double.NaN : cell),
                folder);
    }

    @Test
    void aRowThatLacksACurvedColumnGetsTheCurvesMean() {
        double mean = 0.2 * 40 + 5 + 0.4 * 10 / Math.sqrt(2 * Math.PI);

        assertThat(FIT.predict(Dataset.ofRows(new double[][] {{Double.NaN, 5, 0, 0}}))
                        .rows()
                        .get(0)
                        .predicted()
                        .orElseThrow())
                .isCloseTo(mean, within(0.5));
    }
}
