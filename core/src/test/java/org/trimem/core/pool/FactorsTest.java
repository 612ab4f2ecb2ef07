package org.trimem.core.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trimem.api.Units;
import org.trimem.api.Variable;

class FactorsTest {
    private static Variable level(String factor, String level, double scale) {
        return new Variable(factor, new Variable.Dummy(level, "a"), 0, scale);
    }

    private static final Units UNITS = new Units(
            List.of(
                    new Variable("age", null, 0, 10),
                    level("shop", "a", 0.5),
                    level("shop", "b", 0.4),
                    level("shop", "c", 0.1),
                    level("town", "a", 0.5),
                    level("town", "b", 0.5)),
            null);

    @Test
    void aLevelGetsAtLeastItsOwnFactorsMeanVarianceInTheResponsesUnits() {
        double[] variances = {0, 0.84, 0, 0, 0, 6};
        Factors.shareAmongLevels(variances, new int[] {0, 1, 2, 3, 4, 5}, UNITS);

        // The shops' effects have the variance 0.84 / (0.25 + 0.16 + 0.01) = 2, and the towns' 6 / 0.5 = 12.
        assertThat(variances).containsExactly(new double[] {0, 0.84, 2 * 0.16, 2 * 0.01, 12 * 0.25, 6}, within(1e-12));
    }

    @Test
    void onlyTheLevelsInHandShareAndFurtherVariancesAreLeft() {
        double[] variances = {0.17, 0, 9};
        Factors.shareAmongLevels(variances, new int[] {2, 3}, UNITS);

        assertThat(variances).containsExactly(new double[] {0.17, 0.01, 9}, within(1e-12));
    }
}
