package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Price;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;

/** The M-step: each line takes a Newton step on its weighted rows, and may choose its columns as it does. */
final class LineStep {
    /** A line needs this many rows for each of its coefficients, or it may be threading chance points. */
    static final int ROWS_PER_COEFFICIENT = 3;

    /** The least ratio of two Gaussian lines' σ. The likelihood is unbounded without one: a line can hug a few rows. */
    static final double SIGMA_RATIO = 3e-3;

    /** A true column may not pay until a masked partner is in as well. */
    private static final int PATIENCE = 4;

    /** Bounds the cost of a choice, unless the user asks for more. */
    private static final int MOST_COLUMNS = 100;

    /** The furthest that one row may ask a link's linear predictor to move: from an even chance to one in 10⁸. */
    static final double REACH = 20;

    /** A normal prior with a standard deviation of 5, which only separable classes feel. It keeps their coefficients small. */
    private static final double PRIOR = 1 / 25.0;

    /** A step that is halved this often is as good as none. */
    private static final int HALVINGS = 20;

    /** The step ignores how the blur of holes moves with the coefficients, so it may cost this much log-likelihood. */
    private static final double BLUR_SLACK = 1;

    private final FitTask task;
    private final Form form;
    private final Response response;
    private final double ridge;
    private final double reach;
    private final Optional<PointMass> mass;

    LineStep(FitTask task, Form form, Response response) {
        this.task = task;
        this.form = form;
        this.response = response;
        mass = form.isNormal() && task.sigma().isEmpty() ? response.pointMass() : Optional.empty();
        double unit = response.unit();
        ridge = form.isNormal() || task.trim() == 0 ? 0 : PRIOR / (unit * unit);
        reach = form.isNormal() ? Double.POSITIVE_INFINITY : REACH * unit;
    }

    /**
     * The next lines.
     *
     * @param allowed for each line, the positions of the columns that it may use
     * @param strictness with 0 a line keeps all of them; otherwise it keeps those that earn this many times their price, or
     *     as many as the task fixes
     */
    Lines maximise(Expectation<Lines> last, List<int[]> allowed, double strictness) {
        Lines before = last.components();
        List<Lines.Held> lines = form.symmetric() && before.size() == 2
                ? mirrored(last, allowed.get(0), strictness)
                : IntStream.range(0, before.size())
                        .mapToObj(k -> line(last, k, allowed.get(k), strictness))
                        .toList();
        return new Lines(
                before.columns(),
                before.x(),
                form.isNormal() && lines.size() > 1 ? withBoundedNoise(lines, before.x()) : lines);
    }

    private Lines.Held line(Expectation<Lines> last, int component, int[] allowed, double strictness) {
        Lines before = last.components();
        double[] weights = last.weights()[component];
        Gram gram = gram(last, component, allowed);
        Stepwise solved = solve(gram, Vectors.sum(weights), strictness);
        Line newton = gram.line(solved.coefficients(), before.line(component).shape())
                .spread(allowed, before.columns().length);
        Line line = form.isNormal() ? newton : damped(newton, before, component, weights);
        Predictor predictor = Predictor.of(line, before.x(), response.offsets());
        if (before.size() > 1 || task.trim() == 0) {
            Line shaped = shaped(line, predictor, weights, weights);
            return Lines.Held.of(shaped, response.about(predictor, shaped.shape()));
        }
        int[] inside = solved.inside();
        Influence influence = Influence.of(
                Matrices.block(solved.inverse(), Vectors.union(inside, new int[] {allowed.length})),
                Matrices.pick(Matrices.pick(before.x().columns(), allowed), inside),
                before.about(component).informations(),
                weights);
        Line shaped = shaped(line, predictor, weights, influence.freedom());
        return Lines.Held.of(shaped, response.about(predictor, shaped.shape()), influence.stretches());
    }

    /** Whether a line of several is the response's point mass. */
    boolean isMass(Line line) {
        return mass.filter(point -> point.holds(line, 0)).isPresent();
    }

    /** The sums of one line's least squares on those columns. */
    Gram gram(Expectation<Lines> last, int component, int[] allowed) {
        Lines lines = last.components();
        return Gram.working(
                Matrices.pick(lines.x().columns(), allowed),
                lines.about(component),
                response.offsets(),
                last.weights()[component],
                reach,
                task.design().workers());
    }

