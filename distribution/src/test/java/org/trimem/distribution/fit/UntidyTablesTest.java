package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.Variable;
import org.trimem.core.Trimem;
import org.trimem.distribution.study.Invocation;
import org.trimem.io.ModelFiles;
import org.trimem.io.Tables;

/** Tables whose faults would spoil a fit without showing in it: each is mended, or named. */
class UntidyTablesTest {
    private static final int ROWS = 120;
    private static final String FIT = "fit %s --model missing --response y";

    private final Random random = new Random(7);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"999, 50, 10", "-99, 50, 10", "-1, 50, 10", "99, 50, 10", "-9999.9, 0, 1", "999, 1000, 300"})
    void aCodeForGapsIsNamedWithItsOption(String code, double centre, double spread) throws IOException {
        Path table = table("w", row -> row % 8 == 0 ? code : "" + Math.round(centre + spread * random.nextGaussian()));

        assertThat(said(table)).contains("\"w\"", "--missing " + code + ".");
        assertThat(all(Invocation.succeeding(FIT + " --missing " + code, table)))
                .doesNotContain("--missing");
    }

    @Test
    void aCodeShowsOnAShortScaleButItsOwnEndsDoNot() throws IOException {
        assertThat(said(table("w", row -> row % 10 == 0 ? "9" : "" + (1 + random.nextInt(5)))))
                .contains("--missing 9.");
        assertThat(said(table("w", row -> "" + (1 + random.nextInt(9))))).doesNotContain("--missing");
        assertThat(said(table("w", row -> "" + (5 + row % 5)))).doesNotContain("--missing");
        assertThat(said(table("w", row -> "" + (4 + 2 * (row % 3))))).doesNotContain("--missing");
        assertThat(said(table("w", row -> "" + (random.nextInt(4) - 1)))).doesNotContain("--missing");
        assertThat(said(table("w", row -> "" + Math.min(99, 70 + random.nextInt(32)))))
                .doesNotContain("--missing");
    }

    @Test
    void repeatedRowsAreCountedAndKept() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(table("w", row -> "" + random.nextGaussian())));
        lines.addAll(List.copyOf(lines.subList(1, 31)));

        assertThat(said(Files.write(folder.resolve("joined.csv"), lines)))
                .contains("30 of the 150 rows are duplicates");
    }

    @Test
    void tiesThatFewValuesExplainAreNoRepeats() throws IOException {
        Stream<String> rows = Stream.generate(
                        () -> random.nextInt(3) + "," + random.nextInt(4) + "," + random.nextInt(5))
                .limit(200);
        Path table = Files.write(
                folder.resolve("scales.csv"),
                Stream.concat(Stream.of("v,w,y"), rows).toList());

        assertThat(said(table)).doesNotContain("duplicates");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Unnamed: 0.1", "X", "index", "id", "SampleID", "Sample No.", "...1"})
    void aRowNumberIsLeftOutThoughItFollowsTheResponse(String name) throws IOException {
        Dataset table = Tables.read(table(name, row -> "" + (row + 1))).withResponse("y");

        FitResult fit = Trimem.model("missing").fit(table).result();

        assertThat(fit.state().units().columns()).extracting(Variable::name).containsExactly("v");
        assertThat(fit.diagnostics().notes()).anyMatch(note -> note.contains("row numbers") && note.contains(name));
    }

    @Test
    void aCountUnderAnotherNameIsFittedWithAWarningAndAMeasuredIndexWithNone() throws IOException {
        assertThat(said(table("week", row -> "" + row))).contains("\"week\" counts the rows");
        assertThat(said(table("index", row -> "" + random.nextInt(90))))
                .doesNotContain("row number", "counts the rows");
    }

    @Test
    void aLastRowThatIsTheMeanIsNamedWhateverItsLabel() throws IOException {
        Path table = table("w", row -> "" + random.nextGaussian());
        String means = Tables.read(table).columns().stream()
                .map(column -> Arrays.stream(((Column.Numbers) column).toArray())
                        .average()
                        .orElseThrow())
                .map(mean -> String.format(Locale.ROOT, "%.4f", mean))
                .collect(Collectors.joining(","));
        assertThat(said(table)).doesNotContain("is the mean");

        Files.writeString(table, Files.readString(table) + means + "\n");

        assertThat(said(table)).contains("Row 121 is the mean of the rows above it");
    }

    @Test
    void spellingsOfALevelAreOneLevelInTheFitAndInItsPredictions() throws IOException {
        List<String> arms =
                List.of("treated", "treated", "Treated", "control", "control", "control", "control.", "TREATED");
        Path table = table("arm", row -> arms.get(row % 8));
        Path model = folder.resolve("model.json");

        assertThat(all(Invocation.succeeding(FIT + " --sparsity 2 --out %s", table, model)))
                .contains("\"Treated\"", "one level");

        assertThat(ModelFiles.read(model).state().units().columns())
                .extracting(Variable::name)
                .containsExactly("arm=treated", "v");
        Invocation predicted = Invocation.succeeding(
                "predict %s %s", model, Files.writeString(folder.resolve("new.csv"), "arm,v\ntreated,1\ntReAtEd,1\n"));
        assertThat(predicted.err()).doesNotContain("never saw");
        assertThat(predicted
                        .out()
                        .lines()
                        .skip(1)
                        .map(line -> line.substring(1))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aModelThatMergedNoLevelsMatchesThemExactly() throws IOException {
        Path model = folder.resolve("model.json");
        Invocation.succeeding(
                FIT + " --sparsity 2 --out %s", table("arm", row -> row % 3 == 0 ? "treated" : "control"), model);

        Path table = Files.writeString(folder.resolve("new.csv"), "arm,v\nTreated,1\n");

        assertThat(Invocation.succeeding("predict %s %s", model, table).err()).contains("never saw", "\"Treated\"");
    }

    @Test
    void genotypesKeepTheirCase() throws IOException {
        assertThat(said(table("gene", row -> List.of("AA", "Aa", "aa").get(row % 3))))
                .contains("kept apart", "\"Aa\"");
    }

    @Test
    void ignoreNamesAColumnOfATransposedFile() throws IOException {
        Path table = Files.writeString(folder.resolve("wide.csv"), """
                gene,s1,s2,blank,s3,s4,s5,s6
                g1,1.5,2.5,oops,1.1,2.9,1.7,2.2
                g2,4.5,3.5,0.0,4.1,3.2,4.4,3.9
                g3,7.5,8.5,0.0,7.7,8.1,7.3,8.8
                """);

        assertThat(Invocation.succeeding("fit %s --model gmm --transpose --ignore blank,g3", table)
                        .out())
                .contains("of 2 columns", "6 rows");
        Invocation.of("fit %s --model gmm --transpose --ignore blanc", table).assertRefused("no column \"blanc\"");
        Invocation.of("fit %s --model gmm --transpose --no-transpose", table).assertRefused("contradict");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskUnderTheRowsLeavesTheEarlierModel() throws IOException {
        Path model = Files.writeString(folder.resolve("model.json"), "earlier");

        Invocation.of(FIT + " --out %s --rows /dev/full", table("w", row -> "" + random.nextGaussian()), model)
                .assertRefused("/dev/full: the file cannot be written");

        assertThat(model).hasContent("earlier");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "parquet/src/test/resources/zstd.parquet",
                "parquet/src/test/resources/version-2.parquet",
                "hdf5/src/test/resources/lzf.h5ad.gz"
            })
    void theProgramHasTheReadersOfBinaryFormats(String file) {
        assertThat(Tables.read(Path.of("../reader-" + file)).columns()).hasSize(3);
    }

    /** A column of that name and those cells, then {@code v}, then {@code y}, which follows {@code v} and rises. */
    private Path table(String name, IntFunction<String> cells) throws IOException {
        List<String> lines = new ArrayList<>(List.of(name + ",v,y"));
        double[] responses =
                DoubleStream.generate(random::nextGaussian).limit(ROWS).sorted().toArray();
        for (int row = 0; row < ROWS; row++) {
            lines.add(cells.apply(row) + "," + (responses[row] + random.nextGaussian() / 2) + "," + responses[row]);
        }
        return Files.write(folder.resolve("table.csv"), lines);
    }

    private static String said(Path table) {
        return all(Invocation.succeeding(FIT, table));
    }

    private static String all(Invocation run) {
        return run.out() + run.err();
    }
}
