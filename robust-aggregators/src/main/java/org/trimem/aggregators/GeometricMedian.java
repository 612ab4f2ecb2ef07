package org.trimem.aggregators;

import java.util.Arrays;
import org.trimem.api.spi.MultivariateAggregator;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * The point with the least sum of Euclidean distances to the rows. It withstands any minority, whatever the trim.
 *
 * <p>Weiszfeld's iteration finds it, from the coordinate-wise median, with Vardi and Zhang's step where it stands on a
 * row. Each step is one pass over the matrix.
 */
public final class GeometricMedian implements MultivariateAggregator {
    /** In typical distances. A row this far out pulls by its direction alone, and its squares are still finite. */
    private static final double HORIZON = 1e100;
    /** In typical distances: a shorter step has settled, and a nearer row is stood on. */
    private static final double NEGLIGIBLE = 1e-11;
    /** Wide rows need about ten; only a median very near one row needs this many. */
    private static final int MOST_STEPS = 1000;

    /** For the service loader. */
    public GeometricMedian() {}

    @Override
    public String name() {
        return "geometric-median";
    }

    @Override
    public String summary() {
        return "The point nearest to all the rows' whole gradients; needs a gradient matrix";
    }

    @Override
    public double[] aggregateRows(double[][] rows, int tolerated) {
        double[] centre = new double[rows[0].length];
        Arrays.setAll(
                centre,
                j -> median(Arrays.stream(rows).mapToDouble(row -> row[j]).toArray()));
        if (!Arrays.stream(centre).allMatch(Double::isFinite)) {
            return centre;
        }
        for (double[] row : rows) {
            Vectors.addScaled(row, -1, centre);
        }
        double[] reaches =
                Arrays.stream(rows).mapToDouble(GeometricMedian::reach).toArray();
        double typical = median(reaches);
        if (typical > 0 && Double.isFinite(typical)) {
            for (int i = 0; i < rows.length; i++) {
                rescale(rows[i], reaches[i], typical);
            }
            Vectors.addScaled(centre, typical, descend(rows));
        }
        return centre;
    }

    private static double[] descend(double[][] rows) {
        double[] point = new double[rows[0].length];
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] pull = new double[point.length];
            double weights = 0;
            int underfoot = 0;
            for (double[] row : rows) {
                double distance = Vectors.distance(row, point);
                if (distance < NEGLIGIBLE) {
                    underfoot++;
                } else {
                    Vectors.addScaled(pull, 1 / distance, row);
                    weights += 1 / distance;
                }
            }
            // The sum of the unit vectors towards the rows. Each row underfoot holds back one unit of it.
            Vectors.addScaled(pull, -weights, point);
            double strength = Math.sqrt(Vectors.dot(pull, pull));
            if (strength - underfoot <= NEGLIGIBLE * weights) {
                break;
            }
            Vectors.addScaled(point, (1 - underfoot / strength) / weights, pull);
        }
        return point;
    }

    /** Puts a row in units of the typical distance, or on the horizon in its own direction if it lies beyond. */
    private static void rescale(double[] row, double reach, double typical) {
        boolean beyond = reach / typical > HORIZON;
        for (int j = 0; j < row.length; j++) {
            if (Double.isInfinite(row[j])) {
                row[j] = Math.copySign(HORIZON, row[j]);
            } else {
                row[j] = beyond ? row[j] / reach * HORIZON : row[j] / typical;
            }
        }
    }

    /** The largest absolute entry: a length that cannot overflow. */
    private static double reach(double[] row) {
        return Arrays.stream(row).map(Math::abs).max().orElse(0);
    }

    private static double median(double[] values) {
        return new OrderStatistics(values).median();
    }
}
