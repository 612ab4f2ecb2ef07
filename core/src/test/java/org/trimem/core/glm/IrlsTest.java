package org.trimem.core.glm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.trimem.api.spi.Family;
import org.trimem.core.family.Binomial;
import org.trimem.core.family.Gaussian;
import org.trimem.core.family.NegativeBinomial;
import org.trimem.core.family.Poisson;
import org.trimem.core.impute.Covariates;
import org.trimem.core.impute.Filled;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

class IrlsTest {
    private static final int ROWS = 200;
    private final double[][] x = Designs.normal(ROWS, 3, 1);
    private final double[] weights = new Random(2).doubles(ROWS, 0.5, 2).toArray();

    private double[] response(Family family) {
        Random random = new Random(3);
        return IntStream.range(0, ROWS)
                .mapToDouble(i ->
                        ResponseModel.of(family).draw(0.3 + 0.8 * x[0][i] - 0.5 * x[2][i], new double[] {1}, random))
                .toArray();
    }

    static Stream<Family> families() {
        return Stream.of(new Gaussian(), new Binomial(), new Poisson(), new NegativeBinomial());
    }

    @ParameterizedTest
    @MethodSource("families")
    void theFitIsAMaximumOfThePenalisedLikelihoodWithCellsMissing(Family family) {
        double[] y = response(family);
        IntStream.range(0, ROWS).filter(i -> i % 5 == 0).forEach(i -> x[i % 3][i] = Double.NaN);
        Irls irls = new Irls(
                ResponseModel.of(family).on(y, new double[ROWS]),
                Covariates.standard(3).fill(x, ROWS, Workers.NONE),
                Workers.NONE);
        Penalty penalty = new Penalty(new int[] {0, 1, 2}, new double[] {0, 30, 5}, false);

        FittedLine fit =
                irls.fit(irls.hold(new Line(new double[3], 0, new double[] {1}), penalty), penalty, weights, 50, 1e-12);

        for (int p = 0; p < 3; p++) {
            for (double nudge : new double[] {-0.02, 0.02}) {
                double[] moved = fit.line().coefficients().clone();
                moved[p] += nudge;
                assertThat(irls.hold(
                                        new Line(
                                                moved,
                                                fit.line().intercept(),
                                                fit.line().shape()),
                                        penalty)
                                .value(weights))
                        .isLessThan(fit.value(weights));
            }
        }
    }

    @Test
    void theCovarianceOfAGaussianLineIsThatOfTheTextbook() {
        double[] cells = {0, 1, 2, 5};
        Irls irls = new Irls(
                new NormalResponse(new double[4], new double[4]),
                Filled.whole(new double[][] {cells}, 4),
                Workers.NONE);

        double[][] covariance = irls.covariance(
                irls.hold(new Line(new double[] {1}, 0, new double[] {3}), Penalty.ofSubset(new int[] {0}, 0)),
                Vectors.filled(4, 1));

        // The mean is 2, and the sum of squares about it 14.
        assertThat(Matrices.flatten(covariance))
                .containsExactly(new double[] {9 / 14.0, -18 / 14.0, -18 / 14.0, 9 / 4.0 + 36 / 14.0}, within(1e-10));
    }
}
