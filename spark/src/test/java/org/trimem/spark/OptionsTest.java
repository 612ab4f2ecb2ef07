package org.trimem.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.regex.Pattern;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.FitResult;
import org.trimem.cli.command.RemoteFitCommand;
import org.trimem.cli.command.RootCommand;
import org.trimem.cli.text.Terminal;
import org.trimem.io.ModelFiles;

/** Each option of {@code trimem fit}, on executors that are processes of their own, against the local command. */
class OptionsTest {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");
    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = Sessions.cluster(512)
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void aCountWithTextWeightsAndAnOffset() throws IOException {
        FitResult fit = sameAsLocal(
                "--model missing --response visits --family poisson --weights weight --offset exposure --id name --ignore sick,cost",
                "--rows",
                "--report");

        assertThat(fit.selected()).contains("dose", "arm=low");
        assertThat(fit.state().offset()).isEqualTo("exposure");
        assertThat(fit.diagnostics().rowsUsed())
                .as("a fifth of the rows have no weight")
                .isEqualTo(Clinic.ROWS * 4 / 5);
    }

    @Test
    void aResponseOfTwoWords() throws IOException {
        FitResult fit = sameAsLocal(
                "--model missing --response sick --wild-cells keep --ignore visits,cost", "--rows", "--report");

        assertThat(fit.state().family()).isEqualTo("binomial");
    }

    @Test
    void wildCellsAndTheCleanedTable() throws IOException {
        sameAsLocal("--model missing --response cost --ignore visits,sick", "--cells", "--cleaned");

        assertThat(Files.readString(folder.resolve("spark--cells"))).contains("8,dose,900,");
    }

    @Test
    void clustersOfCountsAgainstAKnownLabel() throws IOException {
        FitResult fit = sameAsLocal(
                "--model gmm --components 2 --transform counts --covariance own --tails heavy --compare kind --columns arm,level,"
                        + String.join(",", Clinic.genes(12)),
                "--rows",
                "--report",
                "--cells");

        assertThat(fit.diagnostics().notes()).anyMatch(note -> note.contains("as categories: \"arm\""));
        assertThat(Files.readString(folder.resolve("spark-summary"))).contains("Rows by kind and component");
    }

    /** Holds the model, the summary and the files that those flags write to the local ones. */
    private FitResult sameAsLocal(String options, String... outputs) throws IOException {
        Path table = Clinic.write(folder.resolve("clinic.csv"), 12);
        run(
                "spark",
                table,
                options,
                outputs,
                (terminal, words) -> RemoteFitCommand.run(terminal, new SubmittedTable(() -> spark), words));
        run(
                "local",
                table,
                options,
                outputs,
                (terminal, words) -> RootCommand.run(terminal, ObjectArrays.concat("fit", words)));

        FitResult fit = ModelFiles.read(folder.resolve("spark--out"));
        Samples.assertSame(fit, ModelFiles.read(folder.resolve("local--out")), 1e-9);
        for (String output : ObjectArrays.concat("-summary", outputs)) {
            String ours = comparable(folder.resolve("spark" + output));
            String theirs = comparable(folder.resolve("local" + output));
            assertThat(NUMBER.matcher(ours).replaceAll("#"))
                    .as(output)
                    .isNotBlank()
                    .isEqualTo(NUMBER.matcher(theirs).replaceAll("#"));
            assertThat(numbers(ours)).as(output).containsExactly(numbers(theirs), within(1e-8));
        }
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
        return fit;
    }

    private void run(
            String side, Path table, String options, String[] outputs, ToIntBiFunction<Terminal, String[]> command)
            throws IOException {
        List<String> words = new ArrayList<>(List.of(options.split(" ", 0)));
        words.add(table.toString());
        for (String flag : ObjectArrays.concat("--out", outputs)) {
            words.add(flag + "=" + folder.resolve(side + flag));
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err), false);
        assertThat(command.applyAsInt(terminal, words.toArray(String[]::new)))
                .as(err::toString)
                .isZero();
        Files.writeString(folder.resolve(side + "-summary"), out.toString());
    }

    /** A report ends with its times and its input's checksum. */
    private static String comparable(Path file) throws IOException {
        return Files.readString(file).split("Provenance", 0)[0];
    }

    private static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }
}
