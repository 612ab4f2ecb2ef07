package org.trimem.core.impute;

import java.util.Arrays;
import java.util.List;
import org.trimem.numerics.Vectors;

/**
 * The precision matrix AᵀA of some {@link Relations}, where a row of A gives one link's standardised residual. It
 * solves for a row's missing cells by conjugate gradients, and so never forms a matrix.
 */
final class Precision {
    /** The share of the first squared gradient at which a solve stops: on a spectrum, missing cells need many digits. */
    private static final double SOLVED = 1e-14;
    /** Exact arithmetic needs one step for each missing cell; this caps the work for a row that is mostly missing cells. */
    private static final int MOST_STEPS = 200;

    private final List<Link> links;
    /** For each column, the links in which it occurs, and its entries of A there. */
    private final int[][] occurrences;

    private final double[][] entries;
    private final double[] diagonal;

    Precision(List<Link> links) {
        this.links = links;
        int size = links.size();
        occurrences = new int[size][0];
        entries = new double[size][0];
        for (int j = 0; j < size; j++) {
            Link link = links.get(j);
            double factor = 1 / Math.sqrt(link.variance());
            add(j, j, factor);
            for (int p = 0; p < link.parents().length; p++) {
                add(link.parents()[p], j, -factor * link.slopes()[p]);
            }
        }
        diagonal = Arrays.stream(entries)
                .mapToDouble(column -> Vectors.dot(column, column))
                .toArray();
    }

    private void add(int column, int link, double entry) {
        int count = entries[column].length;
        occurrences[column] = Arrays.copyOf(occurrences[column], count + 1);
        entries[column] = Arrays.copyOf(entries[column], count + 1);
        occurrences[column][count] = link;
        entries[column][count] = entry;
    }

    /** Writes their expected values into a row's missing cells, which rise. */
    void complete(double[] row, int[] missing) {
        if (missing.length == 0) {
            return;
        }
        // Filling from the earlier columns alone comes close; the solve adds what the later ones say.
        double[] shortfalls = new double[row.length];
        for (int j = 0; j < row.length; j++) {
            Link link = links.get(j);
            double expected = link.intercept();
            for (int p = 0; p < link.parents().length; p++) {
                expected += link.slopes()[p] * row[link.parents()[p]];
            }
            row[j] = Double.isNaN(row[j]) ? expected : row[j];
            shortfalls[j] = (expected - row[j]) / Math.sqrt(link.variance());
        }
        double[] moves = solve(missing, gather(missing, shortfalls));
        for (int h = 0; h < missing.length; h++) {
            row[missing[h]] += moves[h];
        }
    }

    /** The variance of Σ coefficients[j]·cell[j] over those missing cells, given the row's other cells. */
    double variance(double[] coefficients, int[] missing) {
        double[] own = Vectors.pick(coefficients, missing);
        return Vectors.dot(own, own) == 0 ? 0 : Math.max(0, Vectors.dot(own, solve(missing, own)));
    }

    /** Solves with the missing cells' block of AᵀA, preconditioned by its diagonal. */
    private double[] solve(int[] missing, double[] target) {
        int size = missing.length;
        double[] solution = new double[size];
        double[] residual = target.clone();
        double[] direction = new double[size];
        double[] images = new double[size == 0 ? 0 : diagonal.length];
        double enough = 0;
        double previous = 1;
        for (int step = 0; step < Math.min(MOST_STEPS, 2 * size); step++) {
            double progress = 0;
            for (int h = 0; h < size; h++) {
                progress += residual[h] * residual[h] / diagonal[missing[h]];
            }
            enough = step == 0 ? SOLVED * progress : enough;
            if (!(progress > enough)) {
                break;
            }
            Arrays.fill(images, 0);
            for (int h = 0; h < size; h++) {
                int j = missing[h];
                direction[h] = residual[h] / diagonal[j] + progress / previous * direction[h];
                for (int p = 0; p < entries[j].length; p++) {
                    images[occurrences[j][p]] += entries[j][p] * direction[h];
                }
            }
            double[] product = gather(missing, images);
            double length = progress / Vectors.dot(direction, product);
            Vectors.addScaled(solution, length, direction);
            Vectors.addScaled(residual, -length, product);
            previous = progress;
        }
        return solution;
    }

    /** The missing cells' entries of Aᵀ times one value for each link. */
    private double[] gather(int[] missing, double[] values) {
        double[] sums = new double[missing.length];
        for (int h = 0; h < missing.length; h++) {
            int j = missing[h];
            for (int p = 0; p < entries[j].length; p++) {
                sums[h] += entries[j][p] * values[occurrences[j][p]];
            }
        }
        return sums;
    }
}
