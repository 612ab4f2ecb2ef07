package org.trimem.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TailsTest {
    @Test
    void tailsMatchTheTables() {
        assertThat(Math.exp(Tails.logChiSquared(3.841459, 1))).isCloseTo(0.05, within(1e-7));
        assertThat(Math.exp(Tails.logNormalTail(-1.959964))).isCloseTo(0.975, within(1e-7));
        assertThat(Tails.normalQuantile(0.75)).isCloseTo(0.6744898, within(1e-7));
    }

    @Test
    void aTailFarPastUnderflowKeepsItsLogarithm() {
        // With two degrees of freedom the tail is exactly exp(−x/2).
        assertThat(Tails.logChiSquared(1e6, 2)).isCloseTo(-5e5, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.999, -1e-9, 0, 1e-300, 3e-16, 1e-8, 0.7, 1, 50, 1e300})
    void theQuickLogarithmOfOnePlusIsTheLibrarys(double x) {
        assertThat(Tails.log1p(x)).isCloseTo(Math.log1p(x), within(4 * Math.ulp(Math.log1p(x))));
    }
}
