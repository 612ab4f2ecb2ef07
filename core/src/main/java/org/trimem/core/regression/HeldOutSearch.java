package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.spi.Components;
import org.trimem.core.em.Contamination;
import org.trimem.core.em.Em;
import org.trimem.core.em.OneComponent;
import org.trimem.core.em.Prior;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.NoiseForm;
import org.trimem.core.glm.Residuals;
import org.trimem.core.glm.Response;
import org.trimem.core.select.Ebic;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * Asks held-out rows three things of a single line: which rows to trust, whether to shrink, and whether to bend. A row's own
 * residual cannot judge it where there are about as many columns as rows.
 */
final class HeldOutSearch {
    /** Fewer rows cannot be split into folds that say anything. */
    static final int LEAST_ROWS = 15;

    /** Concentration steps from one start. The trusted rows seldom change after three. */
    private static final int STEPS = 5;

    /** The share of the responses that a central start leaves out at each end. */
    private static final double EXTREME = 0.1;

    /** A deviance that falls by less than this for each row calls for no further step. */
    private static final double SETTLED = 0.005;

    /** A shrunk line was tuned on the held-out rows, and pays for its two penalties as for so many values. */
    private static final int TUNED = 2;

    /** In the deviance, for each row: terms must lower the squared error by a fiftieth to be worth a harder story. */
    private static final double PLAINLY = 0.02;

    private final FitTask task;
    private final FreeLines free;
    private final Response response;
    private final Nominator engine;
    private final Repertoire repertoire;
    private final double[] rowWeights;
    private final LineFit sparse;
    private final double[] trusted;

    /** The line through no column, on the trusted rows. */
    private final FittedLine flat;

    /** For that single line of that search, which trusts the rows of those weights. */
    HeldOutSearch(LineSearch search, LineFit sparse, double[] trusted) {
        this.sparse = sparse;
        this.trusted = trusted;
        engine = search.engine();
        repertoire = search.repertoire();
        task = search.task();
        free = search.free();
        response = free.response();
        rowWeights = task.design().weights();
        flat = search.flat(trusted);
    }

    private record Concentrated(CrossValidation.Validated fit, HeldOutChoice.Verdict verdict) {}

    /** Validates the sparse line against shrunk ones. */
    HeldOutChoice straight() {
        int[] support = sparse.mixture().support();
        Pool pool = Pool.of(task, engine, List.of(flat.about(), sparse.lines().about(0)), trusted, support);
        CrossValidation validation = new CrossValidation(pool, free, repertoire.of(CrossValidation.Shrinkage.class));
        List<double[]> starts =
                Stream.concat(Stream.of(trusted), furtherStarts()).toList();
        return choose(
                validation,
                validation.at(
                        flat.line(),
                        sparse.lines().line(0).shape(),
                        sparse.lines().about(0)),
                starts,
                support);
    }

    private Stream<double[]> furtherStarts() {
        double[] y = response.y();
        OrderStatistics ranks = new OrderStatistics(y);
        double low = ranks.select((int) (EXTREME * y.length));
        double high = ranks.exceededByAtMost((int) (EXTREME * y.length));
        double[] central = IntStream.range(0, y.length)
                .mapToDouble(i -> y[i] >= low && y[i] <= high ? rowWeights[i] : 0)
                .toArray();
        return Stream.concat(
                Stream.of(rowWeights).filter(start -> repertoire.has(Safeguard.EVERY_ROW_START)),
                Stream.of(central).filter(start -> repertoire.has(Safeguard.CENTRAL_RESPONSES_START) && low < high));
    }

    /** The line with terms, if one of them earns its penalty on the held-out errors, and together they predict plainly better. */
    Optional<HeldOutChoice> curved(HeldOutChoice straight) {
        Pool pool = straight.pool();
        double[] weights = straight.verdict().weights();
        double rows = Vectors.sum(weights);
        List<Term> terms =
                TermCandidates.of(pool, importances(straight, weights), weights, repertoire.of(Term.Kind.class));
        double[][] cells = pool.cells(terms);
        Residuals about =
                response.about(straight.fit().heldOut(), straight.fit().shape());
        double[] scores = Vectors.times(LineSearch.scores(about, weights), weights);
        // Rao's statistic, with the variance of the scores as they are, since the noise may be uneven.
        boolean bends = Arrays.stream(cells)
                .map(column -> Vectors.times(column, scores))
                .anyMatch(gradients -> Math.pow(Vectors.sum(gradients), 2)
                        > Ebic.ofColumn(1, rows, terms.size()) * Vectors.dot(gradients, gradients));
        if (!bends || task.sparsity().isPresent()) {
            return Optional.empty();
        }
        Pool wider = pool.with(terms, cells, task, engine, about, weights);
        CrossValidation validation = new CrossValidation(wider, free, repertoire.of(CrossValidation.Shrinkage.class));
        HeldOutChoice curved = choose(validation, validation.widened(straight.fit()), List.of(weights), new int[0]);
        double[] either = IntStream.range(0, weights.length)
                .mapToDouble(i -> Math.max(weights[i], curved.verdict().weights()[i]))
                .toArray();
        return Optional.of(curved)
                .filter(found -> criterion(found.fit(), either) + PLAINLY * rows + Ebic.ofValues(TUNED, rows)
                        < criterion(straight.fit(), either));
    }

