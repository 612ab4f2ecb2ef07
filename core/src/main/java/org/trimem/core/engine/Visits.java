package org.trimem.core.engine;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.View;
import org.trimem.numerics.Kernels;

/**
 * The work on unselected columns that Skip could not clear: Count and, only if that fails, the exact aggregate.
 *
 * @param reducer the aggregator
 * @param bounded the same, if its bounds may be used
 * @param factors each vector's E-step
 * @param limits for each vector, the bound that a count is to prove
 * @param sharedSupport whether a column that enters one vector enters all
 * @param measured the columns whose norm is known
 */
record Visits(
        ColumnReducer reducer,
        @Nullable BoundedAggregator bounded,
        List<OwnedFactors> factors,
        double[] limits,
        boolean sharedSupport,
        BitSet measured)
        implements ColumnScan.BlockFunction<Visits.Findings> {
    /**
     * What was learned of a block.
     *
     * @param columns its columns
     * @param norms their Euclidean norms, unless they were known
     * @param aggregates {@code [vector][column]}: the aggregate, or zero if a count sufficed
     * @param bounds {@code [vector][column]}: a bound on the absolute aggregate
     */
    record Findings(int[] columns, double[] norms, double[][] aggregates, double[][] bounds) implements Serializable {}

    @Override
    public Findings apply(int[] block, View.Reader reader) {
        int count = limits.length;
        Findings findings = new Findings(
                block, new double[block.length], new double[count][block.length], new double[count][block.length]);
        double[][] scratch = new double[count][];
        for (int k = 0; k < count; k++) {
            scratch[k] = new double[factors.get(k).rows().length];
        }
        for (int p = 0; p < block.length; p++) {
            visit(findings, p, reader.read(block[p]), scratch);
        }
        return findings;
    }

    private void visit(Findings findings, int p, double[] cells, double[][] scratch) {
        int column = findings.columns[p];
        if (bounded != null && !measured.get(column)) {
            findings.norms[p] = Math.sqrt(Kernels.get().sumOfSquares(cells));
        }
        boolean[] cleared = new boolean[limits.length];
        boolean allCleared = true;
        for (int k = 0; k < limits.length; k++) {
            cleared[k] = clearedByCount(column, cells, factors.get(k), limits[k]);
            allCleared &= cleared[k];
        }
        for (int k = 0; k < limits.length; k++) {
            findings.bounds[k][p] = limits[k];
            // A column that the vectors share may enter through any of them, and then needs every entry.
            if (sharedSupport ? !allCleared : !cleared[k]) {
                findings.aggregates[k][p] =
                        reducer.reduce(column, factors.get(k).unselectedGradients(cells, scratch[k]));
                findings.bounds[k][p] = Math.abs(findings.aggregates[k][p]);
            }
        }
    }

    private boolean clearedByCount(int column, double[] cells, OwnedFactors owned, double limit) {
        int n = owned.rows().length;
        return bounded != null
                && limit > 0
                && n > 0
                && Kernels.get().exceedances(cells, owned.factors(), limit)
                        <= bounded.harmlessExceedances(n, reducer.tolerated(column, n));
    }
}
