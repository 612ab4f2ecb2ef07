package org.trimem.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.numerics.Tails;

/** The densities that are more than a formula, against the constructions that define them. */
class FamiliesTest {
    @ParameterizedTest
    @CsvSource({"0, 0.3", "0.2, 0.3", "3, 1", "40, 3.5", "900, 7"})
    void tweedieIsAPoissonNumberOfGammaAmounts(double y, double eta) {
        double dispersion = 2;
        double power = 1.4;
        double mean = Math.exp(eta);
        double count = Math.pow(mean, 2 - power) / (dispersion * (2 - power));
        double shape = (2 - power) / (power - 1);
        double scale = dispersion * (power - 1) * Math.pow(mean, power - 1);
        double expected = y == 0
                ? Math.exp(-count)
                : IntStream.range(1, 400)
                        .mapToDouble(j -> Math.exp(j * Math.log(count)
                                        - count
                                        - Tails.logFactorial(j)
                                        + (j * shape - 1) * Math.log(y / scale)
                                        - y / scale
                                        - Tails.logGamma(j * shape))
                                / scale)
                        .sum();
        double[] values = {1 / dispersion, shape};

        assertThat(new Tweedie().logDensity(y, eta, values)).isCloseTo(Math.log(expected), within(1e-6));
        assertThat(new Tweedie().reported(1, shape)).isCloseTo(power, within(1e-12));
    }

    @Test
    void aMassAtZeroIsTheQuantileOfEveryShareUnderIt() {
        double[] shape = {0.5, 1.5};
        double mass = Math.exp(new Tweedie().logDensity(0, 0, shape));
        Distribution amounts = Distribution.of(new Tweedie(), 0, shape);

        assertThat(amounts.quantile(mass - 0.01)).isZero();
        assertThat(amounts.quantile(mass + 0.01)).isPositive();
    }

    @Test
    void extraZerosFarUnderTheCountsAreInTheQuantiles() {
        Distribution counts = Distribution.of(new ZeroInflatedPoisson(), Math.log(200), new double[] {4});

        assertThat(counts.quantile(0.19)).isZero();
        assertThat(counts.quantile(0.6)).isCloseTo(200, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, 0, 12})
    void aMedianTimeIsOutlastedByHalf(double eta) {
        assertThat(new Lifetimes(new Weibull(), false).median(eta, new double[] {2}) / Math.exp(eta))
                .isCloseTo(Math.sqrt(Math.log(2)), within(1e-8));
        assertThat(new Lifetimes(new Gaussian(), false).median(eta, new double[] {3}))
                .isCloseTo(eta, within(1e-6));
    }
}
