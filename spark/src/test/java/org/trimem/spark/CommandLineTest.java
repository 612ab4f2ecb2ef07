package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Discovery;
import org.trimem.api.Variable;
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

    @ParameterizedTest
    @ValueSource(strings = {",a,a,A,id,y", "\"\",\"a\",\"a\",\"A\",\"id\",\"y\"", "a,a,A,id,y"})
    void aFolderOfCsvFromPandasOrRIsReadInTheOrderOfItsNames(String header) throws IOException {
        Random random = new Random(2);
        List<String> rows = IntStream.range(0, 60)
                .mapToObj(i -> "r" + i + "," + random.nextGaussian() + "," + random.nextGaussian() + ","
                        + random.nextGaussian() + "," + i + "," + random.nextGaussian())
                .toList();
        Files.createDirectory(folder.resolve("parts"));
        write("parts/1.csv", header, rows.subList(0, 5));
        write("parts/2.csv", header, rows.subList(5, 45));
        write("parts/3.csv", header, rows.subList(45, 60));
        write("whole.csv", header, rows);

        assertThat(submit("@parts " + PLAIN + " --out @spark.json --rows @spark.csv"))
                .as(err::toString)
                .isZero();
        assertThat(RootCommand.run(terminal, arguments("fit @whole.csv " + PLAIN + " --rows @local.csv")))
                .isZero();

        assertThat(ModelFiles.read(folder.resolve("spark.json")).state().units().columns())
                .extracting(Variable::name)
                .containsExactly("a", "a_2", "A");
        assertThat(folder.resolve("spark.csv")).hasSameTextualContentAs(folder.resolve("local.csv"));
    }

    @Test
    void partsThatDifferInTheirColumnsAreRefused() throws IOException {
        var frame = Sessions.local().range(20).selectExpr("rand(1) as a", "rand(2) as b", "rand(3) as y");
        frame.write().parquet(folder.resolve("parquet").toString());
        frame.drop("b").write().mode("append").parquet(folder.resolve("parquet").toString());
        Files.createDirectory(folder.resolve("csv"));
        write("csv/1.csv", "a,b,y", List.of("1,2,3"));
        write("csv/2.csv", "b,a,y", List.of("1,2,3"));

        assertThat(submit("@parquet " + PLAIN)).isEqualTo(2);
        assertThat(submit("@csv " + PLAIN)).isEqualTo(2);

        assertThat(err.toString()).contains("differ in the columns \"b\"", "1.csv and 2.csv differ in the order");
    }

    @Test
    void theIndexOfPandasNamesTheRowsOfParquet() throws IOException {
        Sessions.local()
                .range(20)
                .selectExpr("rand(1) as a", "rand(2) as b", "rand(3) as y", "id + 100 as __index_level_0__")
                .write()
                .parquet(folder.resolve("parquet").toString());

        assertThat(submit("@parquet " + PLAIN + " --rows @rows.csv"))
                .as(err::toString)
                .isZero();

        assertThat(Files.readAllLines(folder.resolve("rows.csv")))
                .map(line -> line.split(",", 0)[1])
                .startsWith("id", "100", "101")
                .endsWith("119");
    }

    private void write(String name, String header, List<String> rows) throws IOException {
        Files.write(
                folder.resolve(name),
                Stream.concat(Stream.of(header), rows.stream()).toList());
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
                "a,b,y/1,2,3/4,\"1,200\",6 | @t.csv        | \"1,200\" has a comma",
                "a,w,y/1,2,3/4,-1,6 | @t.csv --weights w  | or drop --weights",
                "a,b,y/1,2,3/4,5,6  | @t.csv --offset b   | takes no offset",
                "a,b,y/1,2,3/4,5,6  | @t.csv --gating b   | --gating is not available on Spark",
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

    @ParameterizedTest
    @ValueSource(strings = {"@parts", "@parts/*/*.csv"})
    void noOutputReplacesAPartOfTheTable(String table) throws IOException {
        Path part = Files.createDirectories(folder.resolve("parts/day=1")).resolve("a.csv");
        Files.writeString(part, "a,b,y\n1,2,3\n");

        assertThat(submit(table + " " + PLAIN + " --rows @parts/day=1/a.csv")).isEqualTo(2);
        assertThat(err.toString()).contains("would overwrite the input");
        assertThat(part).hasContent("a,b,y\n1,2,3\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--response arm --keep level --ignore sick",
                "--response exposure --event seen --folds 3 --fdr 0.05 --ignore arm",
                "--response visits --trials most --subject born --baseline arm=low --keep arm",
                "--response cost --components 2 --common dose --subject born",
                "--response visits --family tweedie --offset exposure"
            })
    void aDesignGivesTheLocalFit(String design) throws IOException {
        List<String> lines = Files.readAllLines(Clinic.write(folder.resolve("t.csv"), 8));
        Files.write(
                folder.resolve("t.csv"),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> lines.get(i) + (i == 0 ? ",seen,most" : "," + (i % 4 > 0) + ",60"))
                        .toList());
        String options = "@t.csv --id name --missing <0.01 --columns dose,arm,level,g1,g2 " + design;

        assertThat(submit(options + " --out @spark.json")).as(err::toString).isZero();
        assertThat(RootCommand.run(terminal, arguments("fit " + options + " --out @local.json")))
                .as(err::toString)
                .isZero();

        var spark = ModelFiles.read(folder.resolve("spark.json"));
        var local = ModelFiles.read(folder.resolve("local.json"));
        Samples.assertSame(spark, local, 1e-6);
        assertThat(spark.provenance().options()).isEqualTo(local.provenance().options());
        assertThat(spark.uncertainty().discoveries())
                .map(Discovery::columns)
                .isEqualTo(local.uncertainty().discoveries().stream()
                        .map(Discovery::columns)
                        .toList());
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
