package org.trimem.core.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.api.Parameters;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/** Rao's score test of the unselected columns, on winsorised gradients. It needs nothing of a model but its gradient. */
final class ScoreTest {
    /** The share of the gradients that is cut back at most: the tails of a product of two normals are long but honest. */
    private static final double CUT = 0.1;

    private ScoreTest() {}

    /** Whether any unselected entry's statistic passes the extended BIC's price of a column, log n + 2 log d. */
    static boolean rejects(double[][] gradients, Parameters at, int columns) {
        int n = gradients.length;
        double price = Math.log(n) + 2 * Math.log(columns);
        return IntStream.range(0, gradients[0].length)
                .filter(entry -> at.vector(entry / columns).get(entry % columns) == 0)
                .anyMatch(entry -> statistic(Arrays.stream(gradients)
                                .mapToDouble(row -> row[entry])
                                .toArray())
                        > price);
    }

    private static double statistic(double[] values) {
        double limit = new OrderStatistics(Arrays.stream(values).map(Math::abs).toArray()).quantile(1 - CUT);
        double[] cut = Vectors.clipped(values, limit);
        double sum = Vectors.sum(cut);
        return sum * sum / Vectors.dot(cut, cut);
    }
}
