package org.trimem.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.trimem.core.engine.Nominator;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.glm.FittedLine;
import org.trimem.core.glm.Response;
import org.trimem.core.pool.Pool;
import org.trimem.core.pool.Term;
import org.trimem.core.pool.TermCandidates;
import org.trimem.core.pool.Terms;
import org.trimem.core.select.Repertoire;
import org.trimem.numerics.Vectors;

/**
 * Asks held-out rows three things of a single line: which rows to trust, whether to shrink, and whether to bend.
 */
final class HeldOutSearch {

    /** Concentration steps from one start. The trusted rows seldom change after three. */
    private static final int STEPS = 5;

    /** A deviance that falls by less than this for each row calls for no further step. */
    private static final double SETTLED = 0.005;

    /** In a tall table, so small a share of the rows lies on the border of being trusted, and goes in and out without moving the line. */
    private static final double BORDERLINE = 0.005;

    private final LineSearch search;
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
        this.search = search;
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

    private record Concentrated(CrossValidation.Validated fit, HeldOutVerdict verdict) {}

    /** Validates the sparse line against shrunk ones. */
    HeldOutChoice straight() {
        int[] support = sparse.mixture().support();
        Pool pool = Pool.of(
                task,
                engine,
                Pool.Sources.of(
                        new Pool.Source(flat.about(), trusted),
                        new Pool.Source(sparse.lines().about(0), trusted)),
                support);
        CrossValidation validation = new CrossValidation(pool, free, repertoire.of(CrossValidation.Shrinkage.class));

        // Under a link, the sparse line's narrow shape would leave the first step from a flat line far short.
        double[] shape = (isLinear() ? sparse.lines().line(0) : flat.line()).shape();
        return choose(
                validation,
                validation.at(
                        flat.line().spread(new int[0], pool.size()).withShape(shape),
                        sparse.lines().about(0)),
                starts(trusted),
                support);
    }

    private List<double[]> starts(double[] weights) {
        return repertoire.has(Safeguard.EVERY_ROW_START) ? List.of(weights, rowWeights) : List.of(weights);
    }

    /** The line with terms, if one of them earns its penalty on the held-out errors, and together they predict plainly better. */
    Optional<HeldOutChoice> curved(HeldOutChoice straight) {
        Pool pool = straight.pool();
        double[] weights = straight.verdict().weights();
        double rows = Vectors.sum(weights);
        Pool.Sources errors = Pool.Sources.of(new Pool.Source(
                response.about(straight.fit().heldOut(), straight.fit().shape()), weights));
        double[] sizes = Vectors.scaled(straight.fit().line().coefficients(), 1 / response.unit());
        List<Term> terms = TermCandidates.of(
                pool,
                TermCandidates.importances(
                        pool, sizes, Pool.Sources.of(new Pool.Source(flat.about(), weights)), errors),
                weights,
                repertoire.of(Term.Kind.class));
        double[][] cells = pool.cells(terms);
        if (task.sparsity().isPresent() || !errors.wantOneOf(cells, terms.size())) {
            return Optional.empty();
        }
        Pool wider = pool.with(terms, cells, task, engine, errors);
        CrossValidation validation = new CrossValidation(wider, free, repertoire.of(CrossValidation.Shrinkage.class));

        HeldOutChoice curved = choose(validation, validation.widened(straight.fit()), starts(weights), new int[0]);
        double[] either = IntStream.range(0, weights.length)
                .mapToDouble(i -> Math.max(weights[i], curved.verdict().weights()[i]))
                .toArray();
        return Optional.of(curved)
                .filter(found -> validation.tunedCriterion(found.fit(), either) + Terms.PLAINLY * rows
                        < validation.criterion(straight.fit(), either));
    }

    /** The rows of the start that ends with the best held-out objective, and on those the better of the shrunk line and the subset. */
    private HeldOutChoice choose(
            CrossValidation validation, CrossValidation.Validated from, List<double[]> starts, int[] support) {
        double[] initial = starts.get(0);
        CrossValidation.Pilot first = validation.lasso(from, initial);
        List<double[]> visited = new ArrayList<>();
        Concentrated best = concentrate(validation, first.best(), first.best(), starts.get(0), visited)
                .orElseThrow();
        for (double[] start : starts.subList(1, starts.size())) {
            Concentrated other = concentrate(validation, first.best(), best.fit(), start, visited)
                    .orElse(best);
            best = other.verdict().objective() > best.verdict().objective() ? other : best;
        }
        double[] weights = best.verdict().weights();
        boolean stale = !areAlike(weights, initial) || !isLinear();
        CrossValidation.Pilot pilot = stale ? validation.lasso(best.fit(), weights) : first;
        CrossValidation.Validated shrunk = stale ? validation.shrunk(pilot.best(), best.fit(), weights) : best.fit();
        CrossValidation.Validated chosen = validation.shrunkOrSubset(pilot.best(), shrunk, weights, support);
        Map<Integer, Double> path = new TreeMap<>();
        pilot.path()
                .forEach(fit -> path.merge(fit.line().used().length, validation.criterion(fit, weights), Math::min));
        return new HeldOutChoice(
                validation.pool(),
                chosen,
                HeldOutVerdict.of(search, chosen),
                path,
                validation.criterion(chosen, weights));
    }

    private static boolean areAlike(double[] weights, double[] others) {
        return IntStream.range(0, weights.length)
                        .filter(i -> weights[i] != others[i])
                        .count()
                <= BORDERLINE * weights.length;
    }

    /** Whether one step of the IRLS is all of it. */
    private boolean isLinear() {
        return Double.isInfinite(response.reach());
    }

    /**
     * Concentration steps: fits and judges in turn, until both rest. It gives nothing if that leads to rows which an earlier start
     * has trusted.
     */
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
            if (earlier.stream().anyMatch(other -> areAlike(other, weights))) {
                return Optional.empty();
            }
            visited.add(weights);
            CrossValidation.Validated fit = validation.shrunk(pilot, last, weights);
            HeldOutVerdict verdict = HeldOutVerdict.of(search, fit);

            boolean rested = isLinear()
                    || validation.criterion(last, weights) - validation.criterion(fit, weights)
                            < SETTLED * weights.length;
            if (step == STEPS || (rested && areAlike(weights, verdict.weights()))) {
                return Optional.of(new Concentrated(fit, verdict));
            }
            last = fit;
            next = verdict.weights();
        }
    }
}
