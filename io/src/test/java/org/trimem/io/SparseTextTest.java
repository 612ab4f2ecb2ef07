package org.trimem.io;

import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.annotation;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.gzip;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.names;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;

class SparseTextTest {
    private static final String COORDINATES = """
            %%MatrixMarket matrix coordinate integer general
            % An "odd remark
            3 4 5
            3 2 7
            1 4 1
            1 1 2
            2 4 2
            1 1 1
            """;

    @TempDir
    Path folder;

    @Test
    void coordinatesComeInAnyOrderAddUpAndStayAsStored() {
        Dataset table = read(COORDINATES);

        assertThat(matrix(table)).isEqualTo(new double[][] {{3, 0, 0}, {0, 0, 7}, {0, 0, 0}, {1, 2, 0}});
        assertThat(((Column.Numbers) table.columns().get(0)).isSparse()).isTrue();
        assertThat(numbers(read(Tables.reader().withTranspose(true), COORDINATES), "x1"))
                .containsExactly(3, 0, 0, 1);
        assertThat(numbers(read(Tables.reader().withMissing(List.of("0")), COORDINATES), "x1"))
                .containsExactly(3, NaN, NaN);
    }

    @ParameterizedTest
    @CsvSource({
        "array real general, 2 2|1|2.5|3|4e0, 1, 2.5, 3, 4",
        "array real symmetric, 2 2|1|2|3, 1, 2, 2, 3",
        "array integer skew-symmetric, 2 2|5, 0, 5, -5, 0",
        "coordinate pattern symmetric, 2 2 2|1 1|2 1, 1, 1, 1, 0",
        "coordinate real general, 2 2 2|1 2 NaN|2 2 -inf, 0, 0, NaN, -Infinity"
    })
    void everyKindOfRealMatrixIsRead(String kind, String lines, double a, double b, double c, double d) {
        assertThat(matrix(read("%%MatrixMarket matrix " + kind + "\r\n" + lines.replace("|", "\r\n"))))
                .isEqualTo(new double[][] {{a, b}, {c, d}});
    }

    @ParameterizedTest
    @CsvSource({
        "3 4 5, 3 4 6, cut short",
        "3 4 5, 3 4 4, more entries",
        "3 2 7, 4 2 7, line 4",
        "3 2 7, 0 2 7, from 1 to 3",
        "3 2 7, 3 2 x, is not a number",
        "integer, complex, real numbers",
        "3 4 5, 3 20000000 5, 10000000 columns",
        "3 4 5, 1000000 1000000 5, zeros included",
        "3 4 5, 1000000 90000 40000000000, does not fit"
    })
    void aWrongOrHugeMatrixIsRefused(String part, String replacement, String cause) {
        assertRefused(() -> read(COORDINATES.replace(part, replacement))).contains(cause);
    }

    @Test
    void aTenXFolderGivesCellsByGenes() throws IOException {
        Files.write(folder.resolve("GSM1_matrix.mtx.gz"), gzip(COORDINATES.getBytes(UTF_8)));
        Files.writeString(folder.resolve("GSM1_barcodes.tsv"), "A-1\nC-1\nG-1\nT-1\n");
        assertRefused(() -> Tables.read(folder)).contains("lacks GSM1_features.tsv");
        Files.writeString(
                folder.resolve("GSM1_features.tsv"),
                "E1\tTP53\tGene Expression\nE2\tTP53\tGene Expression\nE3\tCD4\tAntibody Capture\n");

        Dataset table = Tables.read(folder);

        assertThat(ids(table)).containsExactly("A-1", "C-1", "G-1", "T-1");
        assertThat(names(table)).containsExactly("TP53", "TP53_2");
        assertThat(numbers(table, "TP53")).containsExactly(3, 0, 0, 1);
        assertThat(annotation(table, "CD4")).containsExactly(0.0, 7.0, 0.0, 0.0);

        Files.writeString(folder.resolve("GSM1_barcodes.tsv"), "A-1\nC-1\n");
        assertRefused(() -> Tables.read(folder)).contains("2 names for 4 columns");
    }

