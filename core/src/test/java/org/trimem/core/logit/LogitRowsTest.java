package org.trimem.core.logit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trimem.numerics.Vectors;

class LogitRowsTest {
    private static final double NUDGE = 1e-5;
    private final Random random = new Random(1);
    private final LogitRows rows =
            new LogitRows(uniform(2, 30, -2, 2), uniform(3, 30, 0, 1), uniform(1, 30, 0.5, 1)[0]);
    private final Logits at = new Logits(uniform(3, 3, -1, 1));

    private double[][] uniform(int count, int length, double low, double high) {
        return Stream.generate(() -> random.doubles(length, low, high).toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private Logits moved(int value, double by) {
        double[] values = at.stacked();
        values[value] += by;
        return Logits.ofStacked(values, 3);
    }

    @Test
    void theGradientAndTheInformationAreTheDerivativesOfTheLikelihood() {
        LogitCurvature curvature = new LogitCurvature(rows, at);
        for (int a = 0; a < 9; a++) {
            double rise = rows.value(moved(a, NUDGE), new double[2]) - rows.value(moved(a, -NUDGE), new double[2]);
            double[] fall = new LogitCurvature(rows, moved(a, -NUDGE)).gradient();
            Vectors.addScaled(fall, -1, new LogitCurvature(rows, moved(a, NUDGE)).gradient());

            assertThat(curvature.gradient()[a]).isCloseTo(rise / (2 * NUDGE), within(1e-6));
            assertThat(curvature.with(a)).containsExactly(Vectors.scaled(fall, 0.5 / NUDGE), within(1e-6));
        }
    }

    @Test
    void newtonsStepsEndWhereThePriorBalancesTheGradient() {
        double[] precisions = {2, 0.5};
        Logits fit = at;
        for (int step = 0; step < 10; step++) {
            fit = rows.step(fit, precisions);
        }

        assertThat(new LogitCurvature(rows, fit).gradient())
                .containsExactly(Vectors.times(rows.stacked(precisions, 0), fit.stacked()), within(1e-6));
    }
}
