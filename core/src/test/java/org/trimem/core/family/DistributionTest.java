package org.trimem.core.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
    @ParameterizedTest
    @CsvSource({"0.05,-1.6449", "0.5,0", "0.99,2.3263"})
    void aNormalsQuantilesAreTheTabulatedOnes(double share, double score) {
        assertThat(Distribution.of(new Gaussian(), 10, new double[] {3}).quantile(share))
                .isCloseTo(10 + 3 * score, within(0.01));
    }

    /** The values are R's qpois. */
    @ParameterizedTest
    @CsvSource({"0.1,0.9,0", "0.1,0.91,1", "4,0.05,1", "4,0.95,8", "1e6,0.95,1001645"})
    void aCountsQuantilesAreWhole(double mean, double share, double quantile) {
        assertThat(Distribution.of(new Poisson(), Math.log(mean), new double[0]).quantile(share))
                .isCloseTo(quantile, within(1e-5 * mean));
    }

    @ParameterizedTest
    @CsvSource({"-1,0.72,0", "-1,0.74,1", "50,0.001,1", "-50,0.999,0"})
    void aYesOrNoTurnsAtItsProbability(double eta, double share, double quantile) {
        assertThat(Distribution.of(new Binomial(), eta, new double[0]).quantile(share))
                .isEqualTo(quantile);
    }
}
