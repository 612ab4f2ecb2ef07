package org.trimem.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.ids;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.Dataset;

class NpyTest {
    @ParameterizedTest
    @CsvSource({
        "<f8, 000000000000f83f, 1.5",
        ">f8, 3ff8000000000000, 1.5",
        "<f4, 0000c0bf, -1.5",
        "<i8, feffffffffffffff, -2",
        ">i4, fffffffe, -2",
        "<i2, feff, -2",
        "|i1, fe, -2",
        "<u8, 0000000000000080, 9223372036854775808",
        "<u4, feffffff, 4294967294",
        "<u2, feff, 65534",
        "|u1, fe, 254",
        "|b1, 01, 1"
    })
    void everyNumericTypeIsReadInItsByteOrder(String type, String hex, double value) {
        Dataset table = read(NpyFiles.of(type, false, "(1,)", HexFormat.of().parseHex(hex)));

        assertThat(numbers(table, "x1")).containsExactly(value);
    }

    @ParameterizedTest
    @CsvSource({"false, 1, 2, 3", "true, 1, 3, 5"})
    void bothStorageOrdersAreReadEitherWayUp(boolean fortran, double first, double second, double third) {
        byte[] file = NpyFiles.ofDoubles(fortran, "(2, 3)", 1, 2, 3, 4, 5, 6);

        assertThat(numbers(read(file), "x2")).hasSize(2).startsWith(second);
        assertThat(numbers(read(Tables.reader().withTranspose(true), file), "x1"))
                .containsExactly(first, second, third);
    }

    @Test
    void manyRowsAndColumnsKeepTheirPlaces() {
        int rows = 2_501;
        int columns = 37;
        double[] cells = IntStream.range(0, rows * columns).asDoubleStream().toArray();

        Dataset table = read(NpyFiles.ofDoubles(false, "(2501, 37)", cells));

        for (int j = 0; j < columns; j++) {
            int column = j;
            assertThat(numbers(table, "x" + (j + 1)))
                    .isEqualTo(IntStream.range(0, rows)
                            .mapToDouble(i -> i * columns + column)
                            .toArray());
        }
    }

    @Test
    void missingCodeMatchesAtSinglePrecision() {
        byte[] data = ByteBuffer.allocate(8).putFloat(-99.9f).putFloat(2).array();

        Dataset table = read(Tables.reader().withMissing(List.of("-99.9")), NpyFiles.of(">f4", false, "(2,)", data));

        assertThat(numbers(table, "x1")).containsExactly(NaN, 2);
    }

    @Test
    void idIsSpelledWithoutAFraction() {
        assertThat(ids(read(Tables.reader().withId("x1"), NpyFiles.ofDoubles(false, "(2, 2)", 100, 0.5, 101, 1.5))))
                .containsExactly("100", "101");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "|O; (1,); astype(float)",
                "<c16; (1,); astype(float)",
                "<f8; (1, 1, 1); one or two axes",
                "<f8; (); one or two axes",
                "<f8; (0, 3); no rows",
                "<f8; (2, 2); cut short",
                "<f8; (1, 20000000); 10000000 columns",
                "<f8; (3000000000, 1); 2000000000 rows",
                "<f8; (1000000000, 1000000); -Xmx"
            })
    void arrayThatIsNoTableIsRefused(String type, String shape, String reason) {
        assertRefused(() -> read(NpyFiles.of(type, false, shape, new byte[8]))).contains(reason);
    }
}
