package org.trimem.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trimem.api.Diagnostics;
import org.trimem.api.Parameters;
import org.trimem.api.SparseVector;
import org.trimem.core.em.Finish;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Price;
import org.trimem.core.em.Screener;
import org.trimem.core.em.Solution;
import org.trimem.core.em.Standing;
import org.trimem.core.shrinkage.Target;
import org.trimem.core.shrinkage.Validated;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/**
 * Finishes a single line. The search has found a sparse fit that no bad rows could capture; this makes it cost nothing
 * where that caution was not needed. It shrinks many weak effects if that predicts better, lets doubted rows back in if
 * they belong, and measures the errors on rows that were held out.
 */
final class Refinement {
    /** Fewer rows cannot be split into folds that say anything. */
    private static final int LEAST_ROWS = 15;
    /** A noise this near its floor is an exact fit, which nothing improves. */
    private static final double EXACT = 100 * NormalResponse.LEAST_SIGMA;

    /** A trim that sets no row aside, yet keeps the prior that holds separable classes finite. */
    private static final double TRACE = 1e-12;

    private final FitTask task;
    private final Form form;
    private final Screener screener;
    private final Standing rows;
    private final Solution sparse;
    private final Line line;
    private final Response response;
    private final Residuals about;

    /** For the sparse fit of that task, whose rows are among those that have that standing. */
    Refinement(FitTask task, Form form, Screener screener, Standing rows, Solution sparse) {
        this.task = task;
        this.form = form;
        this.screener = screener;
        this.rows = rows;
        this.sparse = sparse;
        line = Mixture.of(sparse.parameters(), form).lines().get(0);
        response = form.response(rows.design());
        about = response.about(line, Regression.selected(rows.design(), sparse.parameters()));
    }

    /** The finished fit; none if there is nothing to learn. */
    Optional<Finish> finish() {
        TableDesign design = rows.design();
        if (design.where(rows.trusted()::get).rows() < LEAST_ROWS || (form.isNormal() && line.shape()[0] < EXACT)) {
            return Optional.empty();
        }
        double[] rowWeights = design.weights();
        double[] trusted = new double[rowWeights.length];
        rows.trusted().stream().forEach(i -> trusted[i] = rowWeights[i]);
        Learner learner = new Learner(
                judged(design, 0), form, screener, sparse.parameters().support(), about, trusted, task.trim() > 0);
        if (learner.columns().length == 0) {
            return Optional.empty();
        }
        double[] first = withCensored(trusted, rowWeights);
        Learner.Lesson lesson = learner.learn(first, about.predictor(), line.shape());
        boolean tolerant = form.isNormal()
                && task.sigma().isEmpty()
                && learner.errors(lesson).isMisshapen(rows.tame());
        if (task.trim() > 0) {
            Admission admission = new Admission(learner, rows);
            lesson = form.isNormal()
                    ? admission.ofNormal(lesson, tolerant, isShrunk(lesson, learner))
                    : admission.ofFamily(lesson);
        }
        return Optional.of(finish(learner, lesson, tolerant, !Arrays.equals(trusted, lesson.weights())));
    }

    /**
     * The weights with the rows at a floor or a ceiling, if the line runs past it there. Such a response is cut off, not
     * wrong, and its mean depends on those rows. A code for "unknown" strikes all along the line.
     */
    private double[] withCensored(double[] trusted, double[] rowWeights) {
        double[] weights = trusted.clone();
        double[] y = rows.design().response();
        response.pointMass().ifPresent(mass -> {
            int[] doubted = rows.plausible().stream()
                    .filter(i -> y[i] == mass.value() && trusted[i] == 0)
                    .toArray();
            long passed = Arrays.stream(doubted)
                    .filter(i -> mass.side() * about.scores()[i] < 0)
                    .count();
            if (2 * passed > doubted.length) {
                Arrays.stream(doubted).forEach(i -> weights[i] = rowWeights[i]);
            }
        });
        return weights;
    }

