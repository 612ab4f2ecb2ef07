package org.trimem.core.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.Poisson;

class MarginalisedTest {
    private static double logIntegral(Family family, double y, double mean, double variance) {
        return Math.log(IntStream.range(-8000, 8000)
                .mapToDouble(step -> step / 1000.0)
                .map(z -> Math.exp(family.logDensity(y, mean + Math.sqrt(variance) * z, new double[0]) - z * z / 2)
                        / Math.sqrt(2 * Math.PI)
                        / 1000)
                .sum());
    }

    @ParameterizedTest
    @CsvSource({"true,1,-0.5,1.5", "true,0,2,0.1", "false,0,1,0.5", "false,40,1,1"})
    void theDensityAndItsSlopeAreThoseOfAFineSum(boolean binomial, double y, double mean, double variance) {
        Family family = binomial ? new Binomial() : new Poisson();

        Marginalised row = Marginalised.of(family, y, mean, variance, new double[0]);

        assertThat(row.logDensity()).isCloseTo(logIntegral(family, y, mean, variance), within(2e-3));
        assertThat(row.score())
                .isCloseTo(
                        (logIntegral(family, y, mean + 1e-3, variance) - logIntegral(family, y, mean - 1e-3, variance))
                                / 2e-3,
                        within(0.03));
    }
}
