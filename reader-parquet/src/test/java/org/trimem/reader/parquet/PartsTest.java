package org.trimem.reader.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trimem.reader.parquet.Fixtures.bytes;
import static org.trimem.reader.parquet.Fixtures.numbers;
import static org.trimem.reader.parquet.Fixtures.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Dataset;
import org.trimem.api.InputException;
import org.trimem.io.Tables;

class PartsTest {
    @TempDir
    private Path folder;

    @Test
    void partsAreReadInTheOrderOfTheirNumbersAndMatchedByName() throws IOException {
        put("part-9.parquet", bytes("first"));
        put("part-10.parquet", bytes("second"));
        put("_SUCCESS", new byte[0]);
        put("_temporary/part-11.parquet", bytes("second"));
        put("notes.txt", new byte[] {'a'});

        Dataset table = Tables.read(folder);

        assertThat(numbers(table, "a")).containsExactly(1, 2, 3.5);
        assertThat(texts(table, "b")).containsExactly("x", "y", "z");
        assertThat(table.source().notes()).anyMatch(note -> note.contains("2 parts") && note.contains("notes.txt"));
    }

    @Test
    void aPartitionsFoldersBecomeColumns() throws IOException {
        put("site=A%2FB+/year=2023/0", bytes("first"));
        put("site=__HIVE_DEFAULT_PARTITION__/year=2024/0", bytes("second"));

        Dataset table = Tables.read(folder);

        assertThat(texts(table, "site")).containsExactly("A/B+", "A/B+", "");
        assertThat(numbers(table, "year")).containsExactly(2023, 2023, 2024);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40})
    void aPartThatIsCutShortIsNamed(int length) throws IOException {
        put("part-0.parquet", bytes("first"));
        put("part-1.parquet", Arrays.copyOf(bytes("second"), length));

        assertRefused("part-1.parquet", "damaged");
    }

    @Test
    void filesOfDifferentTablesAreNotStacked() throws IOException {
        put("a.parquet", bytes("first"));
        put("b.parquet", bytes("genes"));

        assertRefused("a.parquet", "b.parquet", "different columns");
    }

    @Test
    void aDeltaTableIsRefusedSinceItsFilesHoldOldRows() throws IOException {
        put("part-0.parquet", bytes("first"));
        put("_delta_log/0.json", new byte[0]);

        assertRefused("Delta");
    }

    private void put(String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    private void assertRefused(String... words) {
        assertThatThrownBy(() -> Tables.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }
}
