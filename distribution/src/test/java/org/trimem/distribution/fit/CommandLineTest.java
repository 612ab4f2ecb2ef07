package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.cli.command.RootCommand;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Simulated;
import org.trimem.io.result.CsvFiles;

class CommandLineTest {
    private static final String TONE = "../examples/tone.csv";
    private static final String AIR = "../examples/air-quality.csv";

    @TempDir
    Path folder;

    private record Outcome(int code, String out, String err) {}

    private static Outcome run(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = RootCommand.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        new PrintWriter(out),
                        new PrintWriter(err),
                        false),
                arguments);
        return new Outcome(code, out.toString(), err.toString());
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void aRealTableWithGapsGivesItsColumnsByName() {
        Outcome fit = run("", "fit", AIR, "--model", "isotropic-missing", "--response", "ozone");

        assertThat(fit.code()).isZero();
        assertThat(fit.out()).contains("Temp", "Wind", "standard errors given the selected columns");
        assertThat(fit.err()).contains("37 rows with no response");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mor --response tuned --bootstrap 3",
                "symmetric-mor --response tuned",
                "missing --response tuned",
                "gmm",
                "symmetric-gmm"
            })
    void aSavedModelShowsAndPredictsAsTheFitDid(String model) throws IOException {
        Outcome fit = run(
                "",
                Stream.concat(
                                Stream.of(
                                        "fit",
                                        TONE,
                                        "--out",
                                        file("model.json"),
                                        "--rows",
                                        file("rows.csv"),
                                        "--model"),
                                Arrays.stream(model.split(" ", 0)))
                        .toArray(String[]::new));

        assertThat(fit.code()).isZero();
        assertThat(run("", "show", file("model.json")).out()).isEqualTo(fit.out());
        assertThat(run("", "show", file("model.json"), "--json").out())
                .isEqualTo(Files.readString(folder.resolve("model.json")));
        assertThat(run("", "predict", file("model.json"), TONE).out())
                .hasLineCount(151)
                .isEqualTo(Files.readString(folder.resolve("rows.csv")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--model gnm|Did you mean \"gmm\"",
                "--model missing --response Ozon|Did you mean \"Ozone\"",
                "--model missing|--response",
                "--model gmm --response Ozone|has no response",
                "--model gmm --trim 0.5|under 0.5",
                "--model gmm --trim much|--trim",
                "--model gmm --components 3-2|rising range",
                "--model gmm --sparsity 7|only 6 usable columns",
                "--model gmm --aggregator mode|trimmed-mean",
                "--model symmetric-gmm --set model.formula=guess|exact or printed",
                "--model symmetric-gmm --plain|--sparsity, --sigma and --step",
                "--model gmm --componets 2|--components",
                "--model gmm --out ../examples/air-quality.csv|input",
                "--model gmm --out no/such/folder/model.json|no/such/folder",
            })
    void aMistakeGetsOneLineAndExitCodeTwo(String options, String cause) {
        Outcome fit = run("", ("fit " + AIR + " " + options).split(" ", 0));

        assertThat(fit.code()).isEqualTo(2);
        assertThat(fit.out()).isEmpty();
        assertThat(fit.err()).hasLineCount(1).startsWith("error: ").contains(cause);
    }

    @Test
    void aTypoIsAnErrorUnlessItsColumnIsLeftOut() {
        String table = "a,b\n"
                + IntStream.range(0, 30)
                        .mapToObj(i -> i + "," + (i == 12 ? "1O" : "" + i * i % 17) + "\n")
                        .collect(Collectors.joining());

        assertThat(run(table, "fit", "-", "--model", "gmm").err())
                .hasLineCount(1)
                .contains("line 14", "\"b\"", "1O");
        assertThat(run(table, "fit", "-", "--model", "gmm", "--ignore", "b").code())
                .isZero();
    }

    @Test
    void anEmptyTableIsRefused() {
        Outcome fit = run("", "fit", "-", "--model", "gmm");

        assertThat(fit.code()).isEqualTo(2);
        assertThat(fit.err()).hasLineCount(1).contains("no rows");
    }

    @Test
    void aFailedRunLeavesAnEarlierFileIntact() throws IOException {
        Files.writeString(folder.resolve("model.json"), "earlier");

        assertThat(run("", "fit", AIR, "--model", "gmm", "--components", "90", "--out", file("model.json"))
                        .code())
                .isEqualTo(2);
        assertThat(folder.resolve("model.json")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("model.json");
    }

    @Test
    void controlCharactersInANameNeverReachTheTerminal() throws IOException {
        String table = Files.readString(Path.of(AIR)).replace("Temp", "Te\033[31mmp");

        assertThat(run(table, "fit", "-", "--model", "missing", "--response", "Ozone")
                        .out())
                .contains("[31mmp")
                .doesNotContain("\033");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        String[] arguments = {"fit", AIR, "--model", "mor", "--components", "2", "--response", "WIND"};
        Outcome expected = run("", arguments);
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(run("", arguments))
                    .isEqualTo(expected)
                    .extracting(Outcome::code)
                    .isEqualTo(0);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void aComparedLabelStaysOutOfTheFitAndIsTabled() throws IOException {
        Simulated table = Samples.small("gmm").run();
        StringWriter csv = new StringWriter();
        CsvFiles.of(Samples.with(table.data(), "kind", table.labels()::get)).writeTo(csv);

        Outcome fit = run(csv.toString(), "fit", "-", "--model", "gmm", "--compare", "KIND");

        assertThat(fit.out()).contains("3 of 20 columns", "Rows by kind and component (adjusted Rand index 1.00)");
        assertThat(run(csv.toString(), "fit", "-", "--model", "gmm", "--compare", "kind", "--json")
                        .err())
                .contains("adjusted Rand index 1.00");
    }

    @Test
    void manyClustersAreToldByTheColumnsThatMarkThem() {
        Random random = new Random(1);
        String table = IntStream.range(0, 420)
                .mapToObj(i -> IntStream.range(0, 7)
                        .mapToObj(j -> "" + (random.nextGaussian() + (i % 7 == j ? 9 : 0)))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "a,b,c,d,e,f,g\n", "\n"));

        String summary =
                run(table, "fit", "-", "--model", "gmm", "--components", "7").out();

        "abcdefg"
                .chars()
                .forEach(column -> assertThat(summary)
                        .containsOnlyOnce("high " + Character.toString(column) + " ")
                        .containsPattern("   high " + Character.toString(column) + " \\(\\+3\\.\\d\\)\\R"));
    }
}
