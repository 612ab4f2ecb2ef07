package org.trimem.core.glm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trimem.api.spi.Family;
import org.trimem.core.em.Em;
import org.trimem.core.engine.Schedule;
import org.trimem.core.family.Lifetimes;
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

    private final RowFamilies families;
    private final double[] y;
    private final double[] offsets;
    private final double[] ones;
    private final double unit;

    /** The different observations, and each row's place among them; counts have few. A row with no response has none. */
    private final List<Observed> values = new ArrayList<>();

    private final int[] places;

    /** The last shape that was asked for, and the highest log-density of each of the values under it. */
    private volatile Peaks peaks = new Peaks(new double[] {Double.NaN}, new double[0]);

    private record Peaks(double[] shape, double[] logDensities) {}

    /** A response under its row's family, and the linear predictor at which it is most likely. */
    private record Observed(Family family, double y, double peak) {
        /** A censored time is certain to be outlasted, at best. */
        double highest(double[] shape) {
            return family instanceof Lifetimes times && times.censored() ? 0 : family.logDensity(y, peak, shape);
        }
    }

    FamilyResponse(RowFamilies families, double[] y, double[] offsets) {
        this.families = families;
        this.y = y;
        this.offsets = offsets;
        Family family = families.family();
        ones = Vectors.filled(family.shapeNames().size(), 1);
        boolean identity = DoubleStream.of(2, 3, 7).allMatch(eta -> Math.abs(family.mean(eta, ones) - eta) < Em.EXACT);
        double spread = identity ? RobustScale.of(y).scale() : 0;
        unit = spread > 0 ? spread : 1;
        Map<Observed, Integer> known = new HashMap<>();
        places = IntStream.range(0, y.length)
                .map(i -> Double.isNaN(y[i])
                        ? -1
                        : known.computeIfAbsent(new Observed(families.observed(i), y[i], 0), this::add))
                .toArray();
    }

    private int add(Observed value) {
        values.add(new Observed(
                value.family(), value.y(), Maximum.near(1, eta -> value.family().logDensity(value.y(), eta, ones))));
        return values.size() - 1;
    }

    private double[] highest(double[] shape) {
        Peaks known = peaks;
        if (!Arrays.equals(known.shape(), shape)) {
            known = new Peaks(
                    shape.clone(),
                    values.stream().mapToDouble(value -> value.highest(shape)).toArray());
            peaks = known;
        }
        return known.logDensities();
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

    /** The noise of a family that has no shape is at least its own, and more if the rows scatter more. */
    @Override
    public double deviance(double squares, double rows) {
        return ones.length == 0 && squares > rows ? rows * (1 + Math.log(squares / rows)) : squares;
    }

    @Override
    public Residuals about(Predictor predictor, double[] shape) {
        Residuals about = Residuals.blank(predictor);
        double[] highest = highest(shape);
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
        Family family = values.get(places[row]).family();
        double eta = predictor.means()[row];
        if (predictor.variance(row) > 0) {
            return Marginalised.of(family, y[row], eta, predictor.variance(row), shape);
        }
        double logDensity = family.logDensity(y[row], eta, shape);
        return new Marginalised(
                logDensity, logDensity, family.score(y[row], eta, shape), family.information(y[row], eta, shape));
    }

    /** The best line for the responses with the highest cut back, unless that would leave them all the same. */
    @Override
    public Line flat(double trim) {
        double highest = new OrderStatistics(y).exceededByAtMost(Schedule.tolerated(trim, y.length));
        double lowest = values.stream().mapToDouble(Observed::y).min().orElse(highest);
        double[] tame = Arrays.stream(y)
                .map(value -> highest > lowest ? Math.min(value, highest) : value)
                .toArray();
        FamilyResponse tamed = new FamilyResponse(families, tame, offsets);
        double[] all = Vectors.filled(y.length, 1);
        DoubleFunction<Predictor> at = level ->
                Predictor.of(new Line(new double[0], level, ones), Filled.whole(new double[0][], y.length), offsets);
        double intercept = Maximum.near(
                1 - Vectors.sum(offsets) / y.length,
                level -> Vectors.sum(tamed.logDensities(at.apply(level), ones, all)));
        double[] shape = ones;
        for (int step = 0; step < FLAT_STEPS; step++) {
            shape = tamed.shape(at.apply(intercept), shape, all, 0);
        }
        return new Line(new double[0], intercept, shape);
    }

    /** One Newton step in the values' logarithms, halved until it gains. */
    @Override
    public double[] shape(Predictor predictor, double[] last, double[] weights, double leastSigma) {
        if (last.length == 0) {
            return last;
        }
        Function<double[], double[]> at = shape -> logDensities(predictor, shape, weights);
        double[] here = at.apply(last);
        double[] moves =
                Vectors.clipped(ShapeCurvature.of(at, last, here, weights).step(weights), Double.MAX_VALUE);
        double furthest = Arrays.stream(moves).map(Math::abs).max().orElseThrow();
        double share = Math.min(1, MOST_MOVE / furthest);
        double least = Vectors.dot(weights, here);
        while (share * furthest > ShapeCurvature.NUDGE
                && !(Vectors.dot(weights, at.apply(moved(last, moves, share))) > least)) {
            share /= 2;
        }
        return moved(last, moves, share);
    }

    private static double[] moved(double[] shape, double[] moves, double share) {
        return IntStream.range(0, shape.length)
                .mapToDouble(s ->
                        Math.max(1 / SHAPE_LIMIT, Math.min(SHAPE_LIMIT, shape[s] * Math.exp(share * moves[s]))))
                .toArray();
    }

    private double[] logDensities(Predictor predictor, double[] shape, double[] weights) {
        double[] logs = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            if (weights[i] > NEGLIGIBLE && places[i] >= 0) {
                logs[i] = predictor.variance(i) > 0
                        ? row(i, predictor, shape).logDensity()
                        : values.get(places[i])
                                .family()
                                .logDensity(y[i], predictor.means()[i], shape);
            }
        }
        return logs;
    }
}
