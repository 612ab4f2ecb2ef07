package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

/** What a single line says of its rows and columns. */
class RegressionVerdictsTest {
    private static final Trimem LINE = Trimem.model("missing");

    private final Random random = new Random(2);

    private interface Response {
        double of(int row, double[] cells);
    }

    private static Dataset table(int rows, Response response) {
        double[][] cells = Planted.of(6, Planted.markers(1, 0), rows).cells();
        return Samples.with(Dataset.ofRows(cells), "y", i -> response.of(i, cells[i]))
                .withResponse("y");
    }

    @Test
    void aFewGapsInAStrongColumnBringNoOthersIn() {
        Dataset data = table(200, (i, x) -> 3 * x[0] - 2 * x[1] + 0.1 * random.nextGaussian());
        double[] cells = Samples.cells(data, "x1");

        assertThat(LINE.fit(Samples.with(data, "x1", i -> i < 8 ? Double.NaN : cells[i]))
                        .selected())
                .containsExactly("x1", "x2");
    }

    @Test
    void outliersOnOneSidePastTheTrimDrawAWarning() {
        Dataset data = table(200, (i, x) -> 3 * x[0] + random.nextGaussian() + (i < 70 ? 30 : 0));

        assertThat(LINE.fit(data).result().diagnostics().warnings())
                .anyMatch(warning -> warning.contains("Raise --trim"));
        assertThat(LINE.trim(0.45).fit(data).result().diagnostics().warnings()).isEmpty();
    }

    @Test
    void flippedLabelsThatAreLeftOutAreFlagged() {
        FittedModel fit = LINE.fit(table(
                1000,
                (i, x) -> (random.nextDouble() < 1 / (1 + Math.exp(-4 * x[0] - 3 * x[1]))) == (i >= 100) ? 1 : 0));

        assertThat(fit.result().diagnostics().notes())
                .anyMatch(note -> note.contains("without " + fit.outliers().size() + " rows"));
        assertThat(fit.outliers().stream().filter(row -> row <= 100).count())
                .isGreaterThan(20)
                .isGreaterThan(fit.outliers().size() * 4L / 5);
    }

    @Test
    void aProductWithARareDummyHasItsTrueCoefficient() {
        Dataset data = Samples.with(
                table(2000, (i, x) -> x[0] + (i < 60 ? 0.6 * x[0] + 3 : 0) + 0.3 * random.nextGaussian()),
                "rare",
                i -> i < 60 ? 1 : 0);

        Map<String, Double> terms = LINE.fit(data).components().get(0).vectors().get(Component.TERMS);

        assertThat(terms.getOrDefault("x1 × rare", terms.get("rare × x1"))).isCloseTo(0.6, within(0.1));
    }
}