    /** The regression on the columns that are chosen. */
    Stepwise solve(Gram gram, double rows, double strictness) {
        int[] chosen = strictness > 0
                ? choose(gram, rows, strictness)
                : IntStream.range(0, gram.size()).toArray();
        return new Stepwise(gram, ridge).with(chosen);
    }

    private int[] choose(Gram gram, double rows, double strictness) {
        int fixed = Math.min(gram.size(), task.sparsity().orElse(-1));
        int most = fixed >= 0
                ? fixed + PATIENCE
                : (int) Math.min(MOST_COLUMNS, Math.max(1, rows / ROWS_PER_COEFFICIENT - 1));
        double price = strictness * Price.ofColumn(1, rows, task.design().columns());
        Stepwise.Cost cost = state -> fixed >= 0
                ? (state.size() == fixed ? state.squares() : Double.POSITIVE_INFINITY)
                : deviance(state.squares(), rows) + price * state.size();
        return new Stepwise(gram, ridge).search(cost, most, PATIENCE).positions();
    }

    /** A Gaussian's noise is whatever is left. Another family's is at least its own, and more if the rows scatter more. */
    private double deviance(double squares, double rows) {
        return form.isNormal() || squares > rows ? rows * (1 + Math.log(squares / rows)) : squares;
    }

    /** Newton's step, halved until it does no worse than the last line does on the same columns. */
    private Line damped(Line newton, Lines before, int component, double[] weights) {
        Line base = before.line(component).keeping(newton.used());
        double least = logLikelihood(base, before.x(), weights);
        least -= before.x().hasHoles() ? BLUR_SLACK : Em.EXACT * weights.length;
        Line line = newton;
        for (int halving = 0; halving < HALVINGS; halving++) {
            if (logLikelihood(line, before.x(), weights) >= least) {
                return line;
            }
            line = line.halfwayTo(base);
        }
        return base;
    }

    private double logLikelihood(Line line, Filled x, double[] weights) {
        return response.logLikelihood(Predictor.of(line, x, response.offsets()), line.shape(), weights)
                - ridge * Vectors.dot(line.coefficients(), line.coefficients()) / 2;
    }

    private Line shaped(Line line, Predictor predictor, double[] weights, double[] freedom) {
        return task.sigma().isPresent()
                ? line.withShape(
                        task.sigma().getAsDouble() / task.design().units().responseScale())
                : line.withShape(response.shape(predictor, line.shape(), weights, freedom));
    }

    /** y = centre ± (b + ⟨β, x⟩): the intercepts are free, so the two lines pool their sums with one response turned. */
    private List<Lines.Held> mirrored(Expectation<Lines> last, int[] allowed, double strictness) {
        Lines before = last.components();
        double[] sizes = last.sizes();
        List<Gram> grams = List.of(gram(last, 0, allowed), gram(last, 1, allowed));
        double[] beta = solve(grams.get(0).mirroring(grams.get(1)), Vectors.sum(sizes), strictness)
                .coefficients();
        List<Line> lines = new ArrayList<>();
        double variance = 0;
        for (int k = 0; k < 2; k++) {
            Line line = grams.get(k)
                    .line(Vectors.scaled(beta, 1 - 2 * k), before.line(k).shape())
                    .spread(allowed, before.columns().length);
            double[] weights = last.weights()[k];
            double sigma = shaped(line, Predictor.of(line, before.x(), response.offsets()), weights, weights)
                    .shape()[0];
            variance += sigma * sigma * sizes[k] / Vectors.sum(sizes);
            lines.add(line);
        }
        double sigma = Math.sqrt(variance);
        return lines.stream()
                .map(line -> line.withShape(sigma))
                .map(line -> Lines.Held.of(line, response.about(line, before.x())))
                .toList();
    }

    private List<Lines.Held> withBoundedNoise(List<Lines.Held> lines, Filled x) {
        double[] floor = {
            SIGMA_RATIO
                    * lines.stream()
                            .mapToDouble(held -> held.line().shape()[0])
                            .max()
                            .orElseThrow()
        };
        return lines.stream()
                .map(held -> mass.filter(point -> point.holds(held.line(), floor[0]))
                        .map(point -> point.line(x.columns().length))
                        .map(line -> Lines.Held.of(line, response.about(line, x)))
                        .orElseGet(() -> held.line().shape()[0] >= floor[0]
                                ? held
                                : Lines.Held.of(
                                        held.line().withShape(floor),
                                        response.about(held.about().predictor(), floor))))
                .toList();
    }
}
