package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Column;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Trimem;
import org.trimem.numerics.Vectors;

/** Three latent classes, each of which has a favourite answer to each of six questions. A seventh tells nothing. */
class WordClustersTest {
    private static final int ROWS = 450;
    private static final int QUESTIONS = 6;
    private static final double FAVOURITE = 0.8;
    private static final List<String> WORDS = List.of("red", "green", "blue");
    private static final Dataset TABLE = answers(0, 1);
    private static final FittedModel FIT = Trimem.model("gmm").fit(TABLE);

    @TempDir
    Path folder;

    private static Dataset answers(double gaps, long seed) {
        Random random = new Random(seed);
        return Dataset.of(IntStream.rangeClosed(0, QUESTIONS)
                .mapToObj(q -> new Column.Text(
                        "q" + q,
                        IntStream.range(0, ROWS)
                                .map(i -> q == QUESTIONS
                                        ? random.nextInt(3)
                                        : i + q + (random.nextDouble() < FAVOURITE ? 0 : 1 + random.nextInt(2)))
                                .mapToObj(word -> random.nextDouble() < gaps ? "" : WORDS.get(word % 3))
                                .toList()))
                .toList());
    }

    private static String cell(Dataset data, int question, int row) {
        return ((Column.Text) data.columns().get(question)).cells().get(row);
    }

    /** The component, from 0, that most often gives a class's favourite answer to the first question. */
    private static int componentOf(FittedModel fit, int latent) {
        return Vectors.argMax(fit.components().stream()
                .mapToDouble(own -> own.means().get("q0=" + WORDS.get(latent)))
                .toArray());
    }

    /** A row's probability under a class's true shares. */
    private static double chance(Dataset data, int row, int latent) {
        return IntStream.range(0, QUESTIONS)
                .filter(q -> !cell(data, q, row).isEmpty())
                .mapToDouble(
                        q -> cell(data, q, row).equals(WORDS.get((latent + q) % 3)) ? FAVOURITE : (1 - FAVOURITE) / 2)
                .reduce(1, (a, b) -> a * b);
    }

    private static void assertNearBayesRule(FittedModel fit, Dataset data) {
        assertThat(fit.components()).hasSize(3);
        List<RowResult> rows = fit.predict(data).rows();
        assertThat(IntStream.range(0, ROWS)
                        .mapToDouble(i -> Math.abs(rows.get(i).probabilities().get(componentOf(fit, i % 3))
                                - chance(data, i, i % 3)
                                        / (chance(data, i, 0) + chance(data, i, 1) + chance(data, i, 2))))
                        .average()
                        .orElseThrow())
                .isLessThan(0.025);
    }

    @Test
    void theClassesAreFoundWithTheirSharesOfEachWord() {
        assertThat(FIT.components()).hasSize(3);
        assertThat(FIT.selected()).hasSize(3 * QUESTIONS).noneMatch(name -> name.startsWith("q6"));
        assertThat(FIT.outliers()).isEmpty();
        for (int latent = 0; latent < 3; latent++) {
            Component found = FIT.components().get(componentOf(FIT, latent));
            assertThat(found.weight()).isCloseTo(1.0 / 3, within(0.03));
            for (int q = 0; q < QUESTIONS; q++) {
                assertThat(found.means().get("q" + q + "=" + WORDS.get((latent + q) % 3)))
                        .isCloseTo(FAVOURITE, within(0.11));
            }
        }
    }

    @Test
    void newRowsGetNearlyTheProbabilitiesOfTheTrueModel() {
        assertNearBayesRule(FIT, answers(0, 2));
    }

    @Test
    void gapsAreTakenInTheFitAndInNewRows() {
        assertNearBayesRule(Trimem.model("gmm").fit(answers(0.15, 3)), answers(0.15, 4));
    }