    /** A column matters by its coefficient, by its own tie to the response, or by that of its size to the errors. */
    private double[] importances(HeldOutChoice straight, double[] weights) {
        double[] marginal = LineSearch.scores(flat.about(), weights);
        double[] errors = LineSearch.scores(
                response.about(straight.fit().heldOut(), straight.fit().shape()), weights);
        double[][] cells = straight.pool().x().columns();
        return IntStream.range(0, cells.length)
                .mapToDouble(p -> Math.abs(straight.fit().line().coefficients()[p]) / response.unit()
                        + Math.abs(cosine(cells[p], marginal))
                        + Math.abs(cosine(Arrays.stream(cells[p]).map(Math::abs).toArray(), errors)))
                .toArray();
    }

    private static double cosine(double[] a, double[] b) {
        return Vectors.dot(a, b) / Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b) + Double.MIN_NORMAL);
    }

    /** The rows of the best start, and on those the better of the shrunk line and the subset. */
    private HeldOutChoice choose(
            CrossValidation validation, CrossValidation.Validated from, List<double[]> starts, int[] support) {
        CrossValidation.Pilot first = validation.lasso(from, starts.get(0));
        List<double[]> visited = new ArrayList<>();
        Concentrated best = concentrate(validation, first.best(), first.best(), starts.get(0), visited)
                .orElseThrow();
        for (double[] start : starts.subList(1, starts.size())) {
            Concentrated other = concentrate(validation, first.best(), best.fit(), start, visited)
                    .orElse(best);
            best = Vectors.dot(rowWeights, other.verdict().rowTerms())
                            > Vectors.dot(rowWeights, best.verdict().rowTerms())
                    ? other
                    : best;
        }
        double[] weights = best.verdict().weights();
        boolean stale = !Arrays.equals(weights, starts.get(0)) || !isLinear();
        CrossValidation.Pilot pilot = stale ? validation.lasso(best.fit(), weights) : first;
        CrossValidation.Validated shrunk = stale ? validation.shrunk(pilot.best(), best.fit(), weights) : best.fit();
        CrossValidation.Validated subset = validation.subset(pilot.best(), shrunk, weights, support);
        boolean shrinks = task.sparsity().isEmpty()
                && criterion(shrunk, weights) + Ebic.ofValues(TUNED, Vectors.sum(weights)) < criterion(subset, weights);
        CrossValidation.Validated chosen = shrinks ? shrunk : subset;
        Map<Integer, Double> path = new TreeMap<>();
        pilot.path().forEach(fit -> path.merge(fit.line().used().length, criterion(fit, weights), Math::min));
        return new HeldOutChoice(validation.pool(), chosen, judge(chosen), path, criterion(chosen, weights));
    }

    /** Whether one step of the IRLS is all of it. */
    private boolean isLinear() {
        return Double.isInfinite(response.reach());
    }

    /** −2 log-likelihood of the held-out rows of those weights. */
    private double criterion(CrossValidation.Validated fit, double[] weights) {
        double[] shape =
                task.sigma().isPresent() ? fit.shape() : response.shape(fit.heldOut(), fit.shape(), weights, 0);
        return -2 * Vectors.dot(weights, response.about(fit.heldOut(), shape).logDensities());
    }

    /** Fits and judges in turn, until both rest; nothing, if that leads to rows that an earlier start has trusted. */
    private Optional<Concentrated> concentrate(
            CrossValidation validation,
            CrossValidation.Validated pilot,
            CrossValidation.Validated from,
            double[] start,
            List<double[]> visited) {
        List<double[]> earlier = List.copyOf(visited);
        double[] next = start;
        CrossValidation.Validated last = from;
        for (int step = 1; ; step++) {
            double[] weights = next;
            if (earlier.stream().anyMatch(other -> Arrays.equals(other, weights))) {
                return Optional.empty();
            }
            visited.add(weights);
            CrossValidation.Validated fit = validation.shrunk(pilot, last, weights);
            HeldOutChoice.Verdict verdict = judge(fit);
            boolean rested =
                    isLinear() || criterion(last, weights) - criterion(fit, weights) < SETTLED * weights.length;
            if (step == STEPS || (rested && Arrays.equals(weights, verdict.weights()))) {
                return Optional.of(new Concentrated(fit, verdict));
            }
            last = fit;
            next = verdict.weights();
        }
    }

    private HeldOutChoice.Verdict judge(CrossValidation.Validated fit) {
        Optional<NoiseForm> noise = task.sigma().isPresent()
                ? Optional.empty()
                : response.noise(fit.heldOut(), rowWeights, task.trim(), repertoire)
                        .map(NoiseForm.Choice::form);
        Residuals about = response.about(fit.heldOut(), fit.shape());
        Components errors = noise.map(form -> form.about(response.y(), fit.heldOut()))
                .orElse(new OneComponent(about.logDensities(), about.distances()));
        double[] distances = errors.distances(0);
        double limit = Contamination.limit(distances, rowWeights, task.trim());
        return new HeldOutChoice.Verdict(
                IntStream.range(0, distances.length)
                        .mapToDouble(i -> distances[i] > limit ? 0 : rowWeights[i])
                        .toArray(),
                distances,
                noise,
                new Em<>((last, weights) -> last, rowWeights, task.trim())
                        .begin(errors, Prior.equal(1))
                        .rowTerms());
    }
}
