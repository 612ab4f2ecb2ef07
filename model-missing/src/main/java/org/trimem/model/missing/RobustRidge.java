package org.trimem.model.missing;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Background;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Gaussian;
import org.trimem.numerics.regression.Gram;
import org.trimem.numerics.regression.Line;
import org.trimem.numerics.regression.Residuals;
import org.trimem.numerics.regression.Stepwise;

/**
 * The refit: fills the holes of a few candidate columns, chooses among them, and reweights the rows until the bad ones
 * count for nothing. A row is judged by its leave-one-out residual, so that it cannot hide by pulling the line to itself.
 */
final class RobustRidge {
    /** Reweighting steps on one support; the weights move little after five. */
    private static final int STEPS = 30;
    /** A relative change in the noise variance at which the weights have settled. */
    private static final double SETTLED = 1e-3;

    /** How rows are weighed. */
    enum Mode {
        /** By weights that fade with the residual: for a start, whose line may be far off. */
        GENTLE,
        /** By the probability that a row is not from the background. */
        FIRM
    }

    private final Task task;
    private final boolean isotropic;
    private final Mode mode;
    private final Evidence evidence;
    private final double[] y;
    private final double[] background;

    /** For these responses. Isotropic covariates are taken as independent standard normals. */
    RobustRidge(Task task, double[] y, boolean isotropic, Mode mode) {
        this.task = task;
        this.y = y;
        this.isotropic = isotropic;
        this.mode = mode;
        evidence = new Evidence(task);
        background = Background.logDensities(y);
    }

    /**
     * The outcome.
     *
     * @param regression the fit, on the chosen columns
     * @param factors each row's weighted residual: its gradient in a further column, for a cell of 1
     * @param criterion −2 log marginal likelihood, plus the price of the columns
     * @param converged whether the weights settled
     */
    record Outcome(Regression regression, double[] factors, double criterion, boolean converged) {}

    /**
     * Refits.
     *
     * @param fetch gives some columns' cells
     */
    Outcome refit(Regression from, int[] candidates, Function<int[], double[][]> fetch) {
        double[] trust = trustUnder(from, fetch);
        Candidates filled = fill(fetch.apply(candidates), trust);
        Filled x = filled.cells();
        int n = y.length;
        Line line = new Line(
                Arrays.stream(candidates).mapToDouble(from.vector()::get).toArray(),
                from.line().intercept(),
                from.line().variance());
        Residuals residuals = new Residuals(x, y, line);
        Evidence.Choice choice =
                evidence.choose(Gram.of(x.columns(), y, weights(trust, residuals)), Vectors.sum(trust));

        int[] chosen = choice.positions();
        double[][] columns = Matrices.pick(x.columns(), chosen);
        for (int step = 1; ; step++) {
            double[] weights = weights(trust, residuals);
            Gram gram = Gram.of(columns, y, weights);
            double ridge = choice.ridge() * gram.weight();
            Stepwise solved = new Stepwise(gram, ridge)
                    .with(IntStream.range(0, chosen.length).toArray());
            double[][] inverse = solved.inverse();
            double[] reach = Regression.quadraticForms(inverse, columns, n);
            double[] leverage = Vectors.times(weights, reach);

            Line compact = solved.line(line.variance());
            line = compact.spread(chosen, candidates.length);
            double variance = noise(new Residuals(x, y, line), trust, leverage);
            boolean settled = step > 2 && Math.abs(variance / line.variance() - 1) < SETTLED;
            line = line.withVariance(variance);
            residuals = new Residuals(x, y, line);
            trust = trust(residuals, leverage, Vectors.scaled(reach, variance), n - Vectors.sum(trust));
            if (settled || step == STEPS) {
                Regression fitted = new Regression(
                        Arrays.stream(chosen).map(p -> candidates[p]).toArray(),
                        compact.withVariance(variance),
                        filled.distribution().marginal(chosen),
                        Arrays.stream(inverse)
                                .map(row -> Vectors.scaled(row, variance))
                                .toArray(double[][]::new));
                double shrinkage = ridge * Vectors.dot(compact.coefficients(), compact.coefficients()) / variance;
                return new Outcome(
                        fitted,
                        factors(residuals, trust),
                        deviance(residuals, trust) + shrinkage + evidence.price(solved),
                        settled);
            }
        }
    }

