package org.trimem.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Parameters;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.api.spi.FactoredModel;
import org.trimem.core.scan.Cells;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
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
    private final ColumnScan scan;
    private final TableDesign design;
    private final @Nullable BoundedAggregator bounded;
    private final List<ColumnBounds> bounds = new ArrayList<>();
    /** Each column's Euclidean norm, or zero until it is first read. */
    private final double[] norms;

    FactoredAggregation(
            FactoredModel model,
            ColumnReducer reducer,
            Thresholding thresholding,
            ColumnScan scan,
            TableDesign design) {
        this.model = model;
        this.reducer = reducer;
        this.thresholding = thresholding;
        this.scan = scan;
        this.design = design;
        bounded = reducer.aggregator() instanceof BoundedAggregator offered ? offered : null;
        norms = new double[design.columns()];
    }

    /** What a visit learned of a column: for each vector its aggregate, or zero if a count sufficed, and its bound. */
    private record Visit(int column, double norm, double[] aggregates, double[] bounds) {}

    @Override
    public double[][] direction(Parameters at, double step) {
        List<OwnedFactors> factors = model.factors(design, at).stream()
                .map(f -> OwnedFactors.of(model, f))
                .toList();
        int[] support = at.support();
        double[][] direction = new double[factors.size()][design.columns()];
        double[][] exact = scan.map(
                design,
                support,
                (column, cells) -> factors.stream()
                        .mapToDouble(f -> reducer.reduce(column, f.selectedGradients(column, cells)))
                        .toArray());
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
        double[] levels =
                Vectors.scaled(thresholding.cutoffs(moved, reducer.schedule().sparsity()), MARGIN / step);
        drift(factors);
        scan.scan(
                design, doubtful(support, levels), (block, reader) -> visit(block, reader, factors, levels), visits -> {
                    for (Visit visit : visits) {
                        norms[visit.column()] = visit.norm();
                        for (int k = 0; k < direction.length; k++) {
                            direction[k][visit.column()] = visit.aggregates()[k];
                            bounds.get(k).set(visit.column(), visit.bounds()[k]);
                        }
                    }
                });
        return direction;
    }

    private void drift(List<OwnedFactors> factors) {
        for (int k = 0; k < factors.size(); k++) {
            if (k == bounds.size()) {
                bounds.add(new ColumnBounds(design.columns()));
            }
            int n = factors.get(k).rows().length;
            double sensitivity = bounded == null || n == 0
                    ? Double.POSITIVE_INFINITY
                    : bounded.sensitivity(
                            n, Schedule.tolerated(reducer.schedule().trim(), n));
            bounds.get(k).drift(factors.get(k), sensitivity, norms);
        }
    }

    /** The unselected columns that Skip cannot clear. */
    private int[] doubtful(int[] support, double[] levels) {
        BitSet doubtful = (BitSet) reducer.schedule().untrimmed().clone();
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

    private List<Visit> visit(int[] block, Cells.Reader reader, List<OwnedFactors> factors, double[] levels) {
        double[][] scratch =
                factors.stream().map(f -> new double[f.rows().length]).toArray(double[][]::new);
        List<Visit> visits = new ArrayList<>(block.length);
        for (int column : block) {
            double[] cells = reader.read(column);
            double norm =
                    norms[column] > 0 ? norms[column] : Math.sqrt(Kernels.get().sumOfSquares(cells));
            Visit visit = new Visit(column, norm, new double[levels.length], Vectors.scaled(levels, COUNT_LEVEL));
            boolean[] cleared = new boolean[levels.length];
            boolean allCleared = true;
            for (int k = 0; k < levels.length; k++) {
                cleared[k] = clearedByCount(column, cells, factors.get(k), visit.bounds()[k]);
                allCleared &= cleared[k];
            }
            for (int k = 0; k < levels.length; k++) {
                // A column that the vectors share may enter through any of them, and then needs every entry.
                if (thresholding.sharedSupport() ? !allCleared : !cleared[k]) {
                    visit.aggregates()[k] =
                            reducer.reduce(column, factors.get(k).unselectedGradients(cells, scratch[k]));
                    visit.bounds()[k] = Math.abs(visit.aggregates()[k]);
                }
            }
            visits.add(visit);
        }
        return visits;
    }

    private boolean clearedByCount(int column, double[] cells, OwnedFactors owned, double limit) {
        int n = owned.rows().length;
        return bounded != null
                && limit > 0
                && n > 0
                && Kernels.get().exceedances(cells, owned.factors(), limit)
                        <= bounded.harmlessExceedances(n, reducer.schedule().tolerated(column, n));
    }
}
