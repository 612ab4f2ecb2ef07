package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.Component;
import org.trimem.api.Dataset;
import org.trimem.api.Discovery;
import org.trimem.api.FitResult;
import org.trimem.api.RowResult;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.core.Trimem;
import org.trimem.distribution.study.Invocation;
import org.trimem.io.ModelFiles;
import org.trimem.numerics.Tails;

/** Classes, gating, subjects, and kept and common columns. */
class DesignsTest {
    private final Drawn drawn = new Drawn(400, 12, 1);

    private static FittedModel reopened(FittedModel fit, Path folder) throws IOException {
        return Plugins.installed()
                .restore(ModelFiles.read(
                        Files.writeString(folder.resolve("fit.json"), ModelFiles.toJson(fit.result()))));
    }

    @Test
    void threeWordsAreClassesThatShareTheirColumns(@TempDir Path folder) throws IOException {
        Dataset data = drawn.text(
                        "y",
                        i -> drawn.at("x1", i) + drawn.noise() / 4 > 0.5
                                ? "high"
                                : drawn.at("x2", i) + drawn.noise() / 4 > 0 ? "left" : "right")
                .table()
                .withResponse("y");
        FittedModel fit = reopened(Trimem.model("missing").fit(data), folder);

        assertThat(fit.result().uncertainty().discoveries())
                .flatMap(Discovery::columns)
                .containsExactlyInAnyOrder("x1", "x2");
        Drawn fresh = new Drawn(3, 12, 2).numbers("x1", i -> i == 0 ? 2 : -1).numbers("x2", i -> i == 1 ? 2 : -2);
        assertThat(fit.predict(fresh.table()).rows())
                .map(row -> row.likeliestClass().orElseThrow())
                .containsExactly("high", "left", "right");
    }

    @Test
    void gatingTellsANewRowsLineWithoutItsResponse(@TempDir Path folder) throws IOException {
        Dataset data = drawn.of(i ->
                        (drawn.random.nextDouble() < Tails.logistic(2 * drawn.at("x2", i)) ? 3 : -3) * drawn.at("x1", i)
                                + drawn.noise() / 3)
                .withGating(List.of("x2"));
        FittedModel fit = reopened(Trimem.model("mor").fit(data), folder);

        assertThat(fit.result().components()).hasSize(2);
        double error = fit.result()
                .uncertainty()
                .standardErrors()
                .get(1)
                .vectors()
                .get(Component.GATING)
                .get("x2");
        assertThat(error).isBetween(0.1, 0.35);
        assertThat(Math.abs(fit.result()
                        .components()
                        .get(1)
                        .vectors()
                        .get(Component.GATING)
                        .get("x2")))
                .isCloseTo(2, within(2.5 * error));
        Drawn fresh = new Drawn(2, 12, 2).numbers("x1", i -> 1).numbers("x2", i -> i == 0 ? -2.5 : 2.5);
        assertThat(fit.predict(fresh.table()).rows().stream()
                        .mapToDouble(row -> row.predicted().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {-3, 3}, within(0.25));
    }

    @Test
    void aSubjectsRowsShareALineThoughOneOfThemIsBad() {
        Dataset data = drawn.text("who", i -> "p" + i / 5)
                .of(i -> (i / 5 % 3 == 0 ? -1 : 1) * drawn.at("x1", i) + drawn.noise() / 2 + (i % 50 == 1 ? 20 : 0))
                .withSubject("who");
        FittedModel fit = Trimem.model("mor").components(2).fit(data);
        List<RowResult> rows = fit.predict(data).rows();

        assertThat(fit.result().outliers()).containsExactly(2, 52, 102, 152, 202, 252, 302, 352);
        assertThat(rows)
                .allMatch(row ->
                        row.component() == rows.get((row.row() - 1) / 5 * 5).component());
        assertThat(rows.stream().filter(row -> (row.component() == 2) != ((row.row() - 1) / 5 % 3 == 0)))
                .hasSizeLessThan(11);
    }

    @Test
    void aCommonColumnHasOneCoefficientAndAKeptOneStaysThoughItDoesNothing() {
        Dataset data = drawn.of(i -> (i % 3 == 0 ? -2 : 2) * drawn.at("x1", i) + drawn.at("x2", i) + drawn.noise() / 3)
                .withCommon(List.of("x2"))
                .withKept(List.of("x9"));
        FitResult fit = Trimem.model("mor").components(2).fit(data).result();

        assertThat(fit.selected()).containsExactlyInAnyOrder("x1", "x2", "x9");
        assertThat(fit.components().get(0).coefficients().get("x2"))
                .isEqualTo(fit.components().get(1).coefficients().get("x2"), within(1e-9))
                .isCloseTo(1, within(0.05));
    }

    @Test
    void aResponseAloneIsAMixture(@TempDir Path folder) throws IOException {
        Drawn alone = new Drawn(400, 0, 1);
        FitResult fit = reopened(Trimem.model("mor").fit(alone.of(i -> (i % 4 == 0 ? 8 : 0) + alone.noise())), folder)
                .result();

        assertThat(fit.components().stream()
                        .mapToDouble(one -> one.scalars().get("intercept"))
                        .toArray())
                .containsExactly(new double[] {0, 8}, within(0.3));
    }

    @Test
    void theOtherLevelsAreMeasuredAgainstANamedBaseline() {
        Dataset data = drawn.text("arm", i -> i % 4 == 0 ? "placebo" : "drug")
                .of(i -> (i % 4 == 0 ? 0 : 2) + drawn.noise() / 4);

        assertThat(Trimem.model("missing")
                        .fit(data.withBaseline("arm", "placebo"))
                        .result()
                        .components()
                        .get(0)
                        .coefficients()
                        .get("arm=drug"))
                .isCloseTo(2, within(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--response t --event e --trials n | `trials` does not go with `event`",
                "--response t --event e --family poisson | `event`",
                "--response t --model missing --gating x | `gating` does not go with `model` missing",
                "--common x | `common` does not go with `model` gmm",
                "--response kind --offset x | `family` multinomial does not go with `offset`",
                "--response x --event e | Row 1",
                "--response t --trials n | Row 7",
                "--response t --baseline kind=d | level",
                "--response t --baseline x=1 | holds numbers",
                "--folds 3 | `folds`"
            })
    void whatMakesNoSenseIsRefusedByItsOptionsOrItsRow(String options, String cause, @TempDir Path folder)
            throws IOException {
        Path table = Files.write(
                folder.resolve("t.csv"),
                Stream.concat(
                                Stream.of("x,t,e,n,kind"),
                                IntStream.range(0, 30)
                                        .mapToObj(i -> Math.sin(i + 4) + "," + (1 + i % 9) + "," + i % 2 + ",6,"
                                                + "abc".charAt(i % 3)))
                        .toList());

        Invocation.of("fit %s " + options, table).assertRefused(cause.replaceAll("`(\\w+)`", "--$1"));
    }
}
