package org.trimem.core.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trimem.api.Discovery;
import org.trimem.api.Parameters;
import org.trimem.api.spi.Components;
import org.trimem.api.spi.MixtureModel;
import org.trimem.core.em.Prior;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.Subjects;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.Products;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * Tests each column for a difference between clusters that were found on the same rows.
 *
 * <p>A row's probabilities follow its noise as well as its cluster, so any column that shares that noise seems to differ. By Stein's
 * lemma, normal noise is uncorrelated with a function whose mean gradient is zero. So each column is regressed on the probabilities less
 * their mean slope in the log-odds, as in non-Gaussian component analysis (Blanchard et al., 2006). Where clusters lie apart the slope is
 * zero, and this is the analysis of variance. Where one cloud was cut in two, nothing is left of the cut.
 */
final class Differences {
    /** A log-density is cut back to this far under its row's highest, so that an impossible cell leaves the log-odds finite. */
    private static final double FURTHEST = 1e4;

    /** A contrast with less than this variance beside the others is rounding error. */
    private static final double NEGLIGIBLE = 1e-10;

    private Differences() {}

    /** A finding for each column of numbers and each factor, the surest first. It costs one scan. */
    static List<Discovery> of(MixtureModel model, TableDesign good, Parameters at) {
        TableDesign rows = independent(good);
        Components clusters = model.mixture(rows.byRow(at.support()), at);
        double[] weights = rows.weights();
        double[] roots = Arrays.stream(weights).map(Math::sqrt).toArray();
        double[][] basis = orthonormal(contrasts(logOdds(clusters, at), weights), roots);
        Regressors regressors = Regressors.of(basis, roots);
        double[] logTails = Matrices.flatten(
                ColumnPasses.measure(rows, (column, cells) -> new double[] {regressors.logTail(cells)}));
        Map<String, List<Double>> byName = IntStream.range(0, logTails.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> rows.units().column(j).column(),
                        LinkedHashMap::new,
                        Collectors.mapping(j -> logTails[j], Collectors.toList())));
        List<String> names = List.copyOf(byName.keySet());
        double[] named =
                byName.values().stream().mapToDouble(Differences::bonferroni).toArray();
        BetaUniform tests = BetaUniform.fit(named);
        return Arrays.stream(Vectors.ranking(Vectors.scaled(named, -1)))
                .mapToObj(p -> new Discovery(List.of(names.get(p)), tests.probability(named[p])))
                .toList();
    }

    /** A subject's rows are not independent, so one stands for each. */
    private static TableDesign independent(TableDesign design) {
        Subjects subjects = Subjects.of(design);
        return subjects.isEmpty()
                ? design
                : design.subset(Arrays.stream(subjects.rows())
                        .mapToInt(own -> own[design.subset(own).sampledRows(1)[0]])
                        .toArray());
    }

    /** A factor differs if any of its levels does. */
    private static double bonferroni(List<Double> logTails) {
        return Math.min(0, logTails.stream().min(Comparator.naturalOrder()).orElseThrow() + Math.log(logTails.size()));
    }

    /** Each row's tempered log-odds against its likeliest cluster, {@code [row][cluster]}. */
    private static double[][] logOdds(Components clusters, Parameters at) {
        double[] shares = Prior.sharesIn(at, clusters.size());
        double temperature = Temperature.in(at).value();
        double[][] logs = IntStream.range(0, shares.length)
                .mapToObj(clusters::logDensities)
                .toArray(double[][]::new);
        double[][] rows = Matrices.transpose(logs, logs[0].length);
        for (double[] row : rows) {
            Arrays.setAll(row, k -> row[k] + Math.log(shares[k]));
            double highest = row[Vectors.argMax(row)];
            Arrays.setAll(row, k -> Math.max(-FURTHEST, row[k] - highest) / temperature);
        }
        return rows;
    }

    /** The probabilities, less the log-odds times the mean Jacobian of the softmax: {@code [cluster][row]}. */
    static double[][] contrasts(double[][] logOdds, double[] weights) {
        int count = logOdds[0].length;
        double[][] byRow = Matrices.copy(logOdds);
        Arrays.stream(byRow).forEach(Vectors::softmax);
        double[][] probabilities = Matrices.transpose(byRow, count);
        double[] shares = Vectors.scaled(weights, 1 / Vectors.sum(weights));
        double[][] minusJacobian = Products.cross(probabilities, shares);
        IntStream.range(0, count).forEach(k -> minusJacobian[k][k] -= Vectors.dot(probabilities[k], shares));
        Products.addCombined(probabilities, minusJacobian, Matrices.transpose(logOdds, count));
        return probabilities;
    }

    /** A basis of what some variables add to a constant, on rows scaled by the roots of their weights (Gram and Schmidt). */
    static double[][] orthonormal(double[][] variables, double[] roots) {
        double rows = Vectors.dot(roots, roots);
        List<double[]> basis = new ArrayList<>(List.of(Vectors.scaled(roots, 1 / Math.sqrt(rows))));
        for (double[] variable : variables) {
            double[] rest = Vectors.times(variable, roots);
            basis.forEach(axis -> Vectors.addScaled(rest, -Vectors.dot(axis, rest), axis));
            double squares = Vectors.dot(rest, rest);
            if (squares > NEGLIGIBLE * rows) {
                basis.add(Vectors.scaled(rest, 1 / Math.sqrt(squares)));
            }
        }
        return basis.stream().skip(1).toArray(double[][]::new);
    }

    /**
     * What the columns are regressed on.
     *
     * @param weights the rows'
     * @param rows their sum
     * @param axes the basis times the roots of the weights, so that each adds up to zero
     */
    record Regressors(double[] weights, double rows, double[][] axes) implements Serializable {

        static Regressors of(double[][] basis, double[] roots) {
            return new Regressors(
                    Vectors.times(roots, roots),
                    Vectors.dot(roots, roots),
                    Arrays.stream(basis).map(axis -> Vectors.times(axis, roots)).toArray(double[][]::new));
        }

        /** The logarithm of the p-value of a column's regression, by Bartlett's χ². A missing cell counts as the mean. */
        double logTail(PackedColumn cells) {
            PackedColumn x = cells.with(Winsorising.of(cells.values()));
            double[] values = x.values();
            PackedColumn gaps = cells.gaps();
            double mean = x.dot(weights, rows) / Math.max(Double.MIN_NORMAL, rows - gaps.dot(weights, rows));
            Vectors.addScaled(values, mean, gaps.values());
            Kernels.get().standardise(values, mean, 1, Double.POSITIVE_INFINITY);
            double total = x.with(Vectors.times(values, values)).dot(weights, rows);
            double explained = 0;
            for (double[] axis : axes) {
                double part = x.dot(axis, 0);
                explained += part * part;
            }
            double left = total > NEGLIGIBLE * rows ? Math.max(NEGLIGIBLE, 1 - explained / total) : 1;
            return Tails.logChiSquared(Math.max(0, rows - 2 - axes.length / 2.0) * Math.log(1 / left), axes.length);
        }
    }
}
