package org.trimem.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.trimem.io.Fixtures.assertRefused;
import static org.trimem.io.Fixtures.gzip;
import static org.trimem.io.Fixtures.numbers;
import static org.trimem.io.Fixtures.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GzipTest {
    private final byte[] first = gzip("a,b\n1,2\n".getBytes(UTF_8));
    private final byte[] second = gzip("3,4\n".getBytes(UTF_8));

    GzipTest() throws IOException {}

    @Test
    void membersAreJoinedAndPaddingIsPassedOver() {
        assertThat(numbers(read(joined(first, second, new byte[512])), "a")).containsExactly(1, 3);
    }

    @Test
    void aCutAnywhereInALaterMemberIsRefused() {
        for (int length = 1; length < second.length; length++) {
            byte[] cut = joined(first, Arrays.copyOf(second, length));
            assertRefused(() -> read(cut)).containsAnyOf("cut short", "cannot be read");
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 65", "1, 65", "2, 7", "3, -1"})
    void aDamagedHeaderOfALaterMemberIsRefused(int position, byte value) {
        second[position] = value;

        assertRefused(() -> read(joined(first, second))).contains("damaged");
    }

    private static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
