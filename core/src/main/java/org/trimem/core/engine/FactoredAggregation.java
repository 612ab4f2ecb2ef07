package org.trimem.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Parameters;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.api.spi.FactoredModel;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.Vectors;

/**
 * The fast path. The selected columns are aggregated exactly, which gives the level τ that any other must reach. Another
 * column is skipped while its bound stays under τ, else cleared by one counting pass, and only else aggregated. The
 * iterates are those of the plain path.
 */
final class FactoredAggregation implements Aggregation {
    /** Counting proves a bound of this share of τ; the rest is room to drift, in which the column is not read. */
    private static final double COUNT_LEVEL = 0.5;
    /** Keeps rounding in the bounds from ever deciding. */
    private static final double MARGIN = 1 - 1e-9;

    /** A row is wild if its mean square in the start's columns is this many times the median. It affects only speed. */
    private static final double WILD = 10;

    private final FactoredModel model;
    private final ColumnReducer reducer;
    private final Thresholding thresholding;
    private final int sparsity;
    private final TableDesign design;
    private final @Nullable BoundedAggregator bounded;
    private final List<ColumnBounds> bounds = new ArrayList<>();
    /** 1 for each tame row and 0 for each wild one; empty if no bound will be carried to a further iteration. */
    private final double[] tameness;

    FactoredAggregation(
            FactoredModel model,
            ColumnReducer reducer,
            Thresholding thresholding,
            Schedule schedule,
            TableDesign design,
            Parameters start) {
        this.model = model;
        this.reducer = reducer;
        this.thresholding = thresholding;
        sparsity = schedule.sparsity();
        this.design = design;
        // The bounds are on rows' gradients, and say nothing of groups' means.
        bounded = reducer.aggregator() instanceof BoundedAggregator offered
                        && design.groups().isEmpty()
                ? offered
                : null;
        tameness = bounded == null || schedule.iterations() == 1 ? new double[0] : tameness(design, start.support());
    }

    private static double[] tameness(TableDesign design, int[] columns) {
        double[] squares = new double[design.rows()];
        for (double[] cells : design.columns(columns)) {
            Vectors.addScaled(squares, 1, Vectors.times(cells, cells));
        }
        double limit = WILD * new OrderStatistics(squares).median();
        return Arrays.stream(squares).map(square -> square > limit ? 0 : 1).toArray();
    }

    @Override
    public double[][] direction(Parameters at, double step) {
        List<FactoredModel.Factors> sources = model.factors(design, at);
        List<OwnedFactors> factors = sources.stream()
                .map(source -> OwnedFactors.of(model, source, design, tameness))
                .toList();
        int[] support = at.support();
        double[][] direction = new double[factors.size()][design.columns()];
        double[][] exact = design.inHand(support, (column, cells) -> {
            double[] aggregates = new double[factors.size()];
            for (int k = 0; k < aggregates.length; k++) {
                aggregates[k] = reducer.reduce(column, factors.get(k).selectedGradients(sources.get(k), column, cells));
            }
            return aggregates;
        });
        double[][] moved = new double[factors.size()][support.length];
        for (int k = 0; k < moved.length; k++) {
            for (int p = 0; p < support.length; p++) {
                direction[k][support[p]] = exact[p][k];
                moved[k][p] = at.vector(k).get(support[p]) + step * exact[p][k];
            }
            if (!Double.isFinite(Vectors.sum(moved[k]))) {
                return direction;
            }
        }
        double[] levels = Vectors.scaled(thresholding.cutoffs(moved, sparsity), MARGIN / step);
        drift(factors);
        Visits visits = new Visits(
                reducer, bounded, factors, Vectors.scaled(levels, COUNT_LEVEL), thresholding.sharedSupport(), tameness);
        design.scan(doubtful(support, levels), visits, findings -> take(findings, direction));
        return direction;
    }

    private void take(Visits.Finding[][] block, double[][] direction) {
        for (Visits.Finding[] findings : block) {
            for (int k = 0; k < direction.length; k++) {
                direction[k][findings[k].column()] = findings[k].aggregate();
                bounds.get(k).set(findings[k].column(), findings[k]);
            }
        }
    }

    private void drift(List<OwnedFactors> factors) {
        for (int k = 0; k < factors.size(); k++) {
            if (k == bounds.size()) {
                bounds.add(new ColumnBounds(design.columns()));
            }
            int n = factors.get(k).rows().length;
            double sensitivity = bounded == null || n == 0
                    ? Double.POSITIVE_INFINITY
                    : bounded.sensitivity(n, Schedule.tolerated(reducer.trim(), n));
            bounds.get(k).drift(factors.get(k), sensitivity);
        }
    }

    /** The unselected columns that Skip cannot clear. */
    private int[] doubtful(int[] support, double[] levels) {
        BitSet doubtful = (BitSet) reducer.untrimmed().clone();
        for (int k = 0; k < levels.length; k++) {
            ColumnBounds known = bounds.get(k);
            for (int j = 0; j < design.columns(); j++) {
                if (!known.isUnder(j, levels[k])) {
                    doubtful.set(j);
                }
            }
            for (int j : support) {
                known.forget(j);
            }
        }
        Arrays.stream(support).forEach(doubtful::clear);
        return doubtful.stream().toArray();
    }
}
