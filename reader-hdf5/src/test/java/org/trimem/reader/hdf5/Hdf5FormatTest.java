package org.trimem.reader.hdf5;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.TableReader;
import org.trimem.io.Tables;

/** The files are from write.py, beside them. Each holds the same counts of three genes in four cells. */
class Hdf5FormatTest {
    @ParameterizedTest
    @ValueSource(strings = {"dense.h5ad", "chunked.h5ad", "csr.h5ad", "csc.h5ad", "lzf.h5ad", "10x-2.h5", "table.biom"})
    void everyLayoutGivesCellsByGenes(String name) {
        Dataset table = read(Tables.reader(), name);

        assertThat(table.columns()).extracting(Column::name).containsExactly("TP53", "MYC", "CD4");
        assertThat(table.columns().stream().map(Hdf5FormatTest::numbers))
                .containsExactly(new double[] {3, 0, 0, 1}, new double[] {0, 0, 0, 2}, new double[] {0, 7, 0, 0});
        assertThat(((Column.Text) table.id().orElseThrow()).cells()).containsExactly("c1", "c2", "c3", "c4");
    }

    @Test
    void aSparseMatrixStaysSparse() {
        assertThat(read(Tables.reader(), "csr.h5ad").columns())
                .allMatch(column -> ((Column.Numbers) column).isSparse());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csr.h5ad", "lzf.h5ad"})
    void theObservationsColumnsAreAnnotationsThatCanTakeARole(String name) {
        Dataset table = read(Tables.reader(), name);

        assertThat(table.annotations()).extracting(Column::name).containsExactly("kind", "age", "visits");
        assertThat(((Column.Text) table.annotations().get(0)).cells()).containsExactly("T", "B", "", "T");
        assertThat(numbers(table.annotations().get(2))).containsExactly(1, NaN, 3, 4);
        assertThat(numbers(table.withResponse("age").response().orElseThrow())).containsExactly(30.5, 41, 52, 63);
        assertThat(table.withColumns(List.of("age", "MYC")).columns())
                .extracting(Column::name)
                .containsExactly("MYC", "age");
    }

    @ParameterizedTest
    @CsvSource({
        "X, 2, TP53, 3",
        "counts, 2, TP53, 6",
        "layers/both, 2, TP53, 9",
        "raw, 3, TP53, 3",
        "X_pca, 3, X_pca_3, 1.5",
        "obsm/both, 1, depth, 0.5"
    })
    void anyMatrixCanBeChosen(String layer, int width, String column, double first) {
        Dataset table = read(Tables.reader().withLayer(layer), "layers.h5ad");

        assertThat(table.columns()).hasSize(width);
        assertThat(numbers(table.withColumns(List.of(column)).columns().get(0))).startsWith(first);
        assertThat(table.annotations()).containsExactly(new Column.Text("batch", List.of("0", "1", "1", "0")));
    }

    @Test
    void theOtherMatricesAreListedInANoteAndForAWrongName() {
        String others = "raw, layers/both, counts, X_pca, obsm/both";

        assertThat(read(Tables.reader(), "layers.h5ad").source().notes()).anyMatch(note -> note.contains(others));
        assertThatThrownBy(() -> read(Tables.reader().withLayer("both"), "layers.h5ad"))
                .hasMessageContaining(others);
        assertThatThrownBy(() -> read(Tables.reader().withLayer("raw"), "10x-2.h5"))
                .hasMessageContaining("no layers");
    }

    @Test
    void antibodiesAreSetAsideFromGenes() {
        Dataset table = read(Tables.reader(), "10x-3.h5");

        assertThat(table.columns()).extracting(Column::name).containsExactly("TP53", "MYC");
        assertThat(numbers(table.annotations().get(0))).containsExactly(0, 7, 0, 0);
    }

    @Test
    void transposingSaysWhereTheSamplesAreAndNeverTurnsTwice() {
        assertThat(read(Tables.reader().withTranspose(true), "10x-2.h5").rows()).isEqualTo(4);
        assertThat(read(Tables.reader().withTranspose(false), "10x-2.h5").rows())
                .isEqualTo(3);
        assertThat(numbers(read(Tables.reader().withTranspose(true), "csr.h5ad")
                        .columns()
                        .get(3)))
                .containsExactly(1, 2, 0);
    }

    @ParameterizedTest
    @CsvSource({"huge.h5ad, does not fit", "no-x.h5ad, has no X", "newest.h5ad, newer version"})
    void whatCannotBeReadIsNamed(String name, String cause) {
        assertThatThrownBy(() -> read(Tables.reader(), name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFileThatIsCutShortIsRefused(@TempDir Path folder) throws IOException {
        byte[] whole;
        try (InputStream in = new GZIPInputStream(open("csr.h5ad"))) {
            whole = in.readAllBytes();
        }
        assertThat(Tables.read(Files.write(folder.resolve("whole"), whole)).rows())
                .isEqualTo(4);
        for (int tenths = 1; tenths < 7; tenths++) {
            Path cut = Files.write(folder.resolve("cut" + tenths), Arrays.copyOf(whole, whole.length * tenths / 10));
            assertThatThrownBy(() -> Tables.read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void anyDamageEndsInATableOrARefusal() throws IOException {
        byte[] whole;
        try (InputStream in = new GZIPInputStream(open("lzf.h5ad"))) {
            whole = in.readAllBytes();
        }
        int[] filled =
                IntStream.range(0, whole.length).filter(at -> whole[at] != 0).toArray();
        Random random = new Random(1);
        List<String> refusals = new ArrayList<>();
        for (int trial = 0; trial < 100; trial++) {
            byte[] bytes = whole.clone();
            bytes[filled[random.nextInt(filled.length)]] = (byte) random.nextInt();
            try {
                Tables.reader().read(new ByteArrayInputStream(bytes), "data");
            } catch (InputException refusal) {
                refusals.add(refusal.getMessage());
            }
        }
        assertThat(refusals).isNotEmpty().allMatch(message -> message.startsWith("data") && message.endsWith("."));
    }

    private static Dataset read(TableReader reader, String name) {
        return reader.read(open(name), name);
    }

    private static InputStream open(String name) {
        return Hdf5FormatTest.class.getResourceAsStream("/" + name + ".gz");
    }

    private static double[] numbers(Column column) {
        return ((Column.Numbers) column).toArray();
    }
}
