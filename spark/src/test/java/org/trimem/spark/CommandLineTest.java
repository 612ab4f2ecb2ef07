package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.cli.command.RemoteFitCommand;
import org.trimem.cli.command.RootCommand;
import org.trimem.cli.text.Terminal;
import org.trimem.io.ModelFiles;

class CommandLineTest {
    private static final String PLAIN =
            "--model symmetric-mor --response y --plain --sparsity 2 --sigma 0.3 --step 0.5 --iterations 3";

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Terminal terminal =
            new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);

    @TempDir
    Path folder;

    @Test
    void aCsvFileGivesTheModelAndTheRowsThatTrimemFitGives() throws IOException {
        List<String> lines = new ArrayList<>(List.of("name,site,a.1,b,c,note,Y"));
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            double a = random.nextGaussian();
            String c = i == 4 ? "NA" : i == 5 ? "-999" : Double.toString(random.nextGaussian());
            lines.add(String.join(
                    ",", "r" + i, "s" + i % 4, "" + a, "" + random.nextGaussian(), c, "\"x, \"\"y\"\"\"", "" + 2 * a));
        }
        Files.write(folder.resolve("t.csv"), lines);
        String options = "@t.csv " + PLAIN + " --id name --groups site --ignore note --missing -999";

        assertThat(submit(options + " --out @spark.json --rows @spark.csv"))
                .as(err::toString)
                .isZero();
        assertThat(RootCommand.run(terminal, arguments("fit " + options + " --out @local.json --rows @local.csv")))
                .isZero();

        var spark = ModelFiles.read(folder.resolve("spark.json"));
        var local = ModelFiles.read(folder.resolve("local.json"));
        assertThat(spark.state()).usingRecursiveComparison().isEqualTo(local.state());
        assertThat(spark.provenance().options()).isEqualTo(local.provenance().options());
        assertThat(folder.resolve("spark.csv")).hasSameTextualContentAs(folder.resolve("local.csv"));
    }

    @Test
    void aParquetFolderMayHoldItsFeaturesInOneVector() {
        var data = Samples.table("symmetric-mor");
        Samples.frame(Sessions.local(), Samples.rows(data), 1)
                .write()
                .parquet(folder.resolve("wide").toString());

        assertThat(submit("@wide " + PLAIN + " --json --out @model.json"))
                .as(err::toString)
                .isZero();

        Samples.assertSame(
                ModelFiles.read(folder.resolve("model.json")),
                Samples.plain().sparsity(2).iterations(3).fit(data).result(),
                1e-9);
        assertThat(folder.resolve("model.json")).hasContent(out.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b,y/1,2,3/4,5O,6 | @t.csv              | column \"b\": \"5O\" is not a number",
                "a,b,y/1,2,3/4,5    | @t.csv              | cannot be read",
                "a,b,z/1,2,3        | @t.csv              | There is no column \"y\"",
                "a,b,y              | @t.csv              | There is no row",
                "a,b,y/1,2,3        | @absent             | There is no file",
                "a,b,y/1,2,3        | @t.csv --out @t.csv | t.csv",
                "a,b,y/1,2,3        | @t.csv --plugins p  | Unknown option"
            })
    void wrongInputGetsOneLineAndCodeTwo(String table, String options, String reason) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table.replace('/', '\n'));

        assertThat(submit(options + " " + PLAIN)).as(err::toString).isEqualTo(2);
        assertThat(err.toString()).startsWith("error: ").contains(reason).hasLineCount(1);
    }

    @Test
    void helpListsTheOptionsThatApply() {
        assertThat(submit("--help")).isZero();
        assertThat(out.toString()).contains("on Spark", "--sparsity", "--debug").doesNotContain("--threads");
    }

    private int submit(String line) {
        return RemoteFitCommand.run(terminal, new SubmittedTable(Sessions::local), arguments(line));
    }

    /** A word that begins with @ names a file in the test's folder. */
    private String[] arguments(String line) {
        return Stream.of(line.split(" ", 0))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
    }
}
