package org.trimem.core.leastsquares;

import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Workers;

/**
 * The moments of each fold's training rows. Where the folds agree on the rows' weights, a fold's sums of products are those of the other
 * folds' own rows, so all of them together cost what one would.
 */
public final class FoldMoments {

    /** Past this many columns, the folds' matrices cost more time and memory than the products that their paths need. */
    private static final int MOST_COLUMNS = 600;

    private FoldMoments() {}

    /**
     * One fold's problem.
     *
     * @param open the rising positions of its columns
     * @param target the rows' targets
     * @param weights the rows' weights, which are zero in those that it holds out
     */
    public record Problem(int[] open, double[] target, double[] weights) {}

    /** Those of each problem on some columns. The last is of all the rows, of which each other holds out its own part. */
    public static List<Moments> of(double[][] columns, List<Problem> problems, Workers workers) {
        int folds = problems.size() - 1;
        double[] all = problems.get(folds).weights();
        List<double[]> heldOut = problems.stream()
                .limit(folds)
                .map(problem -> less(all, problem.weights()))
                .toList();
        if (columns.length > Math.min(MOST_COLUMNS, all.length) || !arePartsOf(all, heldOut)) {
            return workers.map(
                    problems,
                    own -> Moments.of(Matrices.pick(columns, own.open()), own.target(), own.weights(), Workers.NONE));
        }
        List<double[][]> parts = workers.map(heldOut, weights -> Products.cross(columns, weights));
        return workers.map(problems.size(), fold -> {
            Problem own = problems.get(fold);
            return TallMoments.of(
                    Matrices.pick(columns, own.open()),
                    own.target(),
                    own.weights(),
                    sumWithout(fold, parts, own.open()));
        });
    }

    private static double[] less(double[] all, double[] some) {
        double[] rest = all.clone();
        Vectors.addScaled(rest, -1, some);
        return rest;
    }

    /** Whether each row that has a weight has all of it in one part, and none in the others. */
    private static boolean arePartsOf(double[] all, List<double[]> parts) {
        double[] sum = Products.combine(Vectors.filled(parts.size(), 1), parts.toArray(new double[0][]), all.length);
        return Arrays.equals(sum, all)
                && parts.stream().mapToInt(part -> Vectors.support(part).length).sum() == Vectors.support(all).length;
    }

    /** The part is left out and not subtracted, since one far row would take the others' digits with it. */
    private static double[][] sumWithout(int left, List<double[][]> parts, int[] open) {
        double[] counted = Vectors.filled(parts.size(), 1);
        if (left < counted.length) {
            counted[left] = 0;
        }
        double[][] sum = new double[open.length][];
        double[][] lines = new double[parts.size()][];
        for (int a = 0; a < open.length; a++) {
            for (int part = 0; part < lines.length; part++) {
                lines[part] = parts.get(part)[open[a]];
            }
            double[] line = Products.combine(counted, lines, lines[0].length);
            sum[a] = open.length == line.length ? line : Vectors.pick(line, open);
        }
        return sum;
    }
}
