package org.trimem.model.mor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Background;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Gram;
import org.trimem.numerics.regression.Line;
import org.trimem.numerics.regression.Residuals;
import org.trimem.numerics.regression.Stepwise;

/** EM for a mixture of regressions and a background of bad rows, on a few columns. */
final class MixtureEm {
    /** A gain in log-likelihood, for each row, at which the estimates have far more digits than the data give them. */
    static final double EXACT = 1e-8;
    /** Overlapping lines converge slowly. */
    static final int MOST_STEPS = 500;
    /** The least ratio of two lines' variances. The likelihood is unbounded without one: a line can hug a few rows. */
    private static final double VARIANCE_RATIO = 1e-5;
    /** A line needs this many rows for each of its coefficients, or it may be threading chance points. */
    private static final int ROWS_PER_COEFFICIENT = 3;
    /** A true column may not pay until a masked partner is in as well. */
    private static final int PATIENCE = 4;
    /** Bounds the cost of a step. */
    private static final int MOST_COLUMNS = 100;

    private final Task task;
    private final boolean symmetric;
    private final double[] y;
    private final double[] background;

    /** For these responses. A symmetric mixture has two lines of equal weight and noise that mirror each other. */
    MixtureEm(Task task, double[] y, boolean symmetric) {
        this.task = task;
        this.symmetric = symmetric;
        this.y = y;
        background = Background.logDensities(y);
    }

    /** The E-step, with a background of that many rows. */
    Fit expect(Mixture mixture, Filled x, double badRows) {
        return new Fit(
                mixture,
                Membership.of(mixture, x, y, Background.share(badRows, y.length, task.trim()), background),
                false);
    }

    /** The E-step when nothing is known yet of the share of bad rows. */
    Fit expect(Mixture mixture, Filled x) {
        return expect(
                mixture,
                x,
                badRows(expect(mixture, x, task.trim() * y.length / 2).membership()));
    }

    /** Iterates, with each line held to the columns that it uses. */
    Fit settle(Fit from, Filled x, int steps, double tolerance) {
        List<int[]> used = from.mixture().lines().stream().map(Line::used).toList();
        Fit fit = from;
        for (int step = 0; step < steps; step++) {
            Fit next = step(fit, x, used, 0);
            if (Math.abs(next.membership().logLikelihood() - fit.membership().logLikelihood()) < tolerance * y.length) {
                return new Fit(next.mixture(), next.membership(), true);
            }
            fit = next;
        }
        return fit;
    }

    /**
     * One M-step and the E-step after it.
     *
     * @param allowed for each line, the positions of the columns that it may use
     * @param strictness with 0 a line keeps all of them; otherwise it keeps those that earn this many times their price,
     *     or as many as the task fixes
     */
    Fit step(Fit fit, Filled x, List<int[]> allowed, double strictness) {
        Membership rows = fit.membership();
        double[] sizes = rows.sizes();
        List<Line> lines = new ArrayList<>();
        if (symmetric) {
            lines.addAll(mirroredLines(fit, x, allowed.get(0), strictness));
        } else {
            for (int k = 0; k < sizes.length; k++) {
                double[] responsibilities = rows.responsibilities()[k];
                Gram gram = Gram.of(Matrices.pick(x.columns(), allowed.get(k)), y, rows.weights(k));
                Line line = solve(
                        gram,
                        sizes[k],
                        allowed.get(k),
                        strictness,
                        fit.mixture().lines().get(k));
                lines.add(
                        line.withVariance(new Residuals(x, y, line).noiseVariance(responsibilities, responsibilities)));
            }
        }
        double total = Vectors.sum(sizes);
        double[] weights = Arrays.stream(sizes)
                .map(size -> symmetric ? 0.5 : (size + 1e-9) / (total + 1e-9 * sizes.length))
                .toArray();
        return expect(new Mixture(fit.mixture().columns(), withBoundedNoise(lines), weights), x, badRows(rows));
    }

