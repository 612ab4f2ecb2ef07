package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class ZerosForGapsTest {
    private final Random random = new Random(2);

    private String warnings(IntToDoubleFunction measured) {
        return new Draft(200)
                .noise("v", 4)
                .numbers("level", row -> row % 5 == 0 ? 0 : measured.applyAsDouble(row))
                .warnings();
    }

    @Test
    void zerosFarUnderTheMeasurementsAreNamed() {
        assertThat(warnings(row -> random.nextGaussian(25, 2))).contains("\"level\" are zero", "--missing 0");
        assertThat(warnings(row -> Math.rint(random.nextGaussian(72, 11)))).contains("--missing 0");
    }

    @Test
    void zerosOfAmountsCountsAndDosesDrawNothing() {
        assertThat(warnings(row -> Math.exp(random.nextGaussian(5, 1)))).isEmpty();
        assertThat(warnings(row -> random.nextInt(30))).isEmpty();
        assertThat(warnings(row -> 100 + 10 * random.nextInt(3))).isEmpty();
    }
}
