package org.trimem.core.regression;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trimem.core.allocation.Allocation;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Memberships;
import org.trimem.core.em.Prior;
import org.trimem.core.engine.Gradients;
import org.trimem.core.engine.Nominator;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.estimator.Search;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Irls;
import org.trimem.core.glm.Line;
import org.trimem.core.glm.Response;
import org.trimem.core.impute.Filled;
import org.trimem.core.select.Alternation;
import org.trimem.core.select.Ebic;
import org.trimem.core.select.Repertoire;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** The engine and EM in turn, on one task's rows: lines gain the columns that the engine nominates, and lose those that do not pay. */
final class LineSearch {
    /** Concentration steps after a choice of columns, in which rows find their lines again. */
    private static final int STEPS = 10;

    /** Steps of a trimmed fit. A shape value moves a limited way in each. */
    private static final int TRIMMED_STEPS = 4;

    /** A normal variable's mean log-density lies this far under its median one. */
    private static final double MEAN_UNDER_MEDIAN = 0.27;

    private final FitTask task;
    private final Form form;
    private final Nominator engine;
    private final Repertoire repertoire;

    private final double[] rowWeights;
    private final FreeLines free;
    private final LineStep step;
    private final Allocation allocation;
    private final Em<Lines> em;
    private final Line flat;

    /** The mean log-density of rows that spread as widely as the whole response does. */
    private final double diffuse;

    LineSearch(FitTask task, Form form, Nominator engine, Repertoire repertoire) {
        this.task = task;
        this.form = form;
        this.engine = engine;
        this.repertoire = repertoire;

        Response response = form.response().on(task.design());
        rowWeights = task.design().weights();
        free = FreeLines.of(task, response, repertoire.has(Safeguard.WEAK_PRIOR) ? response.weakPrecision() : 0);
        int[] common = task.design().common();
        step = form.symmetric() ? new MirroredLines(free) : common.length > 0 ? new CommonLines(free, common) : free;
        allocation = Allocation.of(task.design());
        em = allocation.em(step, rowWeights, task.trim());
        flat = withFixedNoise(response.flat(task.trim()));
        diffuse = new OrderStatistics(response.about(flat, Filled.whole(new double[0][], rowWeights.length))
                                .logDensities())
                        .median()
                - MEAN_UNDER_MEDIAN;
    }

    /** The search for a start on those rows, with free lines. */
    LineSearch forStart(TableDesign rows) {
        return new LineSearch(task.on(rows), form.untied(), engine, repertoire);
    }

    private Line withFixedNoise(Line line) {
        return task.sigma().isEmpty()
                ? line
                : line.withShape(
                        task.sigma().getAsDouble() / task.design().units().responseScale());
    }

    FitTask task() {
        return task;
    }

    Repertoire repertoire() {
        return repertoire;
    }

    Nominator engine() {
        return engine;
    }

    Form form() {
        return form;
    }

    FreeLines free() {
        return free;
    }

    Em<Lines> em() {
        return em;
    }

    /** EM on the rows of those weights, on which the verdict is in. */
    Em<Lines> emOnTrusted(double[] weights) {
        return allocation.em(step, weights, 0);
    }

    Allocation allocation() {
        return allocation;
    }

    /** The prior of lines that share the rows out so. */
    Prior prior(double[][] weights) {
        return form.symmetric() ? Prior.equal(2) : allocation.suiting(weights, repertoire);
    }

    /** The line through no column. */
    Mixture flat() {
        return new Mixture(new int[0], List.of(flat), new double[] {1});
    }

    /** The line through no column that suits the rows of those weights. */
    FittedLine flat(double[] weights) {
        double[][] shared = {weights};
        return free.maximise(free.maximise(held(flat(), weights), shared), shared)
                .each()
                .get(0);
    }

    /** The first E-step of those lines. */
    Expectation<Lines> begin(Mixture mixture) {
        return em.begin(
                held(mixture, rowWeights),
                form.symmetric() ? Prior.equal(2) : allocation.startingAt(mixture.shares(), repertoire));
    }

    /** Those lines held against the rows, whose missing cells are filled from the rows of those weights. */
    Lines held(Mixture mixture, double[] weights) {
        Workers workers = task.design().workers();
        return Lines.of(
                mixture,
                new Irls(free.response(), form.fill(cells(mixture.columns()), weights, workers), workers),
                free.precision());
    }

    /** The cells of some columns. */
    double[][] cells(int[] columns) {
        return task.design().columns(Search.checked(columns));
    }

    /** The rounds from those lines, on rows that are shared out so. */
    Alternation.Outcome<LineFit> from(
            Lines lines, double[][] weights, Alternation alternation, Consumer<LineFit> visited) {
        UnaryOperator<LineFit> seen = fit -> {
            visited.accept(fit);
            return fit;
        };
        return alternation.from(
                seen.apply(round(lines, weights)),
                last -> seen.apply(round(last.lines(), last.state().weights())),
                rowWeights.length);
    }

    /** The best fit that the rounds reach from there. */
    LineFit polished(Lines lines, double[][] weights) {
        return from(lines, weights, Alternation.silent(), fit -> {}).best();
    }

