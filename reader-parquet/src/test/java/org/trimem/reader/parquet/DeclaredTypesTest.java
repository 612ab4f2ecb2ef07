package org.trimem.reader.parquet;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.reader.parquet.Fixtures.bytes;
import static org.trimem.reader.parquet.Fixtures.numbers;
import static org.trimem.reader.parquet.Fixtures.read;
import static org.trimem.reader.parquet.Fixtures.texts;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.api.Column;
import org.trimem.api.Dataset;
import org.trimem.io.Tables;

class DeclaredTypesTest {
    @ParameterizedTest
    @ValueSource(strings = {"pandas", "arrow"})
    void categoriesAndCodesStayTextAndDurationsAreDays(String name) throws IOException {
        Dataset table = read(Tables.reader(), bytes(name));

        assertThat(table.columns().get(0)).isEqualTo(new Column.Text("stage", List.of("1", "4+", "1")));
        assertThat(texts(table, "batch")).containsExactly("1", "2", "");
        assertThat(texts(table, "postcode")).containsExactly("02134", "10115", "02134");
        assertThat(numbers(table, "stay")).containsExactly(1.5, NaN, 0.25);
        assertThat(numbers(table, "wait")).containsExactly(0.5, 1, 2);
    }

    @Test
    void aFileOfNothingButStringsIsReadAsCsvIs() throws IOException {
        assertThat(numbers(read(Tables.reader(), bytes("strings")), "dose")).containsExactly(1, 2);
    }

    @Test
    void anEvenlySpacedIndexNamesTheRowsUnlessItIsStaleOrOnlyCounts() throws IOException {
        assertThat(read(Tables.reader(), bytes("pandas")).id())
                .contains(new Column.Text("patient", List.of("1001", "1003", "1005")));
        assertThat(read(Tables.reader(), bytes("filtered")).id()).isEmpty();
        assertThat(read(Tables.reader(), bytes("genes")).id()).isEmpty();
    }

    @Test
    void aSparkVectorGivesAColumnForEachElementThatTheTableLacks() throws IOException {
        Dataset table = read(Tables.reader(), bytes("vectors"));

        assertThat(table.columns()).extracting(Column::name).containsExactly("age", "dose", "features_3");
        assertThat(numbers(table, "dose")).containsExactly(2, 0, NaN, 0);
        assertThat(numbers(table, "features_3")).containsExactly(3, 0, NaN, 5);
    }
}
