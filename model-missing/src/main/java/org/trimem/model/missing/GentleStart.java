package org.trimem.model.missing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.trimem.api.spi.Design;
import org.trimem.api.spi.Task;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.regression.Gaussian;
import org.trimem.numerics.regression.Line;

/** The start: a few rounds of screening and refitting in which far cells are hidden and no row is rejected outright. */
final class GentleStart {
    /** Enough rows to find the strong columns, which are all that it takes to tell the bad rows. */
    private static final int SAMPLE = 5000;
    /** Cells beyond this many standard deviations are taken as holes, so that no row has leverage. */
    private static final double FAR = 3;
    /** New columns in a round. */
    private static final int SCREENED = 24;
    /** Columns that rank lower than this have nothing to add, and sorting them would take time. */
    private static final int RANKED = 2000;

    /** Strong effects must be in before weaker ones show. */
    private static final int ROUNDS = 4;

    private GentleStart() {}

    static Regression of(Task task, boolean isotropic) {
        Design design = task.design().subset(Samples.rows(task.design().rows(), SAMPLE, new Random(task.seed())));
        double[] y = design.response();
        RobustRidge ridge = new RobustRidge(task, y, isotropic, RobustRidge.Mode.GENTLE);
        RobustScale typical = RobustScale.of(y);
        Line flat = new Line(
                new double[0], typical.centre(), Math.max(Line.LEAST_VARIANCE, typical.scale() * typical.scale()));
        Function<int[], double[][]> cells = columns -> Arrays.stream(design.columns(columns))
                .map(column -> task.trim() > 0 ? withoutFarCells(column) : column)
                .toArray(double[][]::new);
        RobustRidge.Outcome fit =
                ridge.refit(new Regression(new int[0], flat, Gaussian.standard(0), new double[0][]), new int[0], cells);
        for (int round = 0; round < ROUNDS; round++) {
            int[] before = fit.regression().columns();
            fit = ridge.refit(
                    fit.regression(),
                    Vectors.union(
                            before,
                            screen(design, fit.factors(), task.sparsity().orElse(0))),
                    cells);
            if (Arrays.equals(before, fit.regression().columns())) {
                break;
            }
        }
        return fit.regression();
    }

    private static int[] screen(Design design, double[] factors, int least) {
        double[][] slopes = design.mapColumns((column, cells) -> {
            double[] x = Vectors.clipped(cells, FAR);
            return new double[] {Math.abs(Vectors.dot(x, factors)) / Math.sqrt(1 + Vectors.dot(x, x))};
        });
        double[] scores = Arrays.stream(slopes).mapToDouble(slope -> slope[0]).toArray();
        int[] leading = Vectors.largest(scores, Math.max(least, RANKED));
        int[] ranking = Arrays.stream(Vectors.ranking(Vectors.pick(scores, leading)))
                .map(p -> leading[p])
                .toArray();
        int top = Math.min(ranking.length, Math.max(least, SCREENED));
        // Where columns are near twins, as in a spectrum, the top ranks all say the same. A few from the other ranks
        // join them.
        return Vectors.union(
                Arrays.copyOf(ranking, top),
                Arrays.stream(Samples.evenly(ranking.length, SCREENED))
                        .map(rank -> ranking[rank])
                        .toArray());
    }

    /** The rare value of a dummy is no far cell. */
    private static double[] withoutFarCells(double[] cells) {
        return RobustScale.of(cells).lumpy()
                ? cells
                : Arrays.stream(cells)
                        .map(cell -> Math.abs(cell) > FAR ? Double.NaN : cell)
                        .toArray();
    }
}
