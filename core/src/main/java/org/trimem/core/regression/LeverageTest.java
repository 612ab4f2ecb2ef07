package org.trimem.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.core.em.Contamination;
import org.trimem.core.em.Expectation;
import org.trimem.core.engine.Schedule;
import org.trimem.core.estimator.FitTask;
import org.trimem.core.prepare.RowSizes;
import org.trimem.core.select.Ebic;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Eigen;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Subspace;
import org.trimem.numerics.Vectors;
import org.trimem.numerics.Winsorising;

/**
 * The test of bias of Yohai, Stahel and Zamar (1991). A group of rows far out in the covariates can hold a line and so look good
 * itself; only a fit that never saw them can show it. The two are compared on the other rows, so the group has no vote.
 */
final class LeverageTest {
    /** In robust standard deviations of the rows' sizes. It is low, since a false alarm costs only one more fit. */
    private static final double FAR = 2;

    /** Normal rows are far 2.3% of the time. A share under this is chance, or too few rows to outvote the others. */
    private static final double LEAST_SHARE = 0.04;

    /** Far rows may hide a column from a fit, but not from the aggregator: so its first few count too. */
    private static final int NOMINATED = 8;

    /**
     * In the criterion, for each row: what a noise level that is a fortieth lower gains. Far rows that harm the others less than this
     * are worth their information.
     */
    private static final double BIAS = 0.05;

    /** A group's shift is by far the leading direction, so a few iterations find it. */
    private static final int ITERATIONS = 2;

    private LeverageTest() {}

    /** The rows that are not far out in the columns that a fit is exposed to, or else on the first principal component, if enough others are. */
    static Optional<int[]> centralRows(LineSearch search, int[] support) {
        FitTask task = search.task();
        TableDesign design = task.design();
        Expectation<Lines> flat = search.begin(search.flat());
        int[] exposed = Arrays.stream(
                        Vectors.union(support, search.nominate(flat.components(), flat.weights(), NOMINATED)))
                .filter(j -> !task.tied().get(j))
                .toArray();
        if (exposed.length == 0) {
            return Optional.empty();
        }
        int most = Schedule.tolerated(task.trim(), design.rows());
        return Stream.of(
                        RowSizes.of(design.keeping(exposed), new BitSet()),
                        RowSizes.of(design.derived(new double[][] {leadingScores(task, flat)}), new BitSet()))
                .map(sizes -> sizes.excess(sizes.rule(0, new BitSet())))
                .map(excess -> {
                    double limit = Math.max(FAR, new OrderStatistics(excess).exceededByAtMost(most));
                    return IntStream.range(0, excess.length)
                            .filter(i -> excess[i] <= limit)
                            .toArray();
                })
                .min(Comparator.comparingInt(near -> near.length))
                .filter(near -> design.rows() - near.length > LEAST_SHARE * design.rows());
    }

    /** The search begins from the rows' sizes, in which a shifted group shows, on either side of the flat line. */
    private static double[] leadingScores(FitTask task, Expectation<Lines> flat) {
        TableDesign design = task.design();
        RowSizes sizes = RowSizes.of(design, task.tied());
        double[] excess = sizes.excess(sizes.rule(0, task.tied()));
        double[] sides = Arrays.stream(flat.components().about(0).scores())
                .map(Math::signum)
                .toArray();
        int n = design.rows();
        Eigen leading = Subspace.leading(
                vectors -> Matrices.unflatten(
                        design.sumColumns(vectors.length * n, (column, cells, sums) -> {
                            double[] held = Winsorising.of(cells);
                            for (int a = 0; a < vectors.length; a++) {
                                Vectors.addScaled(sums, a * n, Vectors.dot(held, vectors[a]), held);
                            }
                        }),
                        n),
                new double[][] {excess, Vectors.times(excess, sides)},
                ITERATIONS);
        return leading.vectors().length == 0 ? excess : Vectors.scaled(leading.vectors()[0], Math.sqrt(n));
    }

    /** Whether the central rows, which are at those positions among all, show the others to be outliers that bias a fit. */
    static boolean isBiased(Selection all, Selection central, int[] rows) {
        LineSearch search = central.search();
        double[] weights = search.task().design().weights();
        double margin = BIAS * Vectors.sum(weights) + Ebic.ofValues(1, Vectors.sum(weights));
        LineFit ofAll = search.candidate(search.begin(all.sparse().mixture()));
        if (Boolean.getBoolean("dbg")) System.err.println("DBG lev "+rows.length+" "+(ofAll.criterion() - central.sparse().criterion())+" "+margin+" "+areOutliers(all.search().task(), rows, central.finished().saved())+" cols "+central.sparse().mixture().support().length); //DBG
return !central.sparse().degenerate()
                && ofAll.criterion() - central.sparse().criterion() > margin
                && areOutliers(all.search().task(), rows, central.finished().saved())
                && central.validated()
                        .flatMap(own -> heldOutGain(own, all, rows, weights))
                        .map(gain -> gain > margin)
                        .orElse(true);
    }

    /** In the deviance of the held-out central rows. The line of all may bend only if theirs does, or a hinge would absorb the group. */
    private static Optional<Double> heldOutGain(HeldOutChoice own, Selection all, int[] rows, double[] weights) {
        return (own.terms().each().isEmpty() ? all.straight() : all.validated())
                .map(other -> Vectors.pick(other.verdict().rowTerms(), rows))
                .map(theirs -> 2 * (Vectors.dot(weights, own.verdict().rowTerms()) - Vectors.dot(weights, theirs)));
    }

    /** Whether most of the other rows are outliers to the fit of the central ones. Honest far rows bend a line too, if it is only roughly true. */
    private static boolean areOutliers(FitTask task, int[] central, SavedLines fit) {
        TableDesign design = task.design();
        double[] distances = fit.distances(design, fit.selected(design));
        double[] far = IntStream.range(0, distances.length)
                .filter(i -> Arrays.binarySearch(central, i) < 0)
                .mapToDouble(i -> distances[i])
                .toArray();
        return Contamination.areOutliers(far, task.trim());
    }
}
