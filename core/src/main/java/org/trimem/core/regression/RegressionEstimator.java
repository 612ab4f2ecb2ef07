package org.trimem.core.regression;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.trimem.api.Component;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.RegressionModel;
import org.trimem.core.em.Em;
import org.trimem.core.em.Estimator;
import org.trimem.core.em.Expectation;
import org.trimem.core.em.Finish;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Screener;
import org.trimem.core.em.Solution;
import org.trimem.core.em.Standing;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/** The default fit of any {@link RegressionModel}, with any family. One instance serves one fit, on one thread. */
public final class RegressionEstimator implements Estimator {
    /** At a maximum, Newton's step is nil. Where classes are separable it stays near 1, however far the line has gone. */
    private static final double RUNAWAY = 0.5;

    /** Scatter of this many times the family's variance makes the standard errors too small by 30%. */
    private static final double OVERDISPERSED = 2;

    /** A shrunk fit of more columns gets no standard errors: they would cost more than the fit, and say little. */
    private static final int MOST_ERRORS = 100;

    private final Form form;
    private final Screener screener;

    /** The growths on the rows of the last few tasks, so that each further line begins where the one before ended. */
    private final Cache<Design, Growth> growths =
            CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(2).build();

    /** The estimator of that form, whose columns that screener nominates. */
    public RegressionEstimator(Form form, Screener screener) {
        this.form = form;
        this.screener = screener;
    }

    @Override
    public List<Parameters> starts(FitTask task) {

        return List.of(
                growth(task).grow(form.symmetric() ? 2 : task.components()).toParameters(form));
    }

    private Growth growth(FitTask task) {
        return growths.asMap().computeIfAbsent(task.design(), rows -> new Growth(task, form, screener));
    }

    @Override
    public boolean canBeAveraged() {
        return !form.symmetric();
    }

    @Override
    public int[] exposed(FitTask task, Parameters fitted) {
        return task.components() > 1
                ? fitted.support()
                : Vectors.union(fitted.support(), growth(task).climbedColumns());
    }

    @Override
    public Solution refit(FitTask task, Parameters from, Parameters proposal) {
        return new Refit(task, form).of(from, proposal);
    }

    @Override
    public Optional<Finish> finish(FitTask task, Solution chosen, Supplier<Standing> rows) {
        if (form.symmetric() || form.isotropic()) {
            return Optional.empty();
        }
        Standing standing = rows.get();
        int d = task.design().columns();
        FitTask sized = screener.keepsEveryColumn(d) ? task.withSparsity(d) : task;
        Finish finish = (chosen.components() == 1
                        ? new Refinement(sized, form, screener, standing, chosen).finish()
                        : Optional.<Finish>empty())
                .orElse(new Finish(chosen, standing.trusted(), false, List.of()));
        Solution solution = finish.solution();
        Parameters informed =
                Relatives.attach(solution.parameters(), standing.design().where(finish.admitted()::get));
        return Optional.of(new Finish(solution.with(informed), finish.admitted(), finish.shrunk(), finish.path()));
    }

    @Override
    public List<Component> standardErrors(FitTask good, Parameters at) {
        if (isShrunk(at)
                && at.support().length > Math.min(MOST_ERRORS, good.design().rows() / 2)) {
            return List.of();
        }
        Response response = form.response(good.design());
        return form.symmetric()
                ? List.of()
                : new Errors(good, form, response, trusting(good.design(), response, at)).components();
    }

    private Expectation<Lines> trusting(Design design, Response response, Parameters at) {
        Mixture mixture = Mixture.of(at, form);
        return new Em(design.weights(), 0, false)
                .begin(Lines.of(mixture, Regression.selected(design, at), response), mixture.shares());
    }

    @Override
    public List<String> warnings(FitTask good, Parameters at) {
        if (form.isNormal()) {
            return List.of();
        }
        Response response = form.response(good.design());
        Expectation<Lines> fit = trusting(good.design(), response, at);
        List<String> warnings = new ArrayList<>();
        if (IntStream.range(0, fit.components().size())
                .anyMatch(k -> isShrunk(at) ? separates(fit, at) : runsAway(fit, k, response))) {
            warnings.add(
                    "The selected columns separate the responses, so the likelihood has no maximum. The coefficients are kept finite, but their sizes and standard errors mean little.");
        }
        double scatter = IntStream.range(0, fit.components().size())
                        .mapToDouble(k ->
                                Vectors.dot(fit.weights()[k], fit.components().distances(k)))
                        .sum()
                / Vectors.sum(fit.sizes());
        if (form.family().shapeNames().isEmpty() && scatter > OVERDISPERSED) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The responses scatter %.1f times as much as family \"%s\" allows, so good rows may be flagged and the standard errors are too small. Try one with a dispersion, such as --family negative-binomial.",
                    scatter,
                    form.family().name()));
        }
        return warnings;
    }

    private static boolean runsAway(Expectation<Lines> fit, int component, Response response) {
        Lines lines = fit.components();
        Line line = lines.line(component);
        int[] used = line.used();
        Gram gram = Gram.working(
                Matrices.pick(lines.x().columns(), used),
                lines.about(component),
                response.offsets(),
                fit.weights()[component],
                LineStep.REACH,
                Workers.NONE);
        double[] slopes = new Stepwise(gram, 0)
                .with(IntStream.range(0, used.length).toArray())
                .coefficients();
        double[] moves = gram.line(slopes, line.shape())
                .spread(used, lines.columns().length)
                .predict(lines.x());
        Vectors.addScaled(moves, -1, line.predict(lines.x()));
        double runaway = RUNAWAY * response.unit();
        double[] informations = lines.about(component).informations();
        // Only a row that has run out of information, where the link is flat, can be moved at no cost.
        return IntStream.range(0, moves.length)
                .anyMatch(i ->
                        Math.abs(moves[i]) > runaway && informations[i] < 1 && 2 * fit.weights()[component][i] > 1);
    }

    /** Only a maximum of the likelihood has the distribution of its own columns. */
    private static boolean isShrunk(Parameters at) {
        return !at.denseNames().contains(Mixture.COVARIATES);
    }

    /** Whether a shrunk line of few columns has every row of two classes on its own side. Many columns always do. */
    private static boolean separates(Expectation<Lines> fit, Parameters at) {
        Residuals about = fit.components().about(0);
        return at.support().length * LineStep.ROWS_PER_COEFFICIENT < about.scores().length
                && Arrays.stream(about.logDensities())
                        .allMatch(logDensity -> logDensity > Math.log(0.5) && logDensity <= 0);
    }
}
