package org.trimem.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;

class PosteriorsTest {
    @Test
    void theyFollowBayessRuleThoughTheDensitiesUnderflow() {
        double[][] logs = {{Math.log(0.2), -1000}, {Math.log(0.6), -1000 + Math.log(3)}};

        Posteriors posteriors = Posteriors.of(k -> logs[k], new double[] {0.75, 0.25});

        assertArrayEquals(new double[] {0.5, 0.5}, posteriors.ofRow(1), 1e-12);
        assertArrayEquals(new double[] {Math.log(0.3), -1000 + Math.log(1.5)}, posteriors.logDensities(), 1e-12);
    }

    @Test
    void equalValuesShareTheMeanOfTheirRanks() {
        assertArrayEquals(new double[] {0.875, 0.5, 0.125, 0.5}, Ranks.shares(new double[] {9, 4, 1, 4}));
    }
}
