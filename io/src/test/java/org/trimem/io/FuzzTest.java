package org.trimem.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.gzip;
import static org.trimem.io.Fixtures.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is done to a file of any format, it gives a table or an input error. */
class FuzzTest {
    /** A second or two in all. A search for new faults raises it with -Dfuzz.trials. */
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 200);

    private static final List<TableReader> READERS = List.of(
            Tables.reader(),
            Tables.reader(),
            Tables.reader().withTranspose(true),
            Tables.reader().withTranspose(false).withMissing(List.of("0")),
            Tables.reader().withSkippedLines(1).withHeader(true),
            Tables.reader().withId("x1").withoutSamples(List.of("s1", "a", "b")),
            WideTest.WIDE);

    static Stream<String> texts() {
        return Stream.of(
                "Trial\n\n,dose,\"a, b\"\nunit,(mg),(g)\nr1,1.5,<2\n# remark\nr2,\"2,5\",4%\nr3,3,NA\n\nTotal,7,6\n",
                "a;b\n1,5;x\n2,5;y\n",
                "# a b\n1 2\n3 4\n",
                ExpressionTest.GCT_12,
                ExpressionTest.GCT_13,
                ExpressionTest.GEO,
                ExpressionTest.FEATURE_COUNTS,
                ExpressionTest.BIOM,
                LabFormatsTest.PROTEINS,
                WideTest.LONG,
                "StartDate,ResponseId,Q1\nStart,ID,Age\n\"{\"\"ImportId\"\":1}\",{},{}\n2024-03-01,R_a,31\n",
                "%%MatrixMarket matrix coordinate real symmetric\n%metadata_json\n3 3 2\n1 1 5\n3 2 7.5\n",
                "%%MatrixMarket matrix array integer general\n2 2\n1\n2\n3\n4\n",
                "1 qid:1 1:0.5 3:2 # remark\n-1 qid:2 2:4\n",
                "@relation r\n@attribute a numeric\n@attribute b {x,'y z'}\n@data\n1,x\n{0 2,1 'y z'},{3}\n",
                """
                {"rows": [{"id": "o1"}, {"id": "o2"}], "matrix_type": "sparse",
                "columns": [{"id": "s1", "metadata": {"site": "gut"}}, {"id": "s2", "metadata": null}],
                "data": [[0, 1, 5], [1, 0, 2.5]]}
                """);
    }

    @ParameterizedTest
    @MethodSource("texts")
    void damagedTextIsReadOrRefused(String text) {
        for (int seed = 0; seed < TRIALS; seed++) {
            assertSurvived(
                    seed % 3 == 0
                            ? Damage.to(text.getBytes(UTF_8), seed)
                            : Damage.to(text, seed).getBytes(UTF_8),
                    seed);
        }
    }

    /** Damage to the zip file itself would only ever fail its checksums. */
    @ParameterizedTest
    @ValueSource(strings = {"sheet1.xml", "workbook.xml", "sharedStrings.xml", "styles.xml", ".rels"})
    void aWorkbookWithADamagedPartIsReadOrRefused(String part) throws IOException {
        byte[] sound = MergedCellsTest.workbook();
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            int seed = trial;
            assertSurvived(
                    Workbooks.edited(
                            sound, (name, text) -> Optional.of(name.endsWith(part) ? Damage.to(text, seed) : text)),
                    seed);
        }
    }

    @Test
    void anAttributeThatWouldStallAPatternIsRefused() throws IOException {
        byte[] bytes = Workbooks.edited(
                MergedCellsTest.workbook(),
                (name, text) -> Optional.of(text.replace("Target=\"", "Target=\"" + "a".repeat(1 << 20))));

        assertRefused(() -> read(bytes)).contains("damaged");
    }

    @Test
    void aDamagedArrayOrGzipIsReadOrRefused() throws IOException {
        String array = new String(NpyFiles.ofDoubles(false, "(2, 2)", 1, 2, 3, 4), ISO_8859_1);
        byte[] packed = gzip(WideTest.LONG.getBytes(UTF_8));
        for (int seed = 0; seed < TRIALS; seed++) {
            assertSurvived(Damage.to(array, seed).getBytes(ISO_8859_1), seed);
            assertSurvived(Damage.to(packed, seed), seed);
        }
    }

    @Test
    void randomBytesAreReadOrRefused() {
        Random random = new Random(1);
        for (int seed = 0; seed < TRIALS; seed++) {
            byte[] bytes = new byte[random.nextInt(60)];
            random.nextBytes(bytes);
            assertSurvived(bytes, seed);
        }
    }

    private static void assertSurvived(byte[] bytes, int seed) {
        TableReader reader = READERS.get(seed % READERS.size());
        assertThatCode(() -> Damage.assertSurvived(() -> read(reader, bytes)))
                .as("seed %d", seed)
                .doesNotThrowAnyException();
    }
}