    /** y = centre ± (b + ⟨β, x⟩): one regression of the response, turned by each row's expected sign. */
    private List<Line> mirroredLines(Fit fit, Filled x, int[] allowed, double strictness) {
        Membership rows = fit.membership();
        Line before = fit.mixture().lines().get(0);
        double[] plus = rows.weights(0);
        double[] minus = rows.weights(1);
        double[] both = new double[y.length];
        double shift = 0;
        for (int i = 0; i < y.length; i++) {
            both[i] = plus[i] + minus[i];
            shift += plus[i] * rows.residuals().get(0).value(i)
                    + minus[i] * rows.residuals().get(1).value(i);
        }
        double centre = (before.intercept() + fit.mixture().lines().get(1).intercept()) / 2
                + shift / (Vectors.sum(both) + 1e-9);
        double[] turned = new double[y.length];
        double doubt = 0;
        for (int i = 0; i < y.length; i++) {
            turned[i] = both[i] == 0 ? 0 : (y[i] - centre) * (plus[i] - minus[i]) / both[i];
            doubt += both[i] * ((y[i] - centre) * (y[i] - centre) - turned[i] * turned[i]);
        }
        Gram gram = Gram.of(Matrices.pick(x.columns(), allowed), turned, both);
        gram.products()[allowed.length][allowed.length] += doubt;
        double[] sizes = rows.sizes();
        Line half = solve(gram, sizes[0] + sizes[1], allowed, strictness, before);
        List<Line> lines = List.of(
                new Line(half.coefficients(), centre + half.intercept(), before.variance()),
                new Line(Vectors.scaled(half.coefficients(), -1), centre - half.intercept(), before.variance()));
        double variance = 0;
        for (int k = 0; k < 2; k++) {
            double[] responsibilities = rows.responsibilities()[k];
            variance += (sizes[k] + 1e-9)
                    / (sizes[0] + sizes[1] + 2e-9)
                    * new Residuals(x, y, lines.get(k)).noiseVariance(responsibilities, responsibilities);
        }
        return List.of(lines.get(0).withVariance(variance), lines.get(1).withVariance(variance));
    }

    private Line solve(Gram gram, double rows, int[] allowed, double strictness, Line before) {
        int[] chosen = strictness > 0
                ? choose(gram, rows, strictness)
                : IntStream.range(0, allowed.length).toArray();
        return new Stepwise(gram, 0).with(chosen).line(before.variance()).spread(allowed, before.coefficients().length);
    }

    private int[] choose(Gram gram, double rows, double strictness) {
        int fixed = Math.min(gram.size(), task.sparsity().orElse(-1));
        int most = fixed >= 0 ? fixed + PATIENCE : (int) Math.min(MOST_COLUMNS, rows / ROWS_PER_COEFFICIENT - 1);
        Stepwise.Cost cost = state -> fixed >= 0
                ? (state.size() == fixed ? state.squares() : Double.POSITIVE_INFINITY)
                : rows * Math.log(state.squares()) + strictness * price(state.size(), rows);
        return new Stepwise(gram, 0).search(cost, rows, most, PATIENCE).positions();
    }

    private List<Line> withBoundedNoise(List<Line> lines) {
        double floor = VARIANCE_RATIO
                * lines.stream().mapToDouble(Line::variance).max().orElseThrow();
        double fixed = task.sigma().orElse(0) / task.design().units().responseScale();
        return lines.stream()
                .map(line -> line.withVariance(fixed > 0 ? fixed * fixed : Math.max(floor, line.variance())))
                .toList();
    }

    private double badRows(Membership rows) {
        return Math.max(0, y.length - Vectors.sum(rows.sizes()));
    }

    /** The price of a line's columns: the BIC's for their values, and 2 log d for naming each (Foster and George, 1994). */
    private double price(int columns, double rows) {
        return columns
                * (Math.log(Math.max(rows, Math.E)) + 2 * Math.log(task.design().columns()));
    }

    /** The extended BIC. */
    double criterion(Fit fit) {
        double[] sizes = fit.membership().sizes();
        double criterion = -2 * fit.membership().logLikelihood();
        for (int k = 0; k < (symmetric ? 1 : sizes.length); k++) {
            // Three more for the intercept, the noise and the weight.
            criterion += price(fit.mixture().lines().get(k).used().length, symmetric ? y.length : sizes[k])
                    + 3 * Math.log(y.length);
        }
        return criterion;
    }

    /** Whether some line of several is no regression at all: it threads a few rows, has no noise, or is nothing but noise. */
    boolean collapsed(Fit fit) {
        List<Line> lines = fit.mixture().lines();
        double[] sizes = fit.membership().sizes();
        double widest = lines.stream().mapToDouble(Line::variance).max().orElseThrow();
        return !symmetric
                && lines.size() > 1
                && IntStream.range(0, sizes.length).anyMatch(k -> {
                    Line line = lines.get(k);
                    int used = line.used().length;
                    return sizes[k] < ROWS_PER_COEFFICIENT * (used + 1) + 2
                            || line.variance() <= VARIANCE_RATIO * widest
                            || (used == 0 && line.variance() > 1 && sizes[k] < task.trim() * y.length);
                });
    }

    /** The better of two fits: the sound one, or else the one of lower criterion. */
    Fit better(Fit first, Fit second) {
        if (collapsed(first) != collapsed(second)) {
            return collapsed(first) ? second : first;
        }
        return criterion(second) < criterion(first) ? second : first;
    }
}
