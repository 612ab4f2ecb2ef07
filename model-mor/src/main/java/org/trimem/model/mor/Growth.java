package org.trimem.model.mor;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Background;
import org.trimem.numerics.regression.Filled;
import org.trimem.numerics.regression.Gaussian;
import org.trimem.numerics.regression.Line;
import org.trimem.numerics.regression.Residuals;

/**
 * Finds a start by growing the mixture one line at a time: screen for columns that are still unexplained, try a few ways
 * to split a line or to draw one from the background, and keep the best.
 */
final class Growth {
    /** Enough rows to find any line that holds a few percent of them. */
    private static final int SAMPLE = 4000;
    /** Screened columns: room for a dozen true ones among the false. */
    private static final int SCREENED = 32;
    /** While a split takes shape, every screened column is used, and each needs this many rows on each line. */
    private static final int ROWS_PER_COLUMN = 6;
    /** Ways to split that are tried for each new line. */
    private static final int TRIES = 8;
    /** EM steps on all screened columns, in which two halves of a line find their own slopes. */
    private static final int FREE_STEPS = 12;
    /** Rounds of screening and choosing that finish each size. */
    private static final int POLISHES = 3;
    /** EM steps after a choice of columns. */
    private static final int STEPS = 10;
    /** A gain in log-likelihood, for each row, that is enough to rank tries. */
    private static final double ROUGH = 1e-4;
    /** Cells are cut back to this many standard deviations, so that no row has the leverage to hold a line. */
    private static final double CLIP = 4;
    /** Power iterations that turn a random direction towards the one on which a line's rows disagree most. */
    private static final int POWER_STEPS = 8;

    private final Design design;
    private final double[] y;
    private final MixtureEm em;
    private final Random random;
    private final boolean robust;
    private final boolean countFixed;

    Growth(Task task) {
        random = new Random(task.seed());
        design = task.design().subset(Samples.rows(task.design().rows(), SAMPLE, random));
        y = design.response();
        em = new MixtureEm(task, y, false);
        robust = task.trim() > 0;
        countFixed = task.componentsFixed();
    }

    /** The best mixture of that many lines. */
    Mixture grow(int count) {
        Fit fit = single();
        while (fit.mixture().size() < count) {
            fit = withOneMore(fit);
        }
        // Bad rows that follow a line of their own may have drawn one away from a larger group.
        return (count > 1 && robust && countFixed ? em.better(fit, withOneLess(withOneMore(fit))) : fit).mixture();
    }

    private Fit single() {
        RobustScale typical = RobustScale.of(y);
        Line flat = new Line(
                new double[0], typical.centre(), Math.max(Line.LEAST_VARIANCE, typical.scale() * typical.scale()));
        return polish(em.expect(new Mixture(new int[0], List.of(flat), new double[] {1}), cells(new int[0])));
    }

