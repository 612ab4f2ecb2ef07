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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
import org.trimem.cli.command.RootCommand;
import org.trimem.cli.text.Terminal;
import org.trimem.core.Plugins;
import org.trimem.io.ModelFiles;
import org.trimem.io.RowsFiles;
import org.trimem.io.Tables;

/** Model files that release 0.1.0 saved, and the rows that it predicted from them. They are never regenerated. */
class FormatOneTest {
    private static final Path FOLDER = Path.of("src/test/resources/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"gmm", "mor", "missing", "symmetric-gmm", "symmetric-mor", "isotropic-missing", "plain"})
    void aSavedModelOpensWholeAndPredictsAsItDid(String name) throws IOException {
        FitResult saved = ModelFiles.read(FOLDER.resolve(name + ".json"));
        Dataset table = Tables.read(FOLDER.resolve(name.endsWith("gmm") ? "clusters.csv" : "lines.csv"));
        StringWriter rows = new StringWriter();
        RowsFiles.write(Plugins.installed().restore(saved).predict(table).rows(), null, rows);

        assertThat(words(ModelFiles.toJson(saved)))
                .containsSubsequence(words(Files.readString(FOLDER.resolve(name + ".json"))));
        String released = Files.readString(FOLDER.resolve(name + ".rows.csv"));
        int width = words(released.lines().findFirst().orElseThrow()).length;
        String[] expected = words(released);
        // Later columns follow the released ones.
        String[] found = rows.toString()
                .lines()
                .flatMap(line -> Arrays.stream(words(line)).limit(width))
                .toArray(String[]::new);
        assertThat(rows.toString().lines().skip(1)).allMatch(line -> line.endsWith(",0"));
        assertThat(found).hasSameSizeAs(expected);
        for (int i = 0; i < found.length; i++) {
            if (!found[i].equals(expected[i])) {
                double value = Double.parseDouble(expected[i]);
                assertThat(Double.parseDouble(found[i])).isCloseTo(value, within(1e-9 * (1 + Math.abs(value))));
            }
        }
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
