package org.trimem.core.glm;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.spi.Family;
import org.trimem.core.em.Em;
import org.trimem.core.engine.Schedule;
import org.trimem.core.impute.Filled;
import org.trimem.numerics.Maximum;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/** The responses of any family, in the table's units. */
final class FamilyResponse implements Response {
    /** Stands for a density of zero, or none, so that sums stay finite. */
    private static final double IMPOSSIBLE = -1e100;

    /** The furthest that one row may ask a link's linear predictor to move: from an even chance to one in 10⁸. */
    private static final double REACH = 20;

    /** The standard deviation of the weak prior, in ordinary moves of the predictor. Only separated classes feel it. */
    private static final double WEAK_PRIOR = 5;

    /** The most that a shape value's logarithm moves in one step. */
    private static final double MOST_MOVE = 2;

    /** A shape value that runs off, as a dispersion does when there is none, stops at this or its inverse. */
    private static final double SHAPE_LIMIT = 1e8;

    /** A row of less weight than this cannot move a shape value, and is spared the work. */
    private static final double NEGLIGIBLE = 1e-8;

    /** Steps that bring a flat line's shape from 1 to about its place. */
    private static final int FLAT_STEPS = 10;

    private final Family family;
    private final double[] y;
    private final double[] offsets;
    private final double[] ones;
    private final double unit;

    /** The different responses, and each row's place among them; counts have few. */
    private final double[] values;

    private final int[] places;

    /** The linear predictor at which each of the values is most likely. */
    private final double[] peaks;

    FamilyResponse(Family family, double[] y, double[] offsets) {
        this.family = family;
        this.y = y;
        this.offsets = offsets;
        ones = Vectors.filled(family.shapeNames().size(), 1);
        boolean identity = DoubleStream.of(2, 3, 7).allMatch(eta -> Math.abs(family.mean(eta, ones) - eta) < Em.EXACT);
        double spread = identity ? RobustScale.of(y).scale() : 0;
        unit = spread > 0 ? spread : 1;
        values = Arrays.stream(Vectors.withoutNaN(y)).sorted().distinct().toArray();
        places = Arrays.stream(y)
                .mapToInt(value -> Arrays.binarySearch(values, value))
                .toArray();
        peaks = Arrays.stream(values)
                .map(value -> Maximum.near(1, eta -> family.logDensity(value, eta, ones)))
                .toArray();
    }

    @Override
    public double[] offsets() {
        return offsets;
    }

    @Override
    public double[] y() {
        return y;
    }

    /** A family whose mean is the linear predictor itself has the response's robust standard deviation. */
    @Override
    public double unit() {
        return unit;
    }

    @Override
    public double reach() {
        return REACH * unit;
    }

    @Override
    public double weakPrecision() {
        return 1 / (WEAK_PRIOR * unit * WEAK_PRIOR * unit);
    }

    /** The noise is at least the family's own, and more if the rows scatter more. */
    @Override
    public double deviance(double squares, double rows) {
        return squares > rows ? rows * (1 + Math.log(squares / rows)) : squares;
    }

    @Override
    public Residuals about(Predictor predictor, double[] shape) {
        Residuals about = Residuals.blank(predictor);
        double[] highest = new double[values.length];
        Arrays.setAll(highest, v -> family.logDensity(values[v], peaks[v], shape));
        for (int i = 0; i < y.length; i++) {
            if (places[i] >= 0) {
                Marginalised row = row(i, predictor, shape);
                boolean possible = row.logDensity() > IMPOSSIBLE && Double.isFinite(row.score() + row.information());
                about.logDensities()[i] = possible ? row.logDensity() : IMPOSSIBLE;
                about.distances()[i] = Math.max(0, 2 * (highest[places[i]] - (possible ? row.logJoint() : IMPOSSIBLE)));
                about.scores()[i] = possible ? row.score() : 0;
                about.informations()[i] = possible ? row.information() : 0;
            }
        }
        return about;
    }

    private Marginalised row(int row, Predictor predictor, double[] shape) {
        double eta = predictor.means()[row];
        if (predictor.variance(row) > 0) {
            return Marginalised.of(family, y[row], eta, predictor.variance(row), shape);
        }
        double logDensity = family.logDensity(y[row], eta, shape);
        return new Marginalised(
                logDensity, logDensity, family.score(y[row], eta, shape), family.information(y[row], eta, shape));
    }

    @Override
    public double[] means(Predictor predictor, double[] shape) {
        return IntStream.range(0, y.length)
                .mapToDouble(i -> Marginalised.mean(family, predictor.means()[i], predictor.variance(i), shape))
                .toArray();
    }

    /** The best line for the responses with the highest cut back, unless that would leave them all the same. */
    @Override
    public Line flat(double trim) {
        double highest = new OrderStatistics(y).exceededByAtMost(Schedule.tolerated(trim, y.length));
        double[] tame = Arrays.stream(y)
                .map(value -> highest > values[0] ? Math.min(value, highest) : value)
                .toArray();
        FamilyResponse tamed = new FamilyResponse(family, tame, offsets);
        double[] all = Vectors.filled(y.length, 1);
        DoubleFunction<Predictor> at = level ->
                Predictor.of(new Line(new double[0], level, ones), Filled.whole(new double[0][], y.length), offsets);
        double intercept = Maximum.near(
                1 - Vectors.sum(offsets) / y.length, level -> tamed.logLikelihood(at.apply(level), ones, all));
        double[] shape = ones;
        for (int step = 0; step < FLAT_STEPS; step++) {
            shape = tamed.shape(at.apply(intercept), shape, all, 0);
        }
        return new Line(new double[0], intercept, shape);
    }

    /** One Newton step in each value's logarithm. */
    @Override
    public double[] shape(Predictor predictor, double[] last, double[] weights, double leastSigma) {
        double[] shape = last.clone();
        for (int s = 0; s < shape.length; s++) {
            int which = s;
            DoubleUnaryOperator moved = by -> logLikelihood(predictor, Response.scaled(shape, which, by), weights);
            double here = moved.applyAsDouble(0);
            double up = moved.applyAsDouble(NUDGE);
            double down = moved.applyAsDouble(-NUDGE);
            double curvature = Math.max(Double.MIN_NORMAL, 2 * here - up - down);
            double move = Math.max(-MOST_MOVE, Math.min(MOST_MOVE, NUDGE * (up - down) / (2 * curvature)));
            while (Math.abs(move) > NUDGE && !(moved.applyAsDouble(move) > here)) {
                move /= 2;
            }
            shape[s] = Double.isNaN(move)
                    ? shape[s]
                    : Math.max(1 / SHAPE_LIMIT, Math.min(SHAPE_LIMIT, shape[s] * Math.exp(move)));
        }
        return shape;
    }

    private double logLikelihood(Predictor predictor, double[] shape, double[] weights) {
        double sum = 0;
        for (int i = 0; i < y.length; i++) {
            if (weights[i] > NEGLIGIBLE) {
                sum += weights[i]
                        * (predictor.variance(i) > 0
                                ? row(i, predictor, shape).logDensity()
                                : family.logDensity(y[i], predictor.means()[i], shape));
            }
        }
        return sum;
    }
}
