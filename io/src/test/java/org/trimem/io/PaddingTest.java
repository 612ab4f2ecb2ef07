package org.trimem.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaddingTest {
    @ParameterizedTest
    @ValueSource(strings = {"a,b\n1,2\n", "1 1:2\n", "%%MatrixMarket matrix array real general\n1 1\n1\n"})
    void millionsOfEmptyLinesAreRefusedBeforeTheyAreAllRead(String table) {
        assertRefused(() -> read(table + "\n".repeat(2_100_000))).contains("line 20000", "empty");
    }

    @Test
    void theEmptyRowsOfAWholeSheetArePassedOver() {
        assertThat(read(Tables.reader().withSeparator(','), "a,b\n1,2\n" + ",\n".repeat(1 << 20))
                        .rows())
                .isEqualTo(1);
    }
}
