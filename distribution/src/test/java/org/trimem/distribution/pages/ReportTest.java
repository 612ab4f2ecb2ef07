package org.trimem.distribution.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.distribution.study.Invocation;
import org.trimem.distribution.study.PluginJar;

class ReportTest {
    @TempDir
    Path folder;

    /** The report of a simulated table, with its pictures' bytes left out. */
    private String report(String simulation, String fit, Path... more) throws IOException {
        Path table = folder.resolve("table.csv");
        Path page = folder.resolve("report.html");
        Invocation.succeeding("simulate --out %s " + simulation, table);
        Invocation.succeeding(
                "fit %s --report %s " + fit,
                Stream.concat(Stream.of(table, page), Stream.of(more)).toArray(Path[]::new));
        return Files.readString(page).replaceAll("base64,[^\"]+", "");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gmm --sparsity 1|gmm --components 2 --sparsity 1|Each row at its x",
                "symmetric-gmm --sparsity 3|symmetric-gmm|first two principal directions",
                "symmetric-mor --sparsity 1|symmetric-mor --response y|Fitted lines",
                "mor --sparsity 2|mor --response y --components 2|Observed against fitted",
                "missing --sparsity 2|missing --response y --bootstrap 3|95% interval",
                "missing --sparsity 2 --signal 0|missing --response y --trim 0|no row is set aside",
                "missing --sparsity 2|missing --response y --plain --sparsity 2 --sigma 1 --step 0.2|The move in each iteration"
            })
    void eachKindOfFitGetsThePartsThatSuitIt(String simulation, String fit, String part) throws IOException {
        assertThat(report("--n 200 --d 6 --holes 0.05 --epsilon 0.05 --model " + simulation, "--model " + fit))
                .contains(part);
    }

    @Test
    void aThirdPartysModelGetsTheGenericParts() throws IOException {
        String page = report(
                "--model missing --n 200 --d 6 --sparsity 2",
                "--model =least-squares --response y --sparsity 2 --plugins %s",
                PluginJar.in(folder));

        assertThat(page)
                .contains("does not predict", "Selected columns", "After ± stands", "Convergence", "Provenance");
    }

    @Test
    void aLongTableIsThinnedAndSaysSo() throws IOException {
        String page =
                report("--model missing --n 6000 --d 3 --sparsity 2 --epsilon 0.1", "--model missing --response y");

        assertThat(page)
                .contains("It shows 2,000 of the", "500 of the", "the worst 15")
                .hasSizeLessThan(20_000);
    }

    @Test
    void aLevelOfATextColumnIsDrawnLikeAnyColumn() throws IOException {
        Random random = new Random(1);
        Path table = Files.write(
                folder.resolve("sites.csv"),
                Stream.concat(
                                Stream.of("site,y"),
                                IntStream.range(0, 60)
                                        .mapToObj(i -> (i % 3 == 0 ? "north," : "south,")
                                                + ((i % 3 == 0 ? 9 : 0) + random.nextGaussian())))
                        .toList());
        Path page = folder.resolve("report.html");

        Invocation.succeeding("fit %s --model missing --response y --report %s", table, page);

        assertThat(Files.readString(page)).contains("y against site=north");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--components 2|<td>2, as given",
                "--covariance shared|<td>shared by the clusters, and diagonal",
                "--covariance own|<td>each cluster&#x27;s own",
                "--tails heavy|<td>Student, with",
                "--tails normal|<td>normal",
                "--transform none|transform</th><td>none",
                "--transform log|<td>logarithms",
                "--wild-cells keep|<td>not looked for"
            })
    void theFormOfTheClustersIsStated(String option, String fact) throws IOException {
        assertThat(report("--model gmm --n 200 --d 6 --sparsity 3 --signal 2", "--model gmm " + option))
                .contains(fact);
    }

    @Test
    void aResponseInSeveralSpellingsIsDrawnAsItWasFitted() throws IOException {
        // One row in ten contradicts its x, and half of the answers are in capitals.
        Path table = Files.write(
                folder.resolve("answers.csv"),
                Stream.concat(Stream.of("x,y"), IntStream.range(0, 200).mapToObj(i -> {
                            String answer = (i < 100) != (i % 10 == 0) ? "yes" : "no";
                            return (i < 100 ? 1 : -1) + Math.sin(i) / 10 + ","
                                    + (i % 2 == 0 ? answer : answer.toUpperCase(Locale.ROOT));
                        }))
                        .toList());
        Path page = folder.resolve("report.html");

        Invocation.succeeding("fit %s --model missing --response y --report %s", table, page);

        assertThat(Files.readString(page).replaceAll("base64,[^\"]+", ""))
                .contains("Predicted chances", "AUC 0.88", "<td>binomial", "log-odds");
    }

    @Test
    void theReportOverwritesNeitherTheTableNorAnotherOutput() throws IOException {
        Path table = Files.copy(Path.of("../examples/tone.csv"), folder.resolve("tone.csv"));
        Path other = folder.resolve("out");

        Invocation.of("fit %s --model gmm --report %s", table, table).assertRefused("would overwrite the input");
        Invocation.of("fit %s --model gmm --rows %s --report %s", table, other, other)
                .assertRefused("--rows and --report both name");
    }
}
