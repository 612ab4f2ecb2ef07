package org.trimem.core.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trimem.core.cell.Relations;
import org.trimem.core.em.FitTask;
import org.trimem.core.em.Screener;
import org.trimem.core.shrinkage.Blend;
import org.trimem.core.shrinkage.Folds;
import org.trimem.core.shrinkage.Pool;
import org.trimem.core.shrinkage.Target;
import org.trimem.core.shrinkage.Validated;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Vectors;

/** Cross-validates a single line of any family on a pool of columns, with whichever rows it is given. */
final class Learner {
    /** Working responses are taken this often: the sparse fit is near already, unless it all but separates two classes. */
    private static final int NEWTON_STEPS = 2;

    /** A linear predictor at which a class is 95% certain. */
    private static final double SURE = 3;

    /** The rule of ten events for each coefficient (Peduzzi and others, 1996). With fewer, the likelihood overshoots. */
    private static final double INFORMATION_PER_VALUE = 10;

    /** Chance does not separate this many rows with one column, even among a million. */
    private static final int ROWS_PER_CUT = 100;

    private final Form form;
    private final Response response;
    private final double[] y;
    private final int[] columns;
    private final double[][] withHoles;
    private final @Nullable Relations relations;
    private final Pool pool;
    private final boolean sized;
    private final boolean precarious;
    private final Line flat;

    /**
     * One outcome.
     *
     * @param blend the line, on the pool's columns
     * @param target what it was fitted to
     * @param heldOut each row's predictor, with its offset, from the fit without its fold
     * @param shape the family's shape values about those
     */
    record Lesson(Blend blend, Target target, Predictor heldOut, double[] shape) {
        double[] weights() {
            return target.counts();
        }
    }

    /**
     * Nominates the pool, and fills its holes.
     *
     * @param task all the rows. If it fixes the sparsity, the pool is the sparse fit's columns, and none is dropped or shrunk
     * @param sparse the rows about the sparse fit
     * @param weights those of the rows that it trusts
     * @param wary whether a line may be shrunk just because its classes nearly separate
     */
    Learner(
            FitTask task,
            Form form,
            Screener screener,
            int[] support,
            Residuals sparse,
            double[] weights,
            boolean wary) {
        this.form = form;
        TableDesign design = task.design();
        response = form.response(design);
        y = design.response();
        sized = task.sparsity().isPresent();
        precarious = wary && isTwoValued() && !form.isNormal() && isThin(sparse, weights, support.length);
        Folds folds = Folds.of(y, design.sumColumns(y.length, (column, cells, sums) -> {
            for (int i = 0; i < cells.length; i++) {
                sums[i] += Double.isNaN(cells[i]) ? 0 : Math.abs(cells[i]);
            }
        }));
        flat = response.flat(0);
        double[] marginal =
                response.about(flat, Filled.whole(new double[0][], y.length)).scores();
        List<double[]> screens =
                sized ? List.of() : List.of(Vectors.times(weights, marginal), Vectors.times(weights, sparse.scores()));
        int[][] open = Nomination.of(task, screener, screens, folds, support);
        int[] all = Arrays.stream(open).reduce(support, Vectors::union);
        columns = all;
        withHoles = design.columns(all);
        relations = Filled.anyHole(withHoles)
                ? Relations.fit(
                        withHoles,
                        IntStream.range(0, y.length).filter(i -> weights[i] > 0).toArray(),
                        design.workers())
                : null;
        pool = new Pool(
                relations == null ? withHoles : relations.fill(withHoles, y.length),
                folds,
                Arrays.stream(open)
                        .map(own -> Arrays.stream(own)
                                .map(j -> Arrays.binarySearch(all, j))
                                .toArray())
                        .toArray(int[][]::new),
                design.columns(),
                design.workers());
    }

    /** The pool's columns, by their rising numbers in the table. */
    int[] columns() {
        return columns;
    }

    /** The line through no column. */
    Line flat() {
        return flat;
    }

