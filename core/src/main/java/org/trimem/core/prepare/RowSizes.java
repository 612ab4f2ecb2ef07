package org.trimem.core.prepare;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.trimem.api.ModelState;
import org.trimem.core.ability.Piecewise;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.OrderStatistics;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/**
 * Each row's size: the cube root of the mean square of its standardised cells, which is nearly normal for good rows
 * (Wilson and Hilferty, 1931). It shows garbage in columns that no model selects.
 */
public final class RowSizes {
    /** In robust standard deviations. Normal rows get this far about once in three million. */
    private static final double WILD = 5;

    /** With more columns, the sums are small beside the table. */
    private static final int NARROW = 16;

    /** A packed column's common square is added to every row and taken from the others. One over this would take their digits with it. */
    private static final double FAR_SQUARE = 1e4;

    private final double[] sizes;
    private final double[] counts;

    private RowSizes(double[] sizes, double[] counts) {
        this.sizes = sizes;
        this.counts = counts;
    }

    /** The sizes over all columns but the tied ones: the rare value of a dummy does not make a row wild. */
    public static RowSizes of(TableDesign design, BitSet tied) {
        int n = design.rows();
        double[][] sums = ColumnPasses.sumByRow(design, 2, (column, cells, totals) -> {
            if (!tied.get(column)) {
                addSquares(cells, totals);
            }
        });
        double[] counts = Vectors.filled(
                n, design.columns() - tied.get(0, design.columns()).cardinality());
        Vectors.addScaled(counts, -1, sums[1]);
        return new RowSizes(
                IntStream.range(0, n)
                        .mapToDouble(i -> Math.cbrt(Math.max(0, sums[0][i]) / counts[i]))
                        .toArray(),
                counts);
    }

    /** Each row's excess under a rule. The sums of a narrow table would outweigh its cells, so they are taken a piece at a time. */
    public static double[] excess(TableDesign design, BitSet tied, ModelState.OutlierRule rule) {
        return design.columns() > NARROW
                ? of(design, tied).excess(rule)
                : Piecewise.join(Piecewise.of(design, design::subset)
                        .map(piece -> of(piece, tied).excess(rule)));
    }

    /** Adds each cell's square to the first totals, and each missing cell to the second. The cells are overwritten. */
    private static void addSquares(PackedColumn cells, double[][] totals) {
        double[] values = cells.values();
        if (Double.isNaN(Vectors.sum(values))) {
            cells.gaps().addTo(totals[1]);
        }
        Kernels.get().multiply(values, values, values);
        (cells.isPacked() && cells.common() > FAR_SQUARE ? PackedColumn.whole(cells.cells()) : cells).addTo(totals[0]);
    }

    /** The rule that these sizes suggest, under which at most {@code most} rows are wild. It limits no score. */
    public ModelState.OutlierRule rule(int most, BitSet tied) {
        RobustScale typical = RobustScale.of(sizes);
        ModelState.OutlierRule rule = new ModelState.OutlierRule(
                Double.MAX_VALUE,
                typical.centre(),
                typical.scale(),
                WILD,
                tied.stream().boxed().toList());
        double[] excess = excess(rule);
        return sparing(rule, new OrderStatistics(excess).exceededByAtMost(most));
    }

    /** The rule with its limit raised, if need be, so that a row of that excess is not wild. */
    public static ModelState.OutlierRule sparing(ModelState.OutlierRule rule, double excess) {
        return new ModelState.OutlierRule(
                rule.scoreLimit(),
                rule.sizeCentre(),
                rule.sizeSpread(),
                Math.max(rule.sizeLimit(), excess),
                rule.unsized());
    }

    /** How many spreads each row's size lies above the centre. A row with few cells is allowed their larger chance spread. */
    public double[] excess(ModelState.OutlierRule rule) {
        double[] excess = new double[sizes.length];
        for (int i = 0; i < excess.length; i++) {
            double chance = Math.sqrt(2 / (9 * counts[i]));
            excess[i] = counts[i] == 0 ? 0 : (sizes[i] - rule.sizeCentre()) / Math.max(rule.sizeSpread(), chance);
        }
        return excess;
    }
}
