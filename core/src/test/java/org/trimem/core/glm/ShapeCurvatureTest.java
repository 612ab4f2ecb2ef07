package org.trimem.core.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Matrices;

class ShapeCurvatureTest {
    @Test
    void itHasTheDerivativesOfAQuadraticInTheLogarithms() {
        Function<double[], double[]> logs = shape -> {
            double a = Math.log(shape[0]);
            double b = Math.log(shape[1]);
            return new double[] {-a * a - 2 * b * b + a * b};
        };
        double[] shape = {Math.E, Math.exp(2)};
        double[] weights = {3};
        ShapeCurvature curvature = ShapeCurvature.of(logs, shape, logs.apply(shape), weights);

        assertThat(Matrices.flatten(curvature.information()))
                .containsExactly(new double[] {6, -3, -3, 12}, within(1e-6));
        assertThat(curvature.step(weights)).containsExactly(new double[] {-1, -2}, within(1e-6));
    }
}
