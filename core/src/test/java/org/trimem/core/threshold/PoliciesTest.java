package org.trimem.core.threshold;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PoliciesTest {
    @Test
    void hardKeepsTheLargestAndATieGoesToTheEarlier() {
        assertThat(new HardThreshold().apply(new double[] {2, 5, 2, 1}, 2)).containsExactly(2, 5, 0, 0);
    }

    @Test
    void softShrinksByTheFirstMagnitudeDropped() {
        assertThat(new SoftThreshold().apply(new double[] {3, 5, 2, 1}, 2)).containsExactly(1, 3, 0, 0);
    }
}
