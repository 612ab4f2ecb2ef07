package org.trimem.core.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class InformationTest {
    @Test
    void theSandwichHasTheInverseBreadOnBothSides() {
        // The bread's inverse is {{1, -1}, {-1, 2}}.
        double[][] covariance = Information.sandwich(new double[][] {{2, 1}, {1, 1}}, new double[][] {{3, 0}, {0, 5}})
                .orElseThrow();

        assertThat(covariance[0]).containsExactly(new double[] {8, -13}, within(1e-9));
        assertThat(covariance[1]).containsExactly(new double[] {-13, 23}, within(1e-9));
        assertThat(Information.error(covariance, new double[] {1, 1})).isCloseTo(Math.sqrt(5), within(1e-9));
    }

    @Test
    void valuesThatOnlyRoundingTellsApartGetNoCovariance() {
        assertThat(Information.sandwich(new double[][] {{1, 1}, {1, 1 + 1e-12}}, new double[][] {{1, 0}, {0, 1}}))
                .isEmpty();
    }

    @Test
    void aClusterWhoseRowsAreCertainHasTheTextbookErrors() {
        Information.Membership cluster =
                Information.Membership.of(new double[] {1, 1, 1, 1, 0}, new double[] {1, 1, 1, 1, 1});

        assertThat(cluster.meanError(new double[] {1, 3, 5, Double.NaN, 99}, 3))
                .isCloseTo(Math.sqrt(8.0 / 3 / 3), within(1e-6));
        assertThat(cluster.shareError()).isCloseTo(Math.sqrt(0.8 * 0.2 / 5), within(1e-9));
    }
}
