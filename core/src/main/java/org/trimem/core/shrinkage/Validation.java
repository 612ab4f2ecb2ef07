package org.trimem.core.shrinkage;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trimem.core.scan.Cancellation;
import org.trimem.numerics.Vectors;

/** Follows one method down its penalties, in every fold at once, for as long as the held-out loss falls. */
final class Validation {
    /** A loss within this of the least is level with it. In a spectrum, the signal may come after a long level stretch. */
    private static final double LEVEL = 2;

    /** A path ends after this many penalties in a row that do worse than an earlier one. */
    private static final int PATIENCE = 4;

    /** In standard errors. Two fits that are this much worse end a path, whose last steps are by far its dearest. */
    private static final double PLAIN = 1.5;

    private final Pool pool;
    private final Target target;
    private final List<Moments> moments;
    /** For each fold, its own rows of the columns that are open to it. */
    private final double[][][] heldOutCells;

    private final int[][] heldOutRows;

    Validation(Pool pool, Target target) {
        this.pool = pool;
        this.target = target;
        moments = pool.moments(target.values(), target.weights());
        heldOutRows = IntStream.range(0, pool.folds().count())
                .mapToObj(pool.folds()::rows)
                .toArray(int[][]::new);
        heldOutCells = new double[heldOutRows.length][][];
        for (int fold = 0; fold < heldOutCells.length; fold++) {
            int[] rows = heldOutRows[fold];
            heldOutCells[fold] = Arrays.stream(pool.open()[fold])
                    .mapToObj(j -> Vectors.pick(pool.cells()[j], rows))
                    .toArray(double[][]::new);
        }
    }

    /** The moments of all the rows. */
    Moments whole() {
        return moments.get(heldOutCells.length);
    }

    /**
     * The fit at the best of the penalties, which fall.
     *
     * @param visited hears of the fit at each penalty
     */
    Validated best(Function<Moments, Path> method, double[] penalties, Consumer<Validated> visited) {
        List<Path> paths = moments.stream().map(method).toList();
        Validated best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0, idle = 0; p < penalties.length && idle < PATIENCE; p++) {
            Cancellation.check();
            Validated fit = at(paths, penalties[p]);
            visited.accept(fit);
            double loss = target.total(fit.heldOut());
            boolean plainlyWorse = best != null && target.lead(best.heldOut(), fit.heldOut()) > PLAIN;
            idle = loss <= least + LEVEL ? 0 : idle + (plainlyWorse ? PATIENCE / 2 : 1);
            if (best == null || loss < least) {
                best = fit;
                least = loss;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The fit at one penalty. */
    Validated at(Function<Moments, Path> method, double penalty) {
        return at(moments.stream().map(method).toList(), penalty);
    }

    private Validated at(List<Path> paths, double penalty) {
        double[] heldOut = new double[target.values().length];
        List<double[]> fits = pool.workers().map(paths, path -> path.at(penalty));
        for (int fold = 0; fold < heldOutCells.length; fold++) {
            double[] slopes = fits.get(fold);
            int[] rows = heldOutRows[fold];
            double[] predictors = Vectors.filled(rows.length, intercept(moments.get(fold), slopes));
            for (int j = 0; j < slopes.length; j++) {
                if (slopes[j] != 0) {
                    Vectors.addScaled(predictors, slopes[j], heldOutCells[fold][j]);
                }
            }
            for (int i = 0; i < rows.length; i++) {
                heldOut[rows[i]] = predictors[i];
            }
        }
        double[] slopes = fits.get(heldOutCells.length);
        double[] coefficients = Vectors.spread(slopes, pool.open()[heldOutCells.length], pool.cells().length);
        return new Validated(coefficients, intercept(whole(), slopes), heldOut);
    }

    private static double intercept(Moments moments, double[] slopes) {
        return moments.targetMean() - Vectors.dot(slopes, moments.means());
    }
}
