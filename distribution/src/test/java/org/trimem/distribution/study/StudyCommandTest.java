package org.trimem.distribution.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.io.result.CsvFiles;

class StudyCommandTest {
    private static final String SMALL = "study --model missing --n 120 --d 10 --sparsity 2 --out %s ";

    @TempDir
    Path folder;

    private Path csv() {
        return folder.resolve("runs.csv");
    }

    private List<String> column(String name) {
        List<List<String>> records = CsvFiles.read(csv());
        return records.stream()
                .skip(1)
                .map(record -> record.get(records.get(0).indexOf(name)))
                .toList();
    }

    @Test
    void aGridGivesALineForEachRunAndAChart() throws IOException {
        Invocation study = Invocation.succeeding(
                SMALL
                        + "--epsilon 0,0.10 --method oracle --plain --aggregator mean,trimmed-mean --step 0.05 --repeats 2",
                csv());

        assertThat(Files.readAllLines(csv()).get(0))
                .isEqualTo(
                        "model,n,d,sparsity,components,signal,sigma,holes,corruption,epsilon,fit_model,method,aggregator,"
                                + "threshold,start,trim,step,max_iterations,options,seed,status,error,precision,recall,iterations,seconds,message");
        assertThat(column("aggregator")).hasSize(12).startsWith("", "mean", "trimmed-mean");
        assertThat(column("epsilon")).startsWith("0", "0", "0", "0.1", "0.1", "0.1", "0");
        List<Double> errors =
                column("error").stream().limit(6).map(Double::valueOf).toList();
        assertThat(errors.get(4))
                .as("the mean on bad rows")
                .isGreaterThan(3 * errors.get(3))
                .isGreaterThan(errors.get(5));
        assertThat(ImageIO.read(folder.resolve("runs.png").toFile()).getWidth()).isPositive();
        assertThat(study.out()).hasLineCount(8);
        assertThat(study.err()).contains("12 of 12 runs");
    }

    @Test
    void aStudyThatWasCutShortGoesOnToTheSameResults() throws IOException {
        String command = SMALL + "--plain --epsilon 0,0.1 --repeats 3";
        Invocation.succeeding(command, csv());
        List<String> errors = column("error");
        List<String> begun = Files.readAllLines(csv()).subList(0, 3);
        Files.write(csv(), begun);

        Invocation resumed = Invocation.succeeding(command, csv());

        assertThat(resumed.err()).contains("Kept 2 runs", "4 of 4 runs");
        assertThat(Files.readAllLines(csv()).subList(0, 3)).isEqualTo(begun);
        assertThat(column("error")).isEqualTo(errors);
    }

    @Test
    void otherSettingsAddLinesAndReuseNone() {
        String command = SMALL + "--plain --aggregator median-of-means --repeats 1";
        Invocation.succeeding(command, csv());
        Invocation.succeeding(command + " --set aggregator.blocks=3", csv());

        assertThat(column("options")).containsExactly("", "aggregator.blocks=3");
        assertThat(column("error")).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.1,1000|ok failed", "1000|failed"})
    void aRunThatDivergesIsALineThatSaysSo(String steps, String statuses) {
        Invocation study = Invocation.succeeding(SMALL + "--plain --repeats 1 --step " + steps, csv());

        assertThat(column("status")).containsExactly(statuses.split(" "));
        assertThat(column("error")).last().isEqualTo("");
        assertThat(column("message")).last().asString().contains("diverged");
        assertThat(study.err()).contains("warning: 1 run failed");
    }

    @Test
    void aDroppedInModelThatCannotSimulateTakesPartAndItsNameStaysText() throws IOException {
        String command = SMALL + "--plain --step 0.5 --repeats 1 --fit-model missing,=least-squares --plugins %s";
        Path jar = PluginJar.in(folder);

        Invocation.succeeding(command, csv(), jar);

        assertThat(column("fit_model")).containsExactly("missing", "'=least-squares");
        assertThat(column("recall")).containsOnly("1.0");
        assertThat(Invocation.succeeding(command, csv(), jar).err()).contains("Kept 2 runs");
    }

    @Test
    void aFileThatIsNoStudysIsLeftAlone() throws IOException {
        Files.writeString(csv(), "a,b\n1,2\n");

        Invocation.of(SMALL + "--plain", csv()).assertRefused("not a study's");

        assertThat(csv()).hasContent("a,b\n1,2\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--aggregator mean,trimed-mean|Did you mean \"trimmed-mean\"",
                "--start nearby|Choose from: auto, random, near",
                "--method best|Choose from: default, plain, oracle",
                "--trim 0.1,0.5|--trim cannot be 0.5",
                "--sigma ,|--sigma has no value",
                "--repeats 0|--repeats cannot be 0",
                "--repeats 2000000000|at most 1,000,000"
            })
    void aMistakeIsRefusedInOneLineBeforeAnyRun(String options, String message) {
        Invocation.of(SMALL + options, csv()).assertRefused(message);

        assertThat(folder).isEmptyDirectory();
    }
}