    @Test
    void libsvmGivesItsPairsAsColumnsAndItsLabelAsAnAnnotation() {
        Dataset table = read("# made up\n-1\n+1 1:0.5 3:-2e1 # a remark\n2.5 2:7 \n");

        assertThat(names(table)).containsExactly("x1", "x2", "x3");
        assertThat(matrix(table)).isEqualTo(new double[][] {{0, 0.5, 0}, {0, 0, 7}, {0, -20, 0}});
        assertThat(annotation(table, "y")).containsExactly(-1.0, 1.0, 2.5);
    }

    @Test
    void libsvmMayCountFromZeroAndNameQueries() {
        Dataset table = read("1 qid:4 0:3 1:4\n0 qid:5 1:6\n");

        assertThat(numbers(table, "x0")).containsExactly(3, 0);
        assertThat(annotation(table, "qid")).containsExactly(4.0, 5.0);
    }

    @Test
    void libsvmHasZerosInAModelsColumnsPastItsOwn() {
        Dataset table = read(Tables.reader().withExpectedColumns(List.of("x0", "x3", "age")), "1 1:3 2:4\n");

        assertThat(names(table)).containsExactly("x0", "x1", "x2", "x3");
        assertThat(matrix(table)).isEqualTo(new double[][] {{0}, {3}, {4}, {0}});
    }

    @Test
    void libsvmWithAWrongPairOrAHugeIndexIsRefused() {
        assertRefused(() -> read("1 1:3 2:4\n0 2:6 1:1\n")).contains("line 2", "\"1:1\"");
        assertRefused(() -> read("1 1:3 99999999999:4\n")).contains("10000000 columns");
    }

    @Test
    void timesOfDayAreNoPairs() {
        assertThat(numbers(read("1 12:30 5.5\n2 9:45 6.5\n"), "x3")).containsExactly(5.5, 6.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"sparse|[[0,1,3.0],[1,0,2]]", "dense|[[0,3],[2,0]]"})
    void biomAsJsonGivesSamplesByObservations(String kind, String cells) {
        String text = """
                {"format": "Biological Observation Matrix 1.0.0", "data": %s, "matrix_type": "%s", "shape": [2, 2],
                 "rows": [{"id": "otu1", "metadata": {"taxonomy": ["k", "p"]}}, {"id": "otu2", "metadata": null}],
                 "columns": [{"id": "s1", "metadata": {"site": "gut"}}, {"id": "s2", "metadata": null}]}""".formatted(cells, kind);

        assertThat(ids(read(text))).containsExactly("s1", "s2");
        assertThat(numbers(read(text), "otu1")).containsExactly(0, 3);
        assertThat(annotation(read(text), "site")).containsExactly("gut", "");
        assertRefused(() -> read(text.substring(0, text.length() - 30))).contains("cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                COORDINATES,
                ArffTest.TRIAL,
                "1 1:0.5 3:2\n0 2:7\n",
                "#1.3\n1\t2\t1\t1\nid\ta\ts\tt\nk\tna\t1\t2\ng\tx\t3\t4\n"
            })
    void anyDamageEndsInATableOrARefusal(String text) {
        for (long seed = 0; seed < 300; seed++) {
            byte[] damaged = Damage.to(text.getBytes(UTF_8), seed);
            Damage.assertSurvived(() -> read(damaged));
        }
    }

    private static double[][] matrix(Dataset table) {
        return names(table).stream().map(name -> numbers(table, name)).toArray(double[][]::new);
    }

    @Test
    void aLibsvmCommentStartsAtAnyHash() {
        Dataset table = read("1 1:2.5#a:b 7:1\n  # remark\n2#3:3\n3 qid:4#x\n4 2:6 #\n");

        assertThat(names(table)).containsExactly("x1", "x2");
        assertThat(numbers(table, "x1")).containsExactly(2.5, 0, 0, 0);
        assertThat(annotation(table, "y")).containsExactly(1.0, 2.0, 3.0, 4.0);
    }
}
