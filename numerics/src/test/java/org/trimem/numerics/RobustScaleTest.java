package org.trimem.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RobustScaleTest {
    @Test
    void holesAndAWildValueDoNotMoveIt() {
        RobustScale scale = RobustScale.of(new double[] {1, 2, Double.NaN, 3, 4, 1e300});

        assertThat(scale.centre()).isEqualTo(3);
        assertThat(scale.scale()).isCloseTo(1.4826, within(1e-4));
    }

    @Test
    void aDummyGetsItsRootMeanSquare() {
        assertThat(RobustScale.of(new double[] {0, 0, 0, 1})).isEqualTo(new RobustScale(0, 0.5, true));
    }

    @Test
    void cellsAreTiedOnceHalfOfThoseSeenAreTheirMedian() {
        assertThat(RobustScale.isTied(new double[] {1, 2, 2, 3, Double.NaN})).isTrue();
        assertThat(RobustScale.isTied(new double[] {1, 2, 2, 3, 4})).isFalse();
    }
}