    private Finish finish(Learner learner, Learner.Lesson lesson, boolean tolerant, boolean moved) {
        BitSet admitted = new BitSet();
        IntStream.range(0, lesson.weights().length)
                .filter(i -> lesson.weights()[i] > 0)
                .forEach(admitted::set);
        Validated blend = lesson.blend().line();
        Mixture mixture = new Mixture(
                learner.columns(),
                List.of(new Line(blend.coefficients(), blend.intercept(), shape(lesson))),
                new double[] {1});
        Parameters found = mixture.toParameters(form);
        FitTask good = judged(rows.design().where(admitted::get), form.isNormal() ? 0 : Math.min(task.trim(), TRACE));
        boolean shrunk = isShrunk(lesson, learner);
        int d = good.design().columns();
        if (shrunk && task.trim() == 0 && found.support().length == d && 2 * d < admitted.cardinality()) {
            // With no trim, a fit of every column is the maximum of the likelihood.
            good = good.withSparsity(d);
            shrunk = false;
            moved = true;
        }
        Solution solution = shrunk
                ? new Solution(found, sparse.criterion(), 0, true, false)
                : refitted(found, moved || tolerant ? good : task);
        Parameters parameters = solution.parameters();
        if (form.isNormal() && task.sigma().isEmpty()) {
            parameters = parameters.withDense(
                    Noise.NAME, Noise.of(learner.errors(lesson), tolerant).pack());
        }
        Solution finished = new Solution(
                parameters,
                solution.criterion(),
                sparse.iterations(),
                shrunk || sparse.converged(),
                solution.collapsed());
        return new Finish(finished, admitted, shrunk, path(lesson, parameters.support().length));
    }

    /** The likelihood's own fit on the columns of both. On the search's rows, the sparse fit stands unless that beats it. */
    private Solution refitted(Parameters found, FitTask on) {
        int[] columns = Vectors.union(found.support(), sparse.parameters().support());
        boolean same = on.trim() == task.trim()
                && on.design().rows() == task.design().rows()
                && on.sparsity().equals(task.sparsity());
        if (same && columns.length == sparse.parameters().support().length) {
            return sparse;
        }
        Solution refit = new Refit(on, form)
                .of(sparse.parameters(), Parameters.of(SparseVector.of(columns, Vectors.filled(columns.length, 1))));
        return same && !refit.beats(sparse) ? sparse : refit;
    }

    /**
     * Whether the blend stands. Columns that all the rows show plainly may escape the folds, which have fewer: the sparse
     * fit stays if it wins even after paying their price.
     */
    private boolean isShrunk(Learner.Lesson lesson, Learner learner) {
        double[] fitted = about.predictor().means().clone();
        Vectors.addScaled(fitted, -1, rows.design().offsets());
        double price =
                Price.ofColumn(1, Vectors.sum(lesson.weights()), task.design().columns());
        double own = deviance(lesson.target(), fitted) + price * line.used().length;
        return lesson.blend().shrunk()
                && (learner.isPrecarious()
                        || deviance(lesson.target(), lesson.blend().line().heldOut()) < own);
    }

    /** −2 log-likelihood up to a constant, with a Gaussian's σ at its best. */
    private double deviance(Target target, double[] predictors) {
        double total = target.total(predictors);
        double count = Vectors.sum(target.counts());
        return form.isNormal() ? count * Math.log(total / count) : total;
    }

    private double[] shape(Learner.Lesson lesson) {
        return task.sigma().isPresent() ? line.shape() : lesson.shape();
    }

    /** The held-out −2 log-likelihood of the lasso at each size, and of the fit. */
    private List<Diagnostics.Candidate> path(Learner.Lesson lesson, int chosen) {

        Map<Integer, Double> bySize = new TreeMap<>();
        ToDoubleFunction<Validated> criterion = fit -> {
            double[] means = fit.heldOut().clone();
            Vectors.addScaled(means, 1, response.offsets());
            Predictor heldOut = new Predictor(means, new double[0]);
            double[] weights = lesson.weights();
            double[] shape =
                    form.isNormal() ? response.shape(heldOut, lesson.shape(), weights, weights) : lesson.shape();
            return -2 * response.logLikelihood(heldOut, shape, weights);
        };
        lesson.blend()
                .path()
                .forEach(fit -> bySize.merge(fit.support().length, criterion.applyAsDouble(fit), Math::min));
        bySize.put(chosen, criterion.applyAsDouble(lesson.blend().line()));
        return bySize.entrySet().stream()
                .filter(size -> task.sparsity().isEmpty() && Double.isFinite(size.getValue()))
                .map(size -> new Diagnostics.Candidate(1, size.getKey(), size.getValue()))
                .toList();
    }

    /** The task on rows that have been judged already. */
    private FitTask judged(TableDesign design, double trim) {
        return new FitTask(design, task.lumpy(), 1, true, task.sparsity(), trim, task.sigma(), task.seed());
    }
}
