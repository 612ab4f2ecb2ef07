package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.Variable;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;

class FactorsAndDatesTest {
    private static final int ROWS = 480;
    private static final int LEVELS = 40;
    private static final double SIGMA = 0.5;
    private static final LocalDate FIRST_DAY = LocalDate.of(2021, 1, 1);

    private static final double[] EFFECTS = new Random(1).doubles(LEVELS, -3, 3).toArray();
    private static final Dataset SHOPS = shops();
    private static final FittedModel BY_SHOP = Trimem.model("missing").fit(SHOPS);

    @TempDir
    Path folder;

    private static Dataset shops() {
        Random random = new Random(2);
        double[] x = DoubleStream.generate(random::nextGaussian).limit(ROWS).toArray();
        return Samples.with(
                        shops(
                                IntStream.range(0, ROWS)
                                        .mapToObj(i -> "s" + i % LEVELS)
                                        .toList(),
                                x),
                        "y",
                        i -> 10 + EFFECTS[i % LEVELS] + x[i] + SIGMA * random.nextGaussian())
                .withResponse("y");
    }

    private static Dataset shops(List<String> names, double[] x) {
        return Dataset.of(List.of(new Column.Text("shop", names), new Column.Numbers("x", x)));
    }

    /** Three years in which the response rises by 0.01 a day. */
    private static Dataset days(String pattern) {
        Random random = new Random(3);
        int[] days = random.ints(200, 0, 1095).toArray();
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ROOT);
        return Samples.with(
                        dates(Arrays.stream(days)
                                .mapToObj(day -> FIRST_DAY.plusDays(day).format(format))
                                .toArray(String[]::new)),
                        "y",
                        i -> 5 + 0.01 * days[i] + SIGMA * random.nextGaussian())
                .withResponse("y");
    }

    private static Dataset dates(String... cells) {
        return Dataset.of(List.of(new Column.Text("day", List.of(cells))));
    }

    private static double[] predicted(FittedModel fit, Dataset rows) {
        return fit.predict(rows).rows().stream()
                .mapToDouble(row -> row.predicted().orElseThrow())
                .toArray();
    }

    @Test
    void eachOfFortyLevelsIsPredictedNearItsOwnEffect() {
        Dataset each =
                shops(IntStream.range(0, LEVELS).mapToObj(level -> "s" + level).toList(), new double[LEVELS]);

        assertThat(predicted(BY_SHOP, each))
                .containsExactly(
                        Arrays.stream(EFFECTS).map(effect -> 10 + effect).toArray(),
                        within(3.5 * SIGMA / Math.sqrt(12)));
        assertThat(BY_SHOP.result().diagnostics().notes()).anyMatch(note -> note.contains("dummies for 40 levels"));
    }

    @Test
    void aNewLevelGetsTheMeanOfTheLevelsAndANote() {
        Dataset row = shops(List.of("elsewhere"), new double[] {1});

        assertThat(predicted(BY_SHOP, row)[0])
                .isCloseTo(11 + Arrays.stream(EFFECTS).average().orElseThrow(), within(0.2));
        assertThat(BY_SHOP.predict(row).notes())
                .anyMatch(note -> note.contains("never saw") && note.contains("\"elsewhere\""));
    }

    @Test
    void aLargeFactorSurvivesSavingInTheFourthFormat() {
        SavedAndLoaded.assertUnchanged(
                BY_SHOP, 4, shops(List.of("s3", "elsewhere", ""), new double[] {1, 2, -1}), folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"uuuu-MM-dd", "dd/MM/uuuu", "M/d/uuuu", "dd.MM.uuuu"})
    void aDateIsTimeInDaysAndSurvivesSavingInTheThirdFormat(String pattern) {
        FittedModel fit = Trimem.model("missing").fit(days(pattern));
        // Alone, the second of March could be read either way.
        String march = LocalDate.of(2021, 3, 2).format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT));

        assertThat(fit.components().get(0).coefficients().get("day")).isCloseTo(0.01, within(4e-4));
        assertThat(predicted(fit, dates(march, "2024-02-05")))
                .containsExactly(new double[] {5.6, 5 + 11.3}, within(0.2));
        SavedAndLoaded.assertUnchanged(fit, 3, dates(march, "2024-02-05", ""), folder);
    }

    @Test
    void datesThatCanBeReadTwoWaysAreLeftOutWithANote() {
        Dataset monthly = days("'01'/MM/uuuu");
        FittedModel fit = Trimem.model("missing").fit(Samples.with(monthly, "x", i -> Math.sin(i)));

        assertThat(fit.result().state().units().columns())
                .extracting(Variable::name)
                .containsExactly("x");
        assertThat(fit.result().diagnostics().notes())
                .anyMatch(note -> note.contains("\"day\"") && note.contains("several ways"));
    }

    @Test
    void theStandardErrorOfALevelIsAbsentOrOfTheSizeOfItsNoise() {
        assertThat(SavedAndLoaded.summary(BY_SHOP, folder)).doesNotContainPattern("\\(\\d{3,}");
    }

    @Test
    void aDateThreeYearsOnIsNotPredictedAsTheMiddleOfThePast() {
        assertThat(predicted(Trimem.model("missing").fit(days("uuuu-MM-dd")), dates("2027-06-01"))[0])
                .isGreaterThan(5 + 0.01 * 1095);
    }
}
