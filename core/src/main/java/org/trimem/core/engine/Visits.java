package org.trimem.core.engine;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.api.spi.BoundedAggregator;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.scan.View;
import org.trimem.numerics.Kernels;

/**
 * The work on unselected columns that Skip could not clear: Count and, only if that fails, the exact aggregate. It gives
 * a finding for each column of a block and each vector.
 *
 * @param reducer the aggregator
 * @param bounded the same, if its bounds may be used
 * @param factors each vector's E-step
 * @param limits for each vector, the bound that a count is to prove
 * @param sharedSupport whether a column that enters one vector enters all
 * @param tameness 1 for each tame row and 0 for each wild one; empty if no further iteration will use the bounds
 */
record Visits(
        ColumnReducer reducer,
        @Nullable BoundedAggregator bounded,
        List<OwnedFactors> factors,
        double[] limits,
        boolean sharedSupport,
        double[] tameness)
        implements ColumnScan.BlockFunction<Visits.Finding[][]> {
    /** In root mean squares of the tame gradients: under one in a hundred lie further out. */
    private static final double CLIP = 3;

    /**
     * What was learned of one column for one vector.
     *
     * @param column the column
     * @param aggregate its aggregate, or zero if a count sufficed
     * @param bound a bound on the absolute aggregate
     * @param tame whether that bound holds whatever the wild rows do, but for the clip
     * @param norm the column's Euclidean norm: then over the tame rows, and otherwise over all
     * @param clip a level beyond which no value matters to the aggregate, wherever the wild rows go; or zero
     */
    record Finding(int column, double aggregate, double bound, boolean tame, double norm, double clip)
            implements Serializable {}

    private enum Proof {
        NONE,
        ALL_ROWS,
        TAME_ROWS
    }

    @Override
    public Finding[][] apply(int[] block, View.Reader reader) {
        double[][] scratch =
                factors.stream().map(owned -> new double[owned.rows().length]).toArray(double[][]::new);
        double[] tameCells = new double[tameness.length];
        Finding[][] findings = new Finding[block.length][];
        for (int p = 0; p < block.length; p++) {
            findings[p] = visit(block[p], reader.read(block[p]), scratch, tameCells);
        }
        return findings;
    }

    private Finding[] visit(int column, double[] cells, double[][] scratch, double[] tameCells) {
        Proof[] proofs = new Proof[limits.length];
        boolean allCleared = true;
        for (int k = 0; k < limits.length; k++) {
            proofs[k] = sharedSupport && !allCleared ? Proof.NONE : count(column, cells, factors.get(k), limits[k]);
            allCleared &= proofs[k] != Proof.NONE;
        }
        Finding[] findings = new Finding[limits.length];
        for (int k = 0; k < limits.length; k++) {
            // A column that the vectors share may enter through any of them, and then needs every entry.
            if (sharedSupport ? !allCleared : proofs[k] == Proof.NONE) {
                double aggregate = reducer.reduce(column, factors.get(k).unselectedGradients(cells, scratch[k]));
                findings[k] = exact(column, aggregate, cells, factors.get(k), tameCells);
            } else if (proofs[k] == Proof.TAME_ROWS) {
                Kernels.get().multiply(cells, tameness, tameCells);
                findings[k] = new Finding(column, 0, limits[k], true, norm(tameCells), 0);
            } else {
                findings[k] = new Finding(column, 0, limits[k], false, norm(cells), 0);
            }
        }
        return findings;
    }

    private Finding exact(int column, double aggregate, double[] cells, OwnedFactors owned, double[] tameCells) {
        if (bounded != null && bounded.ignoresHarmlessExceedances() && owned.wildRows() > 0) {
            Kernels.get().multiply(cells, tameness, tameCells);
            double norm = norm(tameCells);
            double clip = CLIP * norm * norm(owned.tameFactors()) / owned.rows().length;
            if (count(column, cells, owned, clip) == Proof.TAME_ROWS) {
                return new Finding(column, aggregate, Math.abs(aggregate), true, norm, clip);
            }
        }
        return new Finding(column, aggregate, Math.abs(aggregate), false, norm(cells), 0);
    }

    private double norm(double[] cells) {
        return tameness.length == 0
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(Kernels.get().sumOfSquares(cells));
    }

    private Proof count(int column, double[] cells, OwnedFactors owned, double limit) {
        int n = owned.rows().length;
        if (bounded == null || !(limit > 0) || n == 0) {
            return Proof.NONE;
        }
        int harmless = bounded.harmlessExceedances(n, reducer.tolerated(column, n));
        if (owned.wildRows() > 0 && owned.wildRows() < harmless) {
            int tame = Kernels.get().exceedances(cells, owned.tameFactors(), limit);
            if (tame + owned.wildRows() <= harmless || tame > harmless) {
                return tame > harmless ? Proof.NONE : Proof.TAME_ROWS;
            }
        }
        return Kernels.get().exceedances(cells, owned.factors(), limit) <= harmless ? Proof.ALL_ROWS : Proof.NONE;
    }
}
