package org.trimem.core.glm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trimem.core.impute.Filled;
import org.trimem.core.leastsquares.Moments;
import org.trimem.core.leastsquares.Ridge;
import org.trimem.core.select.Sweep;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The one regression solver: penalised, iteratively reweighted least squares (Green, 1984), for any family and any weights.
 *
 * @param response the responses
 * @param x the columns in hand
 * @param workers who shares the products
 */
public record Irls(Response response, Filled x, Workers workers) {
    /** A step that is halved this often is as good as none. */
    public static final int HALVINGS = 12;

    /** Up to this many shrunk columns, the direct solution costs less than the iterative one. */
    private static final int MOST_DIRECT = 60;

    /** A line held against the rows. Its coefficients outside the penalty's columns are dropped. */
    public FittedLine hold(Line line, Penalty penalty) {
        Line kept = line.keeping(penalty.columns());
        return new FittedLine(kept, penalty, response.about(kept, x));
    }

    /** The least-squares problem on those columns whose solution is Fisher's scoring step from the line that the rows lie about. */
    public Moments linearised(int[] columns, Residuals about, double[] weights) {
        return Target.about(about, response.offsets(), weights, response.reach())
                .moments(Matrices.pick(x.columns(), columns), workers);
    }

    /**
     * The quadratic that stands for a line's penalised log-likelihood in one step.
     *
     * @param base the line on the penalty's columns
     * @param moments those of the linearised problem
     * @param pulls the gradient in the coefficients, for each unit of the moments' weight
     */
    public record Quadratic(FittedLine base, Moments moments, double[] pulls) {
        /** The normal equations of the step, as sums of products with the gradient last. */
        public double[][] products() {
            double[][] products = penalised(moments, base.penalty());
            for (int p = 0; p < pulls.length; p++) {
                products[p][pulls.length] = moments.weight() * pulls[p];
                products[pulls.length][p] = products[p][pulls.length];
            }
            return products;
        }

        /** The line whose coefficients have made that move. */
        public Line moved(double[] move) {
            int[] columns = base.penalty().columns();
            double[] coefficients = Vectors.pick(base.line().coefficients(), columns);
            Vectors.addScaled(coefficients, 1, move);
            return new Line(
                            coefficients,
                            moments.intercept(coefficients),
                            base.line().shape())
                    .spread(columns, base.line().coefficients().length);
        }

        private double[] solved() {
            Penalty penalty = base.penalty();
            return penalty.shrunk() && pulls.length > MOST_DIRECT
                    ? new Ridge(
                                    moments,
                                    Arrays.stream(penalty.precisions())
                                            .map(precision -> moments.weight() / precision)
                                            .toArray(),
                                    pulls)
                            .at(1)
                    : Sweep.ofAll(products()).coefficients();
        }
    }

    /** That of a step from a line to one under that penalty. */
    public Quadratic quadratic(FittedLine from, Penalty penalty, double[] weights) {
        int[] columns = penalty.columns();
        FittedLine base = Arrays.equals(columns, from.penalty().columns())
                ? new FittedLine(from.line(), penalty, from.about())
                : hold(from.line(), penalty);
        Moments moments = linearised(columns, from.about(), weights);
        double[] coefficients = Vectors.pick(base.line().coefficients(), columns);
        double[] pulls = moments.withTarget().clone();
        Vectors.addScaled(pulls, -1, moments.times(coefficients));
        Vectors.addScaled(pulls, -1 / moments.weight(), Vectors.times(penalty.precisions(), coefficients));
        Vectors.addScaled(
                pulls, 1 / moments.weight(), Vectors.pick(spreadScores(base, from.about(), weights), columns));
        return new Quadratic(base, moments, pulls);
    }

    /** One step to a line under that penalty, halved until it does no worse than the last line does on the same columns. */
    public FittedLine step(FittedLine from, Penalty penalty, double[] weights) {
        Quadratic quadratic = quadratic(from, penalty, weights);
        FittedLine base = quadratic.base();
        Line line = quadratic.moved(quadratic.solved());
        double least = base.value(weights);
        for (int halving = 0; halving < HALVINGS; halving++) {
            FittedLine next = hold(line, penalty);
            if (next.value(weights) >= least) {
                return next;
            }
            line = line.halfwayTo(base.line());
        }
        return base;
    }

    /** Steps until the penalised log-likelihood gains less than that, or that often. */
    public FittedLine fit(FittedLine from, Penalty penalty, double[] weights, int steps, double tolerance) {
        FittedLine fit = step(from, penalty, weights);
        double gain = Double.POSITIVE_INFINITY;
        for (int step = 1; step < steps && gain > tolerance; step++) {
            FittedLine next = step(fit, penalty, weights);
            gain = next.value(weights) - fit.value(weights);
            fit = next;
        }
        return fit;
    }

    /** A coefficient also widens the predictor of the rows that lack its cell, which adds this to its gradient. */
    private double[] spreadScores(FittedLine base, Residuals about, double[] weights) {
        double[] factors = Vectors.times(about.scores(), about.scores());
        Vectors.addScaled(factors, -1, about.informations());
        return x.varianceGradient(base.line().coefficients(), Vectors.times(factors, weights));
    }

    private static double[][] penalised(Moments moments, Penalty penalty) {
        double[][] products =
                moments.products(IntStream.range(0, penalty.columns().length).toArray());
        IntStream.range(0, penalty.columns().length).forEach(p -> products[p][p] += penalty.precisions()[p]);
        return products;
    }

    /** The covariance of a line's coefficients and, last, its intercept. */
    public double[][] covariance(FittedLine fit, double[] weights) {
        Moments moments = linearised(fit.penalty().columns(), fit.about(), weights);
        double[][] slopes = Sweep.ofAll(penalised(moments, fit.penalty())).inverse();
        double[] withIntercept = Vectors.scaled(Matrices.times(slopes, moments.means()), -1);
        double[][] covariance = new double[slopes.length + 1][];
        covariance[slopes.length] = Arrays.copyOf(withIntercept, slopes.length + 1);
        covariance[slopes.length][slopes.length] = 1 / moments.weight() - Vectors.dot(withIntercept, moments.means());
        for (int p = 0; p < slopes.length; p++) {
            covariance[p] = Arrays.copyOf(slopes[p], slopes.length + 1);
            covariance[p][slopes.length] = withIntercept[p];
        }
        return covariance;
    }

    /** The line with a shape that suits the weighted rows no worse, and is no sharper than {@code least}. */
    public FittedLine reshaped(FittedLine from, double[] weights, double least) {
        Predictor predictor = from.about().predictor();
        double[] shape = response.shape(predictor, from.line().shape(), weights, least);
        if (Arrays.equals(shape, from.line().shape())) {
            return from;
        }
        FittedLine next =
                new FittedLine(from.line().withShape(shape), from.penalty(), response.about(predictor, shape));
        return next.value(weights) >= from.value(weights) ? next : from;
    }
}
