package org.trimem.core.regression;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.em.Screener;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/**
 * A line that the aggregator alone has protected: from a flat one, the coefficient with the largest aggregated gradient
 * moves, again and again. It is Algorithm 1 by coordinates, which needs no step size however the columns are correlated.
 * Bad rows that cancel the good ones' signal in the likelihood do not in the aggregate.
 */
final class Climb {
    /** A trimmed gradient is about half the true one, so each of a dozen coefficients needs a few steps. */
    private static final int STEPS = 40;

    /** The longest step: a link's quadratic approximation holds no further. */
    private static final double LONGEST = 0.5;

    private Climb() {}

    /** The line on the columns in hand, each of which has its average. */
    static Line of(Lines flat, Response response, List<Screener.Average> averages) {
        double[][] columns = flat.x().columns();
        double[] coefficients = new double[columns.length];
        Line line =
                new Line(coefficients, flat.line(0).intercept(), flat.line(0).shape());
        double longest = LONGEST * response.unit();
        for (int step = 0; step < STEPS && columns.length > 0; step++) {
            Residuals about = response.about(line, flat.x());
            double curvature = new OrderStatistics(about.informations()).exceededByAtMost(about.scores().length / 4);
            double[] gradient = IntStream.range(0, columns.length)
                    .mapToDouble(p -> averages.get(p).of(Vectors.times(columns[p], about.scores())) / curvature)
                    .toArray();
            double[] moves = Vectors.clipped(gradient, longest);
            int steepest = Vectors.argMax(Vectors.times(gradient, gradient));
            coefficients[steepest] += moves[steepest];
        }
        if (!(response instanceof NormalResponse)) {
            return line;
        }
        double spread =
                RobustScale.of(response.about(line, flat.x()).standardised()).scale();
        return line.withShape(Math.max(NormalResponse.LEAST_SIGMA, spread * line.shape()[0]));
    }
}