    private Fit withOneMore(Fit fit) {
        int count = fit.mixture().size();
        int[] columns = candidates(fit, Math.max(1, Math.min(SCREENED, y.length / (ROWS_PER_COLUMN * (count + 1)))));
        Filled x = cells(columns);
        Fit base = em.expect(fit.mixture().on(columns), x);
        // A line that merges two is wide and holds many rows. The background comes last, with the response's variance
        // of 1.
        double[] need = Arrays.copyOf(base.membership().sizes(), count + 1);
        need[count] = y.length - Vectors.sum(need);
        for (int k = 0; k < count; k++) {
            need[k] *= Math.sqrt(base.mixture().lines().get(k).variance());
        }
        Fit best = null;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            int parent = Vectors.argMax(need);
            need[parent] /= 2;
            Fit tried = shape(split(base, x, parent, attempt), x);
            best = best == null ? tried : em.better(best, tried);
        }
        return polish(Objects.requireNonNull(best));
    }

    /** A fit in which part of a line's rows, or all of the background's, belong to a new line. */
    private Fit split(Fit fit, Filled x, int parent, int attempt) {
        Membership rows = fit.membership();
        int count = fit.mixture().size();
        int model = Math.min(parent, count - 1);
        double[][] responsibilities = Arrays.copyOf(Matrices.copy(rows.responsibilities()), count + 1);
        if (parent == count) {
            responsibilities[count] = Arrays.stream(rows.trust())
                    .map(trust -> Math.max(0, 1 - trust))
                    .toArray();
            Arrays.setAll(
                    responsibilities[count],
                    i -> responsibilities[count][i] * Background.gentleWeight(y[i]) * random.nextDouble());
        } else {
            double[] residuals = Vectors.clipped(
                    IntStream.range(0, y.length)
                            .mapToDouble(i -> rows.residuals().get(parent).value(i)
                                    / Math.sqrt(rows.residuals().get(parent).variance(i)))
                            .toArray(),
                    CLIP);
            double[] side = side(x, responsibilities[parent], residuals, attempt);
            responsibilities[count] = new double[y.length];
            for (int i = 0; i < y.length; i++) {
                responsibilities[count][i] = residuals[i] * side[i] > 0 ? responsibilities[parent][i] : 0;
                responsibilities[parent][i] -= responsibilities[count][i];
            }
        }
        List<Line> lines = Stream.concat(
                        fit.mixture().lines().stream(),
                        Stream.of(fit.mixture().lines().get(model)))
                .toList();
        List<Residuals> about = Stream.concat(
                        rows.residuals().stream(), Stream.of(rows.residuals().get(model)))
                .toList();
        return new Fit(
                new Mixture(fit.mixture().columns(), lines, Vectors.filled(count + 1, 1.0 / (count + 1))),
                new Membership(about, responsibilities, Double.NEGATIVE_INFINITY),
                false);
    }

    /** A guess at the gap between two merged lines, at each row: by turns spectral, a mere shift, and random. */
    private double[] side(Filled x, double[] weights, double[] residuals, int attempt) {
        if (attempt == 1) {
            return Vectors.filled(y.length, 1);
        }
        double[][] columns = x.columns();
        double[] direction = DoubleStream.generate(random::nextGaussian)
                .limit(columns.length)
                .toArray();
        double[] emphasis = Vectors.times(weights, Vectors.times(residuals, residuals));
        // Half the mean stays in, so that the leading eigenvalue is the largest in size too.
        Vectors.addScaled(emphasis, -0.5, weights);
        for (int step = 0; step < (attempt % 2 == 0 ? POWER_STEPS / (1 + attempt / 2) : 0); step++) {
            direction = Matrices.times(columns, Vectors.times(emphasis, Vectors.combine(columns, direction, y.length)));
            direction = Vectors.scaled(direction, 1 / Math.sqrt(Vectors.dot(direction, direction) + 1e-300));
        }
        double length = Math.sqrt(Vectors.dot(direction, direction));
        return new Line(direction, attempt == 0 ? 0 : length * random.nextGaussian() / 2, 1).predict(x);
    }

    private Fit shape(Fit split, Filled x) {
        Fit fit = split;
        for (int step = 0; step < FREE_STEPS; step++) {
            fit = em.step(fit, x, everyColumn(fit), 0);
        }
        return choose(choose(fit, x), x);
    }

    private Fit withOneLess(Fit fit) {
        Mixture mixture = fit.mixture();
        int[] kept = Vectors.largest(mixture.weights(), mixture.size() - 1);
        double[] weights = Vectors.pick(mixture.weights(), kept);
        Mixture fewer = new Mixture(
                mixture.columns(),
                Arrays.stream(kept).mapToObj(mixture.lines()::get).toList(),
                Vectors.scaled(weights, 1 / Vectors.sum(weights)));
        return polish(em.expect(fewer, cells(fewer.columns())));
    }

    private Fit polish(Fit rough) {
        Fit fit = rough;
        for (int round = 0; round < POLISHES; round++) {
            int[] before = fit.mixture().support();
            int[] columns = candidates(fit, SCREENED);
            Filled x = cells(columns);
            fit = choose(em.expect(fit.mixture().on(columns), x), x);
            if (Arrays.equals(before, fit.mixture().support())) {
                break;
            }
        }
        return fit;
    }

    private Fit choose(Fit fit, Filled x) {
        return em.settle(em.step(fit, x, everyColumn(fit), 1), x, STEPS, ROUGH);
    }

    private int[] candidates(Fit fit, int count) {
        return Vectors.union(fit.mixture().support(), Screening.promising(design, fit, count));
    }

    private static List<int[]> everyColumn(Fit fit) {
        return Collections.nCopies(
                fit.mixture().size(),
                IntStream.range(0, fit.mixture().columns().length).toArray());
    }

    private Filled cells(int[] columns) {
        double[][] cells = design.columns(columns);
        for (double[] column : cells) {
            Arrays.setAll(column, i -> robust ? Math.max(-CLIP, Math.min(CLIP, column[i])) : column[i]);
        }
        return Gaussian.fitAndFill(cells, Vectors.filled(y.length, 1));
    }
}