    /** The best fit that the rounds reach from those lines. */
    LineFit polished(Mixture mixture) {
        Expectation<Lines> first = begin(mixture);
        return polished(first.components(), first.weights());
    }

    private LineFit round(Lines last, double[][] weights) {
        int size = Math.max(
                task.sparsity().orElse(0),
                last.each().stream()
                        .mapToInt(fit -> fit.line().used().length)
                        .max()
                        .orElseThrow());
        int room = Alternation.room(size, rowWeights.length);
        int[] nominated = nominate(
                last, weights, Math.max(room / last.size(), task.sparsity().orElse(0) + 1));
        return selected(including(last, weights, nominated), weights);
    }

    /** For each line, that many columns whose gradients are largest on its own trusted rows. */
    int[] nominate(Lines lines, double[][] weights, int count) {
        double[][] members = members(weights);
        List<double[]> scores = IntStream.range(0, lines.size())
                .mapToObj(k -> lines.about(k).centredScores(members[k]))
                .toList();
        return engine.nominate(task.design(), Gradients.ofSlopes(scores), task.nominating(count)).stream()
                .reduce(new int[0], Vectors::union);
    }

    /** Each trusted row's weight, on its likeliest line alone. */
    double[][] members(double[][] weights) {
        return Memberships.ofTrusted(weights, rowWeights);
    }

    /** The same lines, with those columns and the kept ones in hand, beside the ones that they use. */
    Lines including(Lines lines, double[][] weights, int[] columns) {
        Mixture mixture = lines.mixture(Prior.suiting(weights).shares());
        return held(
                mixture.on(Vectors.union(Vectors.union(mixture.support(), columns), free.kept())),
                Memberships.trust(weights));
    }

    /** Each line chooses among the columns in hand, twice over, since the first choice moves the rows. */
    LineFit selected(Lines lines, double[][] weights) {
        Expectation<Lines> once = concentrated(step.select(lines, weights), weights);
        return candidate(concentrated(step.select(once.components(), once.weights()), once.weights()));
    }

    /** EM from lines that an M-step has given on those weights. */
    Expectation<Lines> concentrated(Lines lines, double[][] weights) {
        return em.concentrate(em.begin(lines, prior(weights)), STEPS, Em.ROUGH);
    }

    /**
     * EM from the trimmed likelihood's line on the same columns (Neykov and Müller, 2003), which trusts only as many rows as must be good.
     * Outliers cannot then hide in a wide shape that they have made themselves.
     */
    LineFit trimmed(Expectation<Lines> from) {
        Lines lines = from.components();
        double[][] core = from.weights();
        for (int round = 0; round < TRIMMED_STEPS; round++) {
            double[] distances = lines.distances(0);
            double limit =
                    new OrderStatistics(distances).exceededByAtMost(Schedule.tolerated(task.trim(), distances.length));
            core = new double[][] {
                IntStream.range(0, distances.length)
                        .mapToDouble(i -> distances[i] > limit ? 0 : rowWeights[i])
                        .toArray()
            };
            lines = step.maximise(lines, core);
        }
        return candidate(concentrated(lines, core));
    }

    /** What the extended BIC asks for the lines' columns. Mirrored lines have theirs once, and kept ones are not chosen. */
    double columnPenalties(Expectation<Lines> state) {
        double[] sizes = form.symmetric() ? new double[] {Vectors.sum(state.sizes())} : state.sizes();
        return IntStream.range(0, sizes.length)
                .mapToDouble(k -> (state.components().line(k).used().length
                                - FreeLines.positions(
                                                free.keptAmong(
                                                        state.components().columns()),
                                                state.components().line(k).used())
                                        .length)
                        * task.columnPenalty(1, sizes[k]))
                .sum();
    }

    LineFit candidate(Expectation<Lines> state) {
        int count = state.components().size();
        // Each line also has an intercept, a share, its shape, and its own coefficients of the kept columns.
        double own =
                2.0 + flat.shape().length + free.kept().length - task.design().common().length;
        double values = Ebic.ofValues(count * own + allocation.values(count), Vectors.sum(rowWeights));
        return new LineFit(form, state, columnPenalties(state) + values - 2 * state.objective(), isDegenerate(state));
    }

    /** Whether some line of several threads a few rows, or is nothing but noise that the contamination is there for. */
    private boolean isDegenerate(Expectation<Lines> state) {
        Lines lines = state.components();
        double[] sizes = state.sizes();
        return !form.symmetric()
                && lines.size() > 1
                && IntStream.range(0, sizes.length).anyMatch(k -> {
                    int used = lines.line(k).used().length;
                    return sizes[k] < FreeLines.ROWS_PER_COEFFICIENT * (used + 1) + 2
                            || (used == 0
                                    && sizes[k] < task.trim() * Vectors.sum(rowWeights)
                                    && meanLogDensity(state, k) < diffuse);
                });
    }

    /** How much a line stands in need of a split. One that merges two holds many rows, and gives them a low density. */
    double need(Expectation<Lines> state, int line) {
        return state.sizes()[line] * Math.exp(diffuse - meanLogDensity(state, line));
    }

    private static double meanLogDensity(Expectation<Lines> state, int line) {
        return Vectors.dot(state.weights()[line], state.components().logDensities(line))
                / (state.sizes()[line] + Double.MIN_NORMAL);
    }
}
