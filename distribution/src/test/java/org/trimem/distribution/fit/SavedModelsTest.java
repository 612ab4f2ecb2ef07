package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.api.spi.GradientModel;
import org.trimem.cli.command.RootCommand;
import org.trimem.cli.text.Terminal;
import org.trimem.core.FittedModel;
import org.trimem.core.Plugins;
import org.trimem.io.ModelFiles;
import org.trimem.io.RowsFiles;
import org.trimem.io.Tables;

/** Model files that earlier releases saved, and the rows that they predicted from them. They are never regenerated. */
class SavedModelsTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1");
    private static final Path SECOND = Path.of("src/test/resources/format-2");
    private static final Path THIRD = Path.of("src/test/resources/format-3");
    private static final Path FOURTH = Path.of("src/test/resources/format-4");
    private static final Path FIFTH = Path.of("src/test/resources/format-5");

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing", "symmetric-gmm", "symmetric-mor", "isotropic-missing", "plain"})
    void aModelOfTheFirstReleaseOpensWholeAndPredictsAsItDid(String name) throws IOException {
        Dataset table = Tables.read(FOLDER.resolve(name.endsWith("gmm") ? "clusters.csv" : "lines.csv"));

        String rows = assertUnchanged(FOLDER, name, Plugins.installed()::restore, table);

        int place = List.of(words(rows.lines().findFirst().orElseThrow())).indexOf("wild_cells");
        assertThat(rows.lines().skip(1).map(line -> words(line)[place]))
                .as("wild cells")
                .containsOnly("0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gmm",
                "gmm-own-heavy",
                "gmm-strays",
                "gmm-log",
                "gmm-counts",
                "symmetric-gmm",
                "missing",
                "missing-skewed",
                "missing-shrunk",
                "isotropic-missing",
                "mor",
                "mor-floor",
                "mor-poisson",
                "symmetric-mor",
                "binomial",
                "poisson",
                "negative-binomial"
            })
    void aModelOfTheSecondReleaseOpensWholeAndPredictsAsItDid(String name) throws IOException {
        assertUnchanged(SECOND, name, Plugins.installed()::restore, Tables.read(SECOND.resolve(name + ".csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"terms", "skewed", "factors", "categories", "adjusted"})
    void soDoesOneOfTheThirdFormat(String name) throws IOException {
        assertUnchanged(THIRD, name, Plugins.installed()::restore, Tables.read(THIRD.resolve(name + ".csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"classes", "censored", "trials", "tweedie", "gated", "alone", "related", "tempered"})
    void soDoesOneOfTheFourth(String name) throws IOException {
        assertUnchanged(FOURTH, name, Plugins.installed()::restore, Tables.read(FOURTH.resolve(name + ".csv")));
    }

    @Test
    void soDoesOneOfTheFifth() throws IOException {
        assertUnchanged(FIFTH, "rounded", Plugins.installed()::restore, Tables.read(FIFTH.resolve("rounded.csv")));
    }

    @Test
    void soDoesThatOfAPluginWhichIsOnlyAGradient() throws IOException {
        GradientModel poisson = (row, at) -> row.times(row.response() - Math.exp(row.dot(at.vector(0))));

        assertUnchanged(
                SECOND,
                "gradient-plugin",
                saved -> FittedModel.of(saved, poisson),
                Tables.read(SECOND.resolve("gradient-plugin.csv")));
    }

    @Test
    void soDoesThatOfAPluginsMixture() throws IOException {
        assertUnchanged(
                SECOND,
                "mixture-plugin",
                saved -> FittedModel.of(saved, new LaplaceClusters()),
                Tables.read(SECOND.resolve("mixture-plugin.csv")));
    }

    /** Gives the rows file as it is now. */
    private static String assertUnchanged(
            Path folder, String name, Function<FitResult, FittedModel> restore, Dataset table) throws IOException {
        FitResult saved = ModelFiles.read(folder.resolve(name + ".json"));
        StringWriter rows = new StringWriter();
        RowsFiles.write(restore.apply(saved).predict(table).rows(), null, rows);

        assertThat(words(ModelFiles.toJson(saved)))
                .containsSubsequence(words(Files.readString(folder.resolve(name + ".json"))));
        String released = Files.readString(folder.resolve(name + ".rows.csv"));
        int width = released.lines().findFirst().orElseThrow().split(",", -1).length;
        String[] expected = released.lines()
                .flatMap(line -> Arrays.stream(line.split(",", -1)))
                .toArray(String[]::new);
        // Later columns follow the released ones.
        String[] found = rows.toString()
                .lines()
                .flatMap(line -> Arrays.stream(line.split(",", -1)).limit(width))
                .toArray(String[]::new);
        assertThat(found).hasSameSizeAs(expected);
        for (int i = 0; i < found.length; i++) {
            if (!found[i].equals(expected[i])) {
                double value = Double.parseDouble(expected[i]);
                assertThat(Double.parseDouble(found[i])).isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
            }
        }
        return rows.toString();
    }

    private static String[] words(String text) {
        return text.split("[\\s,\\[\\]{}]+", 0);
    }

    @Test
    void aSavedModelSeesAFileAsItIsStoredThoughItsFormatWouldTurnIt(@TempDir Path folder) throws IOException {
        List<String> lines = Files.readAllLines(FOLDER.resolve("clusters.csv"));
        List<String> gct = new ArrayList<>(
                List.of("#1.2", (lines.size() - 1) + "\t" + lines.get(0).split(",", -1).length));
        IntStream.range(0, lines.size())
                .forEach(i -> gct.add((i == 0 ? "Name\tDescription\t" : "gene" + i + "\tnone\t")
                        + lines.get(i).replace(',', '\t')));
        StringWriter out = new StringWriter();

        RootCommand.run(
                new Terminal(
                        InputStream.nullInputStream(),
                        new PrintWriter(out),
                        new PrintWriter(new StringWriter()),
                        false),
                "predict",
                FOLDER.resolve("gmm.json").toString(),
                Files.write(folder.resolve("t.gct"), gct).toString());

        assertThat(out.toString()).hasLineCount(lines.size());
    }
}
