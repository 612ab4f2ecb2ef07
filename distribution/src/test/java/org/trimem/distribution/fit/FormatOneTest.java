package org.trimem.distribution.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.FitResult;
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
}