    private double[] trustUnder(Regression regression, Function<int[], double[][]> fetch) {
        int n = y.length;
        Residuals residuals =
                new Residuals(regression.covariates().fill(fetch.apply(regression.columns()), n), y, regression.line());
        double[] none = new double[n];
        return trust(residuals, none, none, n - Vectors.sum(trust(residuals, none, none, task.trim() * n / 2)));
    }

    private record Candidates(Gaussian distribution, Filled cells) {}

    private Candidates fill(double[][] withHoles, double[] trust) {
        Gaussian distribution = isotropic ? Gaussian.standard(withHoles.length) : Gaussian.fit(withHoles, trust);
        return new Candidates(distribution, distribution.fill(withHoles, y.length));
    }

    private double noise(Residuals residuals, double[] trust, double[] leverage) {
        if (task.sigma().isPresent()) {
            return Math.pow(task.sigma().getAsDouble() / task.design().units().responseScale(), 2);
        }
        // With no trim the fit is the plain maximum of the likelihood, which makes no allowance for the fitted values.
        double[] freedom = trust.clone();
        Vectors.addScaled(freedom, task.trim() == 0 ? 0 : -1, Vectors.times(trust, leverage));
        return residuals.noiseVariance(trust, freedom);
    }

    /**
     * Each row's weight, from its leave-one-out residual.
     *
     * @param doubt the variance of the fitted line at each row
     */
    private double[] trust(Residuals residuals, double[] leverage, double[] doubt, double badRows) {
        int n = y.length;
        if (task.trim() == 0) {
            return Vectors.filled(n, 1);
        }
        double[] leftOut = new double[n];
        double[] spread = new double[n];
        for (int i = 0; i < n; i++) {
            double free = Math.max(1e-9, 1 - leverage[i]);
            leftOut[i] = residuals.value(i) / free;
            spread[i] = residuals.variance(i) + doubt[i] / free;
        }
        double[] trust = new double[n];
        if (mode == Mode.GENTLE) {
            double[] scores = IntStream.range(0, n)
                    .mapToDouble(i -> Math.abs(leftOut[i]) / Math.sqrt(spread[i]))
                    .toArray();
            double unit = new OrderStatistics(scores).median() / Tails.normalQuantile(0.75);
            Arrays.setAll(trust, i -> Background.gentleWeight(scores[i] / (unit > 0 ? unit : 1)));
            return trust;
        }
        double share = Background.share(badRows, n, task.trim());
        double logOdds = Math.log(share / (1 - share));
        double[] against = new double[n];
        Arrays.setAll(against, i -> logOdds + background[i] - Tails.logNormal(leftOut[i], spread[i]));
        // No more than the trim may be distrusted, or a tight line through a minority could win.
        double limit = new OrderStatistics(against).exceededByAtMost((int) (task.trim() * n));
        Arrays.setAll(trust, i -> limit > 0 && against[i] <= limit ? 1 : 1 / (1 + Math.exp(against[i])));
        return trust;
    }

    private double deviance(Residuals residuals, double[] trust) {
        int n = y.length;
        double share = mode == Mode.GENTLE ? task.trim() : Background.share(n - Vectors.sum(trust), n, task.trim());
        double good = Math.log1p(-share);
        double bad = Math.log(share);
        return -2
                * IntStream.range(0, n)
                        .mapToDouble(i ->
                                Vectors.softmax(new double[] {good + residuals.logDensity(i), bad + background[i]}))
                        .sum();
    }

    private static double[] weights(double[] trust, Residuals residuals) {
        return IntStream.range(0, trust.length)
                .mapToDouble(i -> trust[i] * residuals.clarity(i))
                .toArray();
    }

    /** The root of the trust bounds a factor, yet leaves a far row its vote for the column that would explain it. */
    private static double[] factors(Residuals residuals, double[] trust) {
        return IntStream.range(0, trust.length)
                .mapToDouble(i -> Math.sqrt(trust[i]) * residuals.factor(i))
                .toArray();
    }
}
