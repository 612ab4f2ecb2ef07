package org.trimem.core.leastsquares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trimem.core.table.Designs;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

class FoldMomentsTest {
    private static final int ROWS = 90;
    private static final int FOLDS = 3;

    private final double[][] columns = Designs.normal(ROWS, 5, 1);
    private final double[] target = Designs.normal(ROWS, 1, 2)[0];

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eachFoldHasTheMomentsOfItsOwnRowsWhetherTheFoldsAgreeOnTheWeightsOrNot(boolean agree) {
        // Subtracting this row's products from the whole would leave the fold that holds it out no digit.
        columns[2][0] = 1e9;
        List<FoldMoments.Problem> problems = IntStream.rangeClosed(0, FOLDS)
                .mapToObj(fold -> new FoldMoments.Problem(
                        IntStream.range(0, columns.length)
                                .filter(p -> p != fold)
                                .toArray(),
                        target,
                        IntStream.range(0, ROWS)
                                .mapToDouble(i -> i % FOLDS == fold ? 0 : 1 + (agree ? i : i + fold) % 4)
                                .toArray()))
                .toList();

        List<Moments> found = FoldMoments.of(columns, problems, Workers.NONE);

        for (int fold = 0; fold <= FOLDS; fold++) {
            FoldMoments.Problem own = problems.get(fold);
            for (int a = 0; a < own.open().length; a++) {
                double[] column = columns[own.open()[a]];
                assertThat(found.get(fold).withTarget()[a])
                        .isCloseTo(covariance(column, target, own.weights()), withinPercentage(1e-6));
                for (int b = 0; b < own.open().length; b++) {
                    assertThat(found.get(fold).with(a)[b])
                            .isCloseTo(
                                    covariance(column, columns[own.open()[b]], own.weights()), withinPercentage(1e-6));
                }
            }
        }
    }

    private static double covariance(double[] x, double[] y, double[] weights) {
        double total = Vectors.sum(weights);
        double meanX = Vectors.dot(x, weights) / total;
        double meanY = Vectors.dot(y, weights) / total;
        return IntStream.range(0, ROWS)
                        .mapToDouble(i -> weights[i] * (x[i] - meanX) * (y[i] - meanY))
                        .sum()
                / total;
    }
}
