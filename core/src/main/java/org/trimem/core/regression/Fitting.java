package org.trimem.core.regression;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.em.Em;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Price;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/** The one EM loop at work on a task's lines, and the criterion by which its fits are compared. */
final class Fitting {
    /** EM steps after a choice of columns, in which rows find their lines again. */
    private static final int STEPS = 10;

    /** A normal variable's mean log-density lies this far under its median one. */
    private static final double MEAN_UNDER_MEDIAN = 0.27;

    private final FitTask task;
    private final Form form;
    private final Response response;
    private final LineStep step;
    private final Em em;
    private final Line flat;

    /** The mean log-density of rows that spread as widely as the whole response does. */
    private final double diffuse;

    Fitting(FitTask task, Form form) {
        this.task = task;
        this.form = form;
        response = form.response(task.design());
        step = new LineStep(task, form, response);
        em = new Em(task.design().weights(), task.trim(), form.symmetric());
        flat = response.flat(task.trim());
        Filled none = Filled.whole(new double[0][], task.design().rows());
        diffuse = new OrderStatistics(response.about(flat, none).logDensities()).median() - MEAN_UNDER_MEDIAN;
    }

    Response response() {
        return response;
    }

    double diffuse() {
        return diffuse;
    }

    /** The line through no column. */
    Mixture flat() {
        return new Mixture(new int[0], List.of(flat), new double[] {1});
    }

    /** The first E-step of those lines. */
    Expectation<Lines> begin(Mixture mixture, Filled x) {
        return em.begin(Lines.of(mixture, x, response), mixture.shares());
    }

    /** The same fit on other columns in hand, which include those that it uses. */
    Expectation<Lines> moved(Expectation<Lines> fit, int[] columns, Filled x) {
        return em.expect(Lines.of(Lines.mixture(fit).on(columns), x, response), fit.shares(), fit.badRows());
    }

    /** One step, as {@link LineStep#maximise} takes it. */
    Expectation<Lines> step(Expectation<Lines> fit, List<int[]> allowed, double strictness) {
        return em.step(fit, last -> step.maximise(last, allowed, strictness));
    }

    /** Iterates, with each line held to the columns that it uses. */
    Expectation<Lines> settle(Expectation<Lines> fit, int steps, double tolerance) {
        List<int[]> used = fit.components().used();
        return em.settle(fit, last -> step.maximise(last, used, 0), steps, tolerance);
    }

    /** Each line chooses among the columns that it is allowed, and the fit then settles roughly. */
    Expectation<Lines> choose(Expectation<Lines> fit, List<int[]> allowed, double strictness) {
        return settle(step(fit, allowed, strictness));
    }

    /** Settles roughly, after a choice of columns. */
    Expectation<Lines> settle(Expectation<Lines> fit) {
        return settle(fit, STEPS, Em.ROUGH);
    }

    /** The covariance of a single line's coefficients and, last, its intercept. */
    double[][] covariance(Expectation<Lines> fit) {
        return step.solve(step.gram(fit, 0, fit.components().line(0).used()), em.total(), 0)
                .inverse();
    }

    /** The extended BIC. */
    double criterion(Expectation<Lines> fit) {
        double[] sizes = fit.sizes();
        double criterion = -2 * fit.logLikelihood();
        for (int k = 0; k < (form.symmetric() ? 1 : sizes.length); k++) {
            Line line = fit.components().line(k);
            criterion += line.used().length
                            * Price.ofColumn(
                                    1,
                                    form.symmetric() ? em.total() : sizes[k],
                                    task.design().columns())
                    // The intercept and the share come with the shape.
                    + Price.ofValues(2 + line.shape().length, em.total());
        }
        return criterion;
    }

    /** Whether some line of several is no regression at all: it threads a few rows, has no noise, or is nothing but noise. */
    boolean collapsed(Expectation<Lines> fit) {
        Lines lines = fit.components();
        double[] sizes = fit.sizes();
        return !form.symmetric()
                && lines.size() > 1
                && IntStream.range(0, sizes.length).anyMatch(k -> {
                    Line line = lines.line(k);
                    int used = line.used().length;
                    boolean noiseless = form.isNormal()
                            && !step.isMass(line)
                            && lines.each().stream()
                                    .anyMatch(other -> line.shape()[0]
                                            <= LineStep.SIGMA_RATIO
                                                    * other.line().shape()[0]);
                    boolean mereNoise = used == 0
                            && line.shape().length > 0
                            && sizes[k] < task.trim() * em.total()
                            && Vectors.dot(fit.weights()[k], lines.logDensities(k)) < diffuse * sizes[k];
                    return sizes[k] < LineStep.ROWS_PER_COEFFICIENT * (used + 1) + 2 || noiseless || mereNoise;
                });
    }

    /** The better of two fits: the sound one, or else the one of lower criterion. */
    Expectation<Lines> better(Expectation<Lines> first, Expectation<Lines> second) {
        if (collapsed(first) != collapsed(second)) {
            return collapsed(first) ? second : first;
        }
        return criterion(second) < criterion(first) ? second : first;
    }
}
