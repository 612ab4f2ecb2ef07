package org.trimem.io.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainNumberTest {
    @Test
    void valueIsTheJdksToTheLastBit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100_000; trial++) {
            String text = List.of("", "-", "+").get(random.nextInt(3))
                    + digits(random, random.nextInt(1, 12))
                    + (random.nextInt(8) == 0 ? "" : "." + digits(random, random.nextInt(18)))
                    + (random.nextInt(4) == 0 ? "e" + random.nextInt(-330, 330) : "");
            Double expected = Double.valueOf(text);

            assertThat(Double.valueOf(PlainNumber.parse(text, '.'))).as(text).isEqualTo(expected);
            assertThat(Double.valueOf(PlainNumber.parse(text.replace('.', ','), ',')))
                    .as(text)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-", ".", "-.", "e5", "1e", "1e+", "1e5.0", "+-1", "1,5", "1..5", "2f", "0x10", "Infinity"})
    void anythingElseIsNaN(String text) {
        assertThat(PlainNumber.parse(text, '.')).isNaN();
    }

    private static String digits(Random random, int count) {
        return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(Collectors.joining());
    }
}
