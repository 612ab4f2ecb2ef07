package org.trimem.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.trimem.core.table.Designs;

class LeakedResponseTest {
    private final Random random = new Random(2);

    private final double[] y = Designs.normal(200, 1, 3)[0];

    private String warnings(DoubleUnaryOperator response, DoubleUnaryOperator column) {
        return new Draft(y.length)
                .noise("v", 3)
                .numbers("y", row -> response.applyAsDouble(y[row]))
                .numbers("leak", row -> column.applyAsDouble(y[row]))
                .response("y")
                .warnings();
    }

    @Test
    void anyMonotoneFunctionOfTheResponseIsNamed() {
        assertThat(warnings(Math::exp, cell -> cell)).contains("\"leak\"").doesNotContain("v0");
        assertThat(warnings(cell -> cell, cell -> Math.rint(-20 * cell))).contains("\"leak\"");
        assertThat(warnings(cell -> cell, cell -> cell > 1 ? Double.NaN : cell)).contains("\"leak\"");
    }

    @Test
    void soIsACopyOfTwoClasses() {
        assertThat(warnings(cell -> cell > 0 ? 1 : 0, cell -> cell > 0 ? 1 : 2)).contains("\"leak\"");
    }

    @Test
    void aVeryGoodPredictorAndADummyWithALargeEffectDrawNothing() {
        assertThat(warnings(cell -> cell, cell -> cell + random.nextGaussian() / 100))
                .isEmpty();
        assertThat(warnings(cell -> cell + (cell > 0 ? 9 : 0), cell -> cell > 0 ? 1 : 0))
                .isEmpty();
    }

    @Test
    void aTotalThatGrowsWithTheYearsDrawsNothing() {
        assertThat(new Draft(60)
                        .numbers("year", row -> 1950 + row)
                        .numbers("y", row -> row * row)
                        .response("y")
                        .warnings())
                .isEmpty();
    }
}
