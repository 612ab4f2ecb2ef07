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

    private final FactoredModel model;
    private final ColumnReducer reducer;
    private final Thresholding thresholding;
    private final int sparsity;
    private final TableDesign design;
    private final @Nullable BoundedAggregator bounded;
    private final List<ColumnBounds> bounds = new ArrayList<>();
    /** Each column's Euclidean norm, or zero until it is first read. */
    private final double[] norms;

    private final BitSet measured = new BitSet();

    FactoredAggregation(
            FactoredModel model, ColumnReducer reducer, Thresholding thresholding, int sparsity, TableDesign design) {
        this.model = model;
        this.reducer = reducer;
        this.thresholding = thresholding;
        this.sparsity = sparsity;
        this.design = design;
        // The bounds are on rows' gradients, and say nothing of groups' means.
        bounded = reducer.aggregator() instanceof BoundedAggregator offered
                        && design.groups().isEmpty()
                ? offered
                : null;
        norms = new double[design.columns()];
    }

    @Override
    public double[][] direction(Parameters at, double step) {
        List<FactoredModel.Factors> sources = model.factors(design, at);
        List<OwnedFactors> factors = sources.stream()
                .map(source -> OwnedFactors.of(model, source, design))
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
                reducer, bounded, factors, Vectors.scaled(levels, COUNT_LEVEL), thresholding.sharedSupport(), (BitSet)
                        measured.clone());
        design.scan(doubtful(support, levels), visits, findings -> take(findings, direction));
        return direction;
    }

    private void take(Visits.Findings findings, double[][] direction) {
        for (int p = 0; p < findings.columns().length; p++) {
            int column = findings.columns()[p];
            norms[column] = measured.get(column) ? norms[column] : findings.norms()[p];
            measured.set(column);
            for (int k = 0; k < direction.length; k++) {
                direction[k][column] = findings.aggregates()[k][p];
                bounds.get(k).set(column, findings.bounds()[k][p]);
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
            bounds.get(k).drift(factors.get(k), sensitivity, norms);
        }
    }

    /** The unselected columns that Skip cannot clear. */
    private int[] doubtful(int[] support, double[] levels) {
        BitSet doubtful = (BitSet) reducer.untrimmed().clone();
        for (int k = 0; k < levels.length; k++) {
            ColumnBounds known = bounds.get(k);
            for (int j = 0; j < norms.length; j++) {
                if (!known.isUnder(j, levels[k])) {
                    doubtful.set(j);
                }
            }
            for (int j : support) {
                known.set(j, Double.POSITIVE_INFINITY);
            }
        }
        Arrays.stream(support).forEach(doubtful::clear);
        return doubtful.stream().toArray();
    }
}
