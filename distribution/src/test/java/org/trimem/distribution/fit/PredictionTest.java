package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

/** A single regression, judged on new rows against the true mean of the response. */
class PredictionTest {
    private static final int ROWS = 300;
    private static final int NEW_ROWS = 2000;

    private final Random random = new Random(1);

    /** The fitted rows and then the new ones. Each column is correlated that much with the one before it. */
    private double[][] covariates(int columns, double correlation) {
        double[][] x = new double[ROWS + NEW_ROWS][columns];
        for (double[] row : x) {
            Arrays.setAll(
                    row,
                    j -> j == 0
                            ? random.nextGaussian()
                            : correlation * row[j - 1]
                                    + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
        }
        return x;
    }

    private static double[] each(double[][] x, ToDoubleFunction<double[]> value) {
        return Arrays.stream(x).mapToDouble(value).toArray();
    }

    private static FittedModel fit(Trimem plan, double[][] x, double[] y) {
        return plan.fit(Dataset.ofRows(Arrays.copyOf(x, ROWS), Arrays.copyOf(y, ROWS)));
    }

    private static FittedModel fit(double[][] x, double[] y) {
        return fit(Trimem.model("missing"), x, y);
    }

    private static List<RowResult> predict(FittedModel fit, double[][] x) {
        return fit.predict(Dataset.ofRows(Arrays.copyOfRange(x, ROWS, x.length)))
                .rows();
    }

    /** The mean over the new rows of a function of the prediction's error. */
    private static double meanError(List<RowResult> rows, double[] truth, DoubleUnaryOperator function) {
        return rows.stream()
                .mapToDouble(row -> function.applyAsDouble(row.predicted().orElseThrow() - truth[ROWS + row.row() - 1]))
                .average()
                .orElseThrow();
    }

    private static double coverage(List<RowResult> rows, double[] y) {
        return rows.stream()
                .mapToDouble(row -> y[ROWS + row.row() - 1] >= row.lower().orElseThrow()
                                && y[ROWS + row.row() - 1] <= row.upper().orElseThrow()
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    private static double width(RowResult row) {
        return row.upper().orElseThrow() - row.lower().orElseThrow();
    }

    @Test
    void manyWeakEffectsAreShrunkAndKeptBesideGarbageRows() {
        double[][] x = covariates(120, 0.5);
        double[] mean = each(x, row -> Arrays.stream(row).sum() / Math.sqrt(3 * 120));
        double[] y = Arrays.stream(mean)
                .map(value -> value + 0.7 * random.nextGaussian())
                .toArray();
        for (int i = 0; i < 20; i++) {
            y[i] += i % 2 == 0 ? 15 : -15;
        }
        FittedModel fit = fit(x, y);

        assertThat(meanError(predict(fit, x), mean, error -> error * error)).isLessThan(0.25);
        assertThat(fit.outliers()).contains(1, 2, 19, 20).hasSizeLessThan(24);
        assertThat(fit.result().diagnostics().notes()).anyMatch(note -> note.contains("shrunk"));
        assertThat(fit.result().diagnostics().candidates()).hasSizeGreaterThan(5);
    }

    @Test
    void aFewStrongEffectsKeepTheirExactColumnsAndAFixedSparsityIsKept() {
        double[][] x = covariates(200, 0.5);
        double[] y = each(x, row -> row[3] - row[50] + row[120] + 0.5 * random.nextGaussian());

        assertThat(fit(x, y).selected()).containsExactlyInAnyOrder("x4", "x51", "x121");
        assertThat(fit(Trimem.model("missing").sparsity(7), x, y).selected()).hasSize(7);
    }

    @Test
    void skewedNoiseThatFansOutIsKeptSoThePredictionIsItsMean() {
        double[][] x = covariates(10, 0);
        double[] mean = each(x, row -> 3 * row[0]);
        double[] y =
                each(x, row -> 3 * row[0] + Math.exp(row[0] / 2) * (Math.exp(random.nextGaussian()) - Math.exp(0.5)));
        FittedModel fit = fit(x, y);
        List<RowResult> rows = predict(fit, x);
        List<RowResult> rising = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.predicted().orElseThrow()))
                .toList();

        // The noise's median lies 0.65 under its mean.
        assertThat(meanError(rows, mean, error -> error)).isCloseTo(0, within(0.25));
        assertThat(fit.outliers()).hasSizeLessThan(5);
        assertThat(coverage(rows, y)).isBetween(0.86, 0.96);
        assertThat(width(rising.get(NEW_ROWS - 1))).isGreaterThan(2 * width(rising.get(0)));
    }

    @Test
    void rowsOnABendAreNotSetAside() {
        double[][] x = covariates(4, 0);
        Arrays.stream(x).forEach(row -> row[0] = Math.exp(row[0]));

        assertThat(fit(x, each(x, row -> Math.log(row[0]) + row[1] + 0.2 * random.nextGaussian()))
                        .outliers())
                .hasSizeLessThan(3);
    }

    @Test
    void aFarGroupStaysIfItIsOnTheLineAndGoesIfItIsNot() {
        double[][] x = covariates(20, 0);
        IntStream.range(0, 15).forEach(i -> Arrays.setAll(x[i], j -> 8 * x[i][j]));
        double[] y = each(x, row -> row[0] + row[1] + 0.5 * random.nextGaussian());
        assertThat(fit(x, y).outliers()).hasSizeLessThan(3);

        IntStream.range(0, 15).forEach(i -> y[i] = -y[i]);
        assertThat(fit(x, y).outliers())
                .containsAll(IntStream.rangeClosed(1, 15).boxed().toList());
    }

    @Test
    void aHoleIsFilledFromUnselectedRelativesAndWidensTheInterval() {
        double[][] x = covariates(12, 0.95);
        FittedModel fit = fit(x, each(x, row -> 2 * row[5] + 0.1 * random.nextGaussian()));
        double[] whole = new double[12];
        Arrays.fill(whole, 1.5);
        double[] holed = whole.clone();
        holed[5] = Double.NaN;
        Dataset rows = Dataset.ofRows(new double[][] {whole, holed});
        List<RowResult> informed = fit.predict(rows).rows();
        FittedModel.Prediction alone = fit.predict(rows.withColumns(fit.selected()));

        assertThat(fit.selected()).containsExactly("x6");
        assertThat(informed.get(1).predicted().orElseThrow()).isCloseTo(3, within(0.15));
        assertThat(width(informed.get(1)))
                .isStrictlyBetween(
                        3 * width(informed.get(0)), width(alone.rows().get(1)) / 3);
        assertThat(alone.notes()).singleElement().asString().contains("\"x5\"", "\"x7\"");
    }

    @ParameterizedTest
    @CsvSource({"missing,gaussian,0.93", "mor,gaussian,0.93", "missing,poisson,0.96", "missing,negative-binomial,0.95"})
    void intervalsCoverNineTenthsOfNewRows(String model, String family, double most) {
        double[][] x = covariates(5, 0);
        double[] y = each(x, row -> switch (family) {
            case "poisson" -> count(Math.exp(3 + row[0] / 2));
            case "negative-binomial" ->
                count(Math.exp(3 + row[0] / 2) * (random.nextExponential() + random.nextExponential()) / 2);
            default -> (model.equals("mor") && random.nextBoolean() ? -2 : 2) * row[0] + 0.5 * random.nextGaussian();
        });

        assertThat(coverage(predict(fit(Trimem.model(model).family(family), x, y), x), y))
                .isBetween(0.87, most);
    }

    @ParameterizedTest
    @ValueSource(doubles = {700, 1e6})
    void aCountTooLargeToTabulateStillGetsItsRow(double cell) {
        double[][] x = covariates(2, 0);
        FittedModel fit = fit(
                Trimem.model("missing").family("poisson").wildCells("keep"),
                x,
                each(x, row -> count(Math.exp(1 + row[0] / 2))));
        RowResult row =
                fit.predict(Dataset.ofRows(new double[][] {{cell, 0}})).rows().get(0);

        assertThat(row.upper().orElseThrow()).isGreaterThan(1e100);
    }

    /** The arrivals of a Poisson process in that time. */
    private double count(double time) {
        int count = 0;
        for (double clock = random.nextExponential(); clock < time; clock += random.nextExponential()) {
            count++;
        }
        return count;
    }

    @Test
    void classesThatNearlySeparateKeepTheRowsWhereTheyOverlap() {
        double[][] x = covariates(10, 0.7);
        double[] chance = each(x, row -> 1 / (1 + Math.exp(-Arrays.stream(row).sum())));
        FittedModel fit = fit(
                x,
                Arrays.stream(chance).map(p -> random.nextDouble() < p ? 1 : 0).toArray());

        assertThat(fit.outliers()).isEmpty();
        assertThat(meanError(predict(fit, x), chance, error -> error * error)).isLessThan(0.006);
    }

    @Test
    void aTableInOtherUnitsGetsANote() {
        Dataset data = Samples.small("gmm").run().data();
        FittedModel fit = Samples.told("gmm").fit(data);

        assertThat(fit.predict(data).notes()).isEmpty();
        assertThat(fit.predict(Samples.withRows(data, row -> true, cell -> 100 * cell))
                        .notes())
                .anyMatch(note -> note.startsWith("Most rows are flagged"));
    }

    @Test
    void rowsAtAFloorThatTheLineRunsPastAreNoOutliers() {
        Random random = new Random(1);
        double[][] x = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(20).toArray())
                .limit(600)
                .toArray(double[][]::new);
        double[] y = Arrays.stream(x)
                .mapToDouble(row -> Math.max(-2.8, row[0] + row[1] + row[2] + 0.1 * random.nextGaussian()))
                .toArray();

        assertThat(Arrays.stream(y).filter(value -> value == -2.8).count()).isGreaterThan(20);
        assertThat(Trimem.model("missing").fit(Dataset.ofRows(x, y)).outliers()).hasSizeLessThan(5);
    }
}
