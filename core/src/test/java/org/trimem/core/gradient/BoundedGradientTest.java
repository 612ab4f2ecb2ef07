package org.trimem.core.gradient;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedGradientTest {
    /** The columns left out are normal noise of deviation 0.4√2, which a logistic slope of about 1.7 / 0.57 = 3 matches. */
    @ParameterizedTest
    @ValueSource(longs = {2, 3, 6, 7})
    void theEstimateDoesNotRunOffToWhereTheGradientsVanish(long seed) {
        assertThat(Labels.plan(Labels.FLIPPED)
                        .sparsity(2)
                        .fit(Labels.separated(seed, 2, true))
                        .components()
                        .get(0)
                        .coefficients())
                .containsOnlyKeys("x9", "x10")
                .allSatisfy((name, value) -> assertThat(value).isBetween(1.5, 6.0));
    }
}