    /** A clean cut by a few columns among many rows is no accident, and needs no further columns. */
    private static boolean isThin(Residuals sparse, double[] weights, int size) {
        boolean cut = Vectors.sum(weights) >= ROWS_PER_CUT * size
                && Arrays.stream(sparse.logDensities()).allMatch(logDensity -> logDensity > Math.log(0.25));
        return size > 0 && !cut && Vectors.dot(weights, sparse.informations()) < INFORMATION_PER_VALUE * (size + 1);
    }

    /** Whether so few rows lie where two classes meet that only a shrunk line is safe. */
    boolean isPrecarious() {
        return precarious;
    }

    /** Whether the response takes only two values. */
    boolean isTwoValued() {
        return Arrays.stream(y).distinct().limit(3).count() == 2;
    }

    Pool pool() {
        return pool;
    }

    /** Fits the rows of those weights, beginning from an earlier fit's predictor and shape. */
    Lesson learn(double[] weights, Predictor from, double[] shape) {
        Lesson lesson = step(weights, tempered(from), shape);
        // A Gaussian's weights depend on the line only through its holes.
        int steps = form.isNormal() ? (relations == null ? 1 : 2) : precarious ? 2 * NEWTON_STEPS : NEWTON_STEPS;
        for (int step = 1; step < steps && lesson.blend().shrunk(); step++) {
            lesson = step(weights, fitted(lesson), lesson.shape());
        }
        return lesson;
    }

    /** Fits other rows. */
    Lesson learn(double[] weights, Lesson last) {
        return form.isNormal() ? step(weights, fitted(last), last.shape()) : learn(weights, fitted(last), last.shape());
    }

    /** Where a line all but separates two classes, no row has information left, and a Newton step from there says nothing. */
    private Predictor tempered(Predictor from) {
        return form.isNormal() || !isTwoValued()
                ? from
                : new Predictor(Vectors.clipped(from.means(), SURE), from.blurs());
    }

    private Predictor fitted(Lesson lesson) {
        Validated line = lesson.blend().line();
        Filled x = Filled.whole(pool.cells(), y.length);
        return new Predictor(
                Predictor.of(new Line(line.coefficients(), line.intercept(), lesson.shape()), x, response.offsets())
                        .means(),
                lesson.heldOut().blurs());
    }

    private Lesson step(double[] weights, Predictor from, double[] shape) {
        Target target = target(weights, response.about(from, shape), shape);
        Blend blend = sized ? Blend.unshrunk(pool, target) : Blend.of(pool, target, precarious);
        double[] means = blend.line().heldOut().clone();
        Vectors.addScaled(means, 1, response.offsets());
        Predictor heldOut = new Predictor(
                means,
                relations == null
                        ? new double[0]
                        : relations.doubt(withHoles, y.length, blend.line().coefficients()));
        return new Lesson(blend, target, heldOut, response.shape(heldOut, shape, weights, weights));
    }

    private Target target(double[] weights, Residuals about, double[] shape) {
        double[] offsets = response.offsets();
        double[] informations = about.informations();
        double reach = LineStep.REACH * response.unit();
        double[] working = new double[y.length];
        double[] precisions = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            double score = about.scores()[i];
            double information = form.isNormal() ? informations[i] : Math.max(informations[i], Math.abs(score) / reach);
            if (weights[i] > 0 && information > 0) {
                working[i] = about.predictor().means()[i] - offsets[i] + score / information;
                precisions[i] = weights[i] * information;
            }
        }
        Target.Loss loss = form.isNormal()
                ? (i, eta) -> informations[i] * (working[i] - eta) * (working[i] - eta)
                : (i, eta) -> -2 * form.family().logDensity(y[i], eta + offsets[i], shape);
        return new Target(working, precisions, weights, loss);
    }

    /** A Gaussian lesson's errors. */
    HeldOut errors(Lesson lesson) {
        Predictor heldOut = lesson.heldOut();
        double[] residuals = y.clone();
        Vectors.addScaled(residuals, -1, heldOut.means());
        return new HeldOut(
                heldOut.means(),
                residuals,
                heldOut.isBlurred() ? heldOut.blurs() : new double[y.length],
                lesson.weights());
    }

    /** The rows about a lesson's held-out predictions. */
    Residuals about(Lesson lesson) {
        return response.about(lesson.heldOut(), lesson.shape());
    }
}