    @Test
    void theLogLikelihoodIsThatOfThePlainLatentClassFormula() {
        FittedModel fit = Trimem.model("gmm").components(3).trim(0).fit(TABLE);
        List<String> last = ((Column.Text) TABLE.columns().get(QUESTIONS)).cells();
        double expected = IntStream.range(0, ROWS)
                .mapToDouble(i -> Math.log(Collections.frequency(last, last.get(i)) / (double) ROWS)
                        + Math.log(fit.components().stream()
                                .mapToDouble(own -> IntStream.range(0, QUESTIONS)
                                        .mapToDouble(q -> own.means().get("q" + q + "=" + cell(TABLE, q, i)))
                                        .reduce(own.weight(), (a, b) -> a * b))
                                .sum()))
                .sum();

        assertThat(fit.result().diagnostics().logLikelihood().orElseThrow()).isCloseTo(expected, within(1e-3));
    }

    @Test
    void anAbsentColumnOrANewWordIsMissing() {
        FittedModel.Prediction absent = FIT.predict(TABLE.withoutColumns(List.of("q2")));

        assertThat(absent.notes()).anyMatch(note -> note.contains("taken as missing: \"q2\""));
        for (String word : List.of("", "pink")) {
            assertThat(FIT.predict(Samples.with(TABLE, new Column.Text("q2", Collections.nCopies(ROWS, word))))
                            .rows())
                    .extracting(RowResult::probabilities)
                    .isEqualTo(
                            absent.rows().stream().map(RowResult::probabilities).toList());
        }
        assertNearBayesRule(FIT, Samples.with(TABLE, new Column.Text("q2", Collections.nCopies(ROWS, ""))));
    }

    @Test
    void categoriesSurviveSavingInTheFourthFormat() {
        SavedAndLoaded.assertUnchanged(FIT, 4, answers(0.15, 4), folder);
    }

    @Test
    void rowsThatAgreeByChanceAreNotCalledDuplicates() {
        assertThat(FIT.result().diagnostics().warnings()).noneMatch(warning -> warning.contains("duplicates"));
    }

    @Test
    void twoPatternsAreTwoClasses() {
        Dataset data = Dataset.of(Stream.of("a", "b", "c", "d")
                .<Column>map(name -> new Column.Text(
                        name,
                        IntStream.range(0, 200)
                                .mapToObj(i -> i < 120 ? "yes" : "no")
                                .toList()))
                .toList());

        assertThat(Trimem.model("gmm")
                        .components(2)
                        .fit(data)
                        .components()
                        .get(0)
                        .weight())
                .isCloseTo(0.6, within(0.01));
    }

    @Test
    void aCompactGroupOfOutliersIsFlaggedBesideACategory() {
        Planted table = Planted.of(
                8,
                (group, column, random) ->
                        random.nextGaussian(group == 2 ? column % 2 * 4 : group * 5 - column % 2 * 4, 1),
                200,
                200,
                40);
        Dataset data = Samples.with(table.data(), "answer", i -> (table.groups()[i] == 0) == (i % 10 > 0) ? 1 : 0);

        FittedModel fit = Trimem.model("gmm").components(2).fit(data);

        assertThat(fit.selected()).contains("answer");
        assertThat(fit.outliers())
                .containsAll(IntStream.rangeClosed(401, 440).boxed().toList())
                .hasSizeLessThan(45);
    }

    @Test
    void answersCodedAsNumbersAreNotSplitByOneOfThem() {
        Random random = new Random(1);
        double[][] answers = new double[900][8];
        for (int i = 0; i < answers.length; i++) {
            double chance = i < 600 ? 0.85 : 0.15;
            Arrays.setAll(answers[i], j -> random.nextDouble() < chance ? 1 : 0);
        }

        assertThat(Trimem.model("gmm")
                        .components(2)
                        .fit(Dataset.ofRows(answers))
                        .components()
                        .get(0)
                        .weight())
                .isCloseTo(2.0 / 3, within(0.02));
    }
}
