package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Gaussian;
import org.trimem.core.family.NegativeBinomial;
import org.trimem.core.family.Poisson;

class RawExposureTest {
    private final Random random = new Random(2);

    private String warnings(Family family, DoubleUnaryOperator offset) {
        double[] exposure = random.doubles(100, 100, 5000).toArray();
        return new Draft(100)
                .noise("v", 2)
                .numbers("y", row -> Math.rint(exposure[row] / 100))
                .numbers("e", row -> offset.applyAsDouble(exposure[row]))
                .roles(data -> data.withResponse("y").withOffset("e"))
                .family(family)
                .warnings();
    }

    @Test
    void anExposureUnderTheLogLinkIsNamed() {
        assertThat(warnings(new NegativeBinomial(), exposure -> exposure)).contains("offset \"e\"");
        assertThat(warnings(new Poisson(), exposure -> exposure / 200)).contains("offset \"e\"");
        assertThat(warnings(new Poisson(), exposure -> Math.ceil(exposure / 1000)))
                .contains("offset \"e\"");
        assertThat(warnings(new Poisson(), exposure -> Math.min(1, exposure / 3000)))
                .contains("offset \"e\"");
    }

    @Test
    void aLogarithmAndAnotherLinkDrawNothing() {
        assertThat(warnings(new Poisson(), Math::log)).isEmpty();
        assertThat(warnings(new Poisson(), exposure -> Math.log(1e6 * exposure)))
                .isEmpty();
        assertThat(warnings(new Gaussian(), exposure -> exposure)).isEmpty();
    }
}
