package org.trimem.core.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trimem.core.em.Contamination;
import org.trimem.core.em.Expectation;
import org.trimem.core.engine.Gradients;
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

    /** Far rows may hide a column from a fit, so the first few that the engine nominates without them count too. */
    private static final int NOMINATED = 8;

    /**
     * In the criterion, for each row: what a noise level that is a tenth lower gains. Far rows that harm the others less than this
     * are worth their information.
     */
    private static final double BIAS = 0.2;

    /**
     * Cells beyond this many standard deviations count as zero in that nomination. Trimming is not enough: a share ε of gradients
     * on one side moves any monotone aggregate by about ε of their spread, and a column's signal may be less than that.
     */
    private static final double SKIPPED = 1.25;

    /** A group's shift is by far the leading direction, so a few iterations find it. */
    private static final int ITERATIONS = 2;

    private LeverageTest() {}

    /** The rows that are not far out, if enough others are: in a fit's columns, in those that may be hidden from it, or on the first principal component. */
    static Optional<int[]> centralRows(LineSearch search, int[] support) {
        FitTask task = search.task();
        TableDesign design = task.design();
        Expectation<Lines> flat = search.begin(search.flat());
        double[] scores = flat.components().about(0).centredScores(search.members(flat.weights())[0]);
        int[] hidden = search.engine()
                .nominate(
                        design.mapped(cell -> Math.abs(cell) > SKIPPED ? 0 : cell),
                        Gradients.ofSlopes(List.of(scores)),
                        task.nominating(NOMINATED))
                .get(0);
        int most = Schedule.tolerated(task.trim(), design.rows());
        return Stream.concat(
                        Stream.of(support, hidden)
                                .map(columns -> Arrays.stream(columns)
                                        .filter(j -> !task.tied().get(j))
                                        .toArray())
                                .filter(columns -> columns.length > 0)
                                .map(design::keeping),
                        Stream.of(design.derived(new double[][] {leadingScores(task, flat)})))
                .map(exposed -> RowSizes.of(exposed, new BitSet()))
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
        double penalty = Ebic.ofValues(1, Vectors.sum(weights));
        double gain = search.candidate(search.begin(all.sparse().mixture())).criterion()
                - central.sparse().criterion();
        // The sparse fits spare most tables the held-out rows, and stand in where those are not asked.
        return !central.sparse().degenerate()
                && gain > penalty
                && Contamination.areOutliers(
                        far(
                                all.search()
                                        .begin(central.sparse().mixture())
                                        .components()
                                        .nearestDistances(),
                                rows),
                        search.task().trim())
                && areOutliers(all.search().task(), rows, central.finished().saved())
                && central.validated()
                        .flatMap(own -> heldOutGain(own, all, rows, weights))
                        .map(heldOut -> heldOut > BIAS * Vectors.sum(weights) + penalty)
                        .orElse(true);
    }

    /** In the deviance of the held-out central rows. The line of all may bend only if theirs does, or a hinge would absorb the group. */
    private static Optional<Double> heldOutGain(HeldOutChoice own, Selection all, int[] rows, double[] weights) {
        return (own.terms().each().isEmpty() ? all.straight() : all.validated())
                .map(other -> Vectors.pick(other.verdict().rowTerms(), rows))
                .map(theirs -> 2 * (Vectors.dot(weights, own.verdict().rowTerms()) - Vectors.dot(weights, theirs)));
    }

    /**
     * Whether the fit of the central rows has most of the others as outliers, and fewer in all than the trim allows. Honest far
     * rows bend a line too, if it is only roughly true, but they thin out steadily from among the central ones.
     */
    private static boolean areOutliers(FitTask task, int[] central, SavedLines fit) {
        TableDesign design = task.design();
        double[] distances = fit.distances(design, fit.selected(design));
        double boundary = Contamination.unknown(task.trim()).boundary();
        return Contamination.areOutliers(far(distances, central), task.trim())
                && Arrays.stream(distances)
                                .filter(distance -> distance > boundary)
                                .count()
                        < Schedule.tolerated(task.trim(), distances.length);
    }

    private static double[] far(double[] distances, int[] central) {
        return IntStream.range(0, distances.length)
                .filter(i -> Arrays.binarySearch(central, i) < 0)
                .mapToDouble(i -> distances[i])
                .toArray();
    }
}
