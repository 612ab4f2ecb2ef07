package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trimem.api.Dataset;
import org.trimem.io.result.TableParts;

class TenXFilesTest {
    private static final String MATRIX = "%%MatrixMarket matrix coordinate integer general\n2 3 2\n1 1 5\n2 3 7\n";

    @TempDir
    private Path folder;

    @Test
    void aMatrixBesideItsListsIsReadWithThem() throws IOException {
        Path matrix = sample("GSM1_");
        sample("GSM2_");

        Dataset table = Tables.read(matrix);

        assertThat(ids(table)).containsExactly("c1", "c2", "c3");
        assertThat(numbers(table, "MYC")).containsExactly(0, 0, 7);
        assertThat(TableParts.of(matrix))
                .hasSize(3)
                .allMatch(file -> file.toString().contains("GSM1_"));
    }

    @Test
    void aModelThatKnowsNoNamesGetsTheMatrixAlone() throws IOException {
        TableReader reader = Tables.reader().withTranspose(true).withExpectedColumns(List.of("x1", "x2"));

        assertThat(numbers(reader.read(sample("")), "x2")).containsExactly(0, 0, 7);
    }

    @Test
    void cellRangersCommentTurnsAMatrixWithoutLists() {
        assertThat(numbers(read(MATRIX.replace("general\n", "general\n%metadata_json: {}\n")), "x2"))
                .containsExactly(0, 0, 7);
    }

    private Path sample(String prefix) throws IOException {
        Files.writeString(folder.resolve(prefix + "genes.tsv"), "g1\tTP53\ng2\tMYC\n");
        Files.writeString(folder.resolve(prefix + "barcodes.tsv"), "c1\nc2\nc3\n");
        return Files.writeString(folder.resolve(prefix + "matrix.mtx"), MATRIX);
    }
}
