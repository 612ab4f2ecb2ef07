package org.trimem.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.api.Units;
import org.trimem.api.Variable;
import org.trimem.api.spi.GradientModel;

class BlocksTest {
    private static Parameters two(double first, double second, double share) {
        return Parameters.of(List.of(
                        SparseVector.ofDense(new double[] {first}), SparseVector.ofDense(new double[] {second})))
                .withDense(Parameters.WEIGHT, share, 1 - share);
    }

    @Test
    void componentsAreMatchedBeforeTheyAreAveraged() {
        Parameters mean = Blocks.mean(List.of(two(1, -3, 0.52), two(-5, 2, 0.54)));

        assertThat(new double[] {mean.vector(0).get(0), mean.vector(1).get(0)}).containsExactly(1.5, -4);
        assertThat(mean.dense(Parameters.WEIGHT)).containsExactly(new double[] {0.49, 0.51}, within(1e-12));
    }

    @Test
    void convertingToStandardUnitsUndoesDescribing() {
        GradientModel model = (row, at) -> row.cells();
        Units units = new Units(
                List.of(new Variable("a", null, 3, 2), new Variable("b", null, -1, 10)), new Variable("y", null, 5, 4));
        Parameters standard =
                Parameters.of(SparseVector.ofDense(new double[] {0.5, -2})).withDense(Parameters.INTERCEPT, 0.25);

        Parameters back = new Conversion(model, units).toStandard(model.describe(standard, units));

        assertThat(back.vector(0).values()).containsExactly(new double[] {0.5, -2}, within(1e-12));
        assertThat(back.dense(Parameters.INTERCEPT)).containsExactly(new double[] {0.25}, within(1e-12));
    }
}
