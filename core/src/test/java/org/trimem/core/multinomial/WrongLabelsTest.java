package org.trimem.core.multinomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Vectors;

class WrongLabelsTest {
    private static WrongLabels of(int wrong, double trim) {
        double[] logs = IntStream.range(0, 300)
                .mapToDouble(i -> i < wrong ? -20 : -1e-9)
                .toArray();
        return WrongLabels.of(logs, 3, Vectors.filled(300, 1), trim);
    }

    @Test
    void aLabelDrawnAtRandomIsRightOneTimeInThree() {
        WrongLabels verdict = of(30, 0.25);

        assertThat(verdict.flagged()).isCloseTo(0.1, within(1e-9));
        assertThat(Vectors.sum(verdict.weights())).isCloseTo(300 - 45, within(0.01));
    }

    @Test
    void plausibleLabelsAreAllTrusted() {
        assertThat(of(0, 0.25).weights()).containsOnly(1);
    }

    @Test
    void soAreAnyWithNoTrim() {
        assertThat(of(30, 0).weights()).containsOnly(1);
    }
}
