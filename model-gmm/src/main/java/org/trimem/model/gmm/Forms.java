package org.trimem.model.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.spi.MixtureModel;
import org.trimem.api.spi.Task;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * The forms that clusters may take, and the first M-step of each.
 *
 * @param covariance {@code shared}, {@code own} or {@code auto}
 * @param tails {@code normal}, {@code heavy} or {@code auto}
 * @param mostFactors the most factors in a covariance
 */
record Forms(String covariance, String tails, int mostFactors) {
    static final String AUTO = "auto";
    static final String SHARED = "shared";
    static final String OWN = "own";
    static final String NORMAL = "normal";
    static final String HEAVY = "heavy";

    /** Bounds the cost; the BIC chooses the number under it. */
    static final int MOST_FACTORS = 8;

    /** The paper's clusters: independent normal columns. */
    static final Forms SIMPLEST = new Forms(SHARED, NORMAL, 0);

    /** The normal score past which a row is kept out of the first step. Later steps weigh it again. */
    private static final double FAR = 4;

    /** Each allowed form, fitted to those weights. Ordinary maximum likelihood has heavy tails only if they are asked for. */
    List<MixtureModel.Mixture> begin(Task task, int[] columns, double[][] rows, double[][] weights) {
        Cells cells = new Cells(rows, columns.length);
        Dequantisation rounding =
                task.sigma().isPresent() ? Dequantisation.none(columns.length) : Dequantisation.of(cells);
        Clusters rough = byMedians(columns, cells, rounding, weights);
        Densities first = Densities.fitted(rough, cells, Distances.of(rough, cells), false, weights);
        double[][] near = withoutFarRows(first, weights, task.trim());
        boolean free = task.sigma().isEmpty() && columns.length > 0;
        boolean heavy = tails.equals(HEAVY) || (tails.equals(AUTO) && free && task.trim() > 0);
        List<MixtureModel.Mixture> forms = new ArrayList<>();
        Maximisation step = new Maximisation(task, first, near);
        Clusters shared = step.withSharedCovariance(mostFactors);
        for (String kind :
                !covariance.equals(AUTO) ? List.of(covariance) : free ? List.of(SHARED, OWN) : List.of(SHARED)) {
            Clusters clusters = kind.equals(SHARED) ? shared : step.withOwnCovariances(shared, mostFactors);
            Distances distances = Distances.of(clusters, cells);
            if (!tails.equals(HEAVY)) {
                forms.add(Densities.fitted(clusters, cells, distances, false, near));
            }
            if (heavy) {
                forms.add(Densities.fitted(clusters, cells, distances, true, near));
            }
        }
        return forms;
    }

    /** Clusters that wild cells cannot move far. */
    private static Clusters byMedians(int[] columns, Cells cells, Dequantisation rounding, double[][] weights) {
        double[][] byRow = Matrices.transpose(weights, cells.rows());
        int[] labels = Arrays.stream(byRow).mapToInt(Vectors::argMax).toArray();
        int[][] members = IntStream.range(0, weights.length)
                .mapToObj(k -> IntStream.range(0, labels.length)
                        .filter(i -> labels[i] == k && weights[k][i] > 0)
                        .toArray())
                .toArray(int[][]::new);
        double[][] medians = new double[weights.length][columns.length];
        double[] noise = new double[columns.length];
        for (int p = 0; p < columns.length; p++) {
            double[] column = cells.column(p);
            double squares = 0;
            int seen = 0;
            for (int k = 0; k < members.length; k++) {
                double[] own = Vectors.withoutNaN(Vectors.pick(column, members[k]));
                medians[k][p] = own.length == 0 ? 0 : new OrderStatistics(own).median();
                for (double cell : own) {
                    squares += Math.pow(Math.min(Winsorising.LIMIT, Math.abs(cell - medians[k][p])), 2);
                }
                seen += own.length;
            }
            noise[p] = Math.max(Covariance.FLOOR, rounding.variances()[p] + squares / Math.max(1, seen));
        }
        return new Clusters(
                columns,
                medians,
                List.of(Covariance.diagonal(noise)),
                CovariancePrior.NONE,
                rounding,
                Tail.NORMAL,
                Calibration.NONE);
    }

    /** No cluster loses more than the trim, or one that is wider than the others would lose all its rows. */
    private static double[][] withoutFarRows(Densities first, double[][] weights, double trim) {
        double[] scores =
                IntStream.range(0, weights[0].length).mapToDouble(first::score).toArray();
        double[][] near = new double[weights.length][scores.length];
        for (int k = 0; k < near.length; k++) {
            double[] cluster = weights[k];
            double half = cluster[Vectors.argMax(cluster)] / 2;
            double[] own = IntStream.range(0, scores.length)
                    .filter(i -> cluster[i] >= half)
                    .mapToDouble(i -> scores[i])
                    .toArray();
            double limit = Math.max(FAR, new OrderStatistics(own).exceededByAtMost((int) (trim * own.length)));
            Arrays.setAll(near[k], i -> scores[i] > limit ? 0 : cluster[i]);
        }
        return near;
    }
}
