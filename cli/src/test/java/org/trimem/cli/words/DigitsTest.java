package org.trimem.cli.words;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @Test
    void theEndsOfANarrowIntervalStillDiffer() {
        assertThat(Digits.interval(1000.1234, 1000.3456)).isEqualTo("1000.12 to 1000.35");
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "0.30000000000000004,0.3",
        "1234.5,1230",
        "-0.000012345,-1.23e-05",
        "1e300,1e+300",
        "NaN,–",
        "Infinity,∞"
    })
    void aNumberHasThreeDigitsAndNoTrailingZeros(double value, String shown) {
        assertThat(Digits.of(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"1.92634,0.0221,1.926 ± 0.022", "0.0034,0.15,0.00 ± 0.15", "12345,678,12340 ± 680", "1.23456,NaN,1.235"
    })
    void aValueEndsWhereItsErrorDoes(double value, double error, String shown) {
        assertThat(Digits.withError(value, error)).isEqualTo(shown);
    }
}
