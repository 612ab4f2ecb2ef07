package org.trimem.core.cell;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trimem.api.ModelState;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.Mask;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

/**
 * The cells of a table that lie beyond their columns' fences. A row with a few of them keeps its place, and they count
 * as missing cells. A row with many is unusual as a whole: it is spared, keeps every cell, and is judged as a row.
 *
 * <p>Rows are counted from 0 in the whole table. The fit's own rows and new ones go through this alike.
 */
public final class WildCells {
    /** A row with more than this share of far cells is spared. */
    private static final double FEW = 0.25;

    private final Mask mask;
    private final TableDesign design;
    private final int[] counts;
    private final int[] seen;

    /** Finds them in every row of the design's table. The fences are in the design's units. */
    WildCells(TableDesign design, double[] lows, double[] highs) {
        TableDesign table = design.wholeTable().hiding(null);
        int n = table.rows();
        double[][] sums = ColumnPasses.sumByRow(
                table, 2, (column, cells, totals) -> count(cells, lows[column], highs[column], totals));
        this.design = design;
        BitSet spared = new BitSet();
        counts = new int[n];
        seen = new int[n];
        for (int i = 0; i < n; i++) {
            seen[i] = lows.length - (int) sums[1][i];
            spared.set(i, sums[0][i] > Math.max(1, FEW * seen[i]));
            counts[i] = spared.get(i) ? 0 : (int) sums[0][i];
        }
        double cells = Arrays.stream(seen).asDoubleStream().sum();
        BitSet struck = total() == 0 ? new BitSet() : struck(table, lows, highs, counts);
        mask = new Mask(lows, highs, spared, struck, (double) total() / Math.max(1, cells));
    }

    /** Adds a column's far cells to the first totals, and its missing ones to the second. The cells are overwritten. */
    private static void count(PackedColumn cells, double low, double high, double[][] totals) {
        double[] values = cells.values();
        if (Vectors.allWithin(values, low, high)) {
            return;
        }
        if (Double.isNaN(Vectors.sum(values))) {
            cells.gaps().addTo(totals[1]);
        }
        for (int p = 0; p < values.length; p++) {
            values[p] = values[p] < low || values[p] > high ? 1 : 0;
        }
        cells.addTo(totals[0]);
    }

    /** The columns that have a wild cell. Only the rows that have any are read. */
    private static BitSet struck(TableDesign table, double[] lows, double[] highs, int[] counts) {
        return ColumnPasses.where(
                table.where(i -> counts[i] > 0),
                (column, cells) -> !Vectors.allWithin(Vectors.seen(cells.values()), lows[column], highs[column]));
    }

    /** The wild cells of a design in a fitted model's units; none if the model has no rule for them. */
    public static WildCells under(ModelState.@Nullable CellRule rule, TableDesign design) {
        if (rule == null) {
            return new WildCells(design);
        }
        return new WildCells(
                design,
                rule.lows().stream().mapToDouble(Double::doubleValue).toArray(),
                rule.highs().stream().mapToDouble(Double::doubleValue).toArray());
    }

    private WildCells(TableDesign design) {
        double[] open = Vectors.filled(design.columns(), Double.POSITIVE_INFINITY);
        this.design = design;
        mask = new Mask(Vectors.scaled(open, -1), open, new BitSet(), new BitSet(), 0);
        counts = new int[design.wholeTable().rows()];
        seen = counts;
    }

    /** The design in which they were found, with them as missing. */
    public TableDesign hidden() {
        return design.hiding(mask);
    }

    /** The rule that finds a design's hidden cells again; none if they were not looked for. */
    public static ModelState.@Nullable CellRule ruleOf(TableDesign design) {
        // Half a cell is added, so that the first wild cell of a new row is rare but not impossible.
        double least = 0.5 / design.rows() / Math.max(1, design.columns());
        return design.mask()
                .map(mask -> new ModelState.CellRule(
                        Arrays.stream(mask.lows()).boxed().toList(),
                        Arrays.stream(mask.highs()).boxed().toList(),
                        mask.share() + least))
                .orElse(null);
    }

    /** How many a row has. */
    public int count(int row) {
        return counts[row];
    }

    /** Whether a row has wild cells and no others. */
    public boolean isAllOf(int row) {
        return counts[row] > 0 && counts[row] == seen[row];
    }

    /** The logarithm of the chance that a row has as many, where that share of all cells is wild (Poisson's tail). */
    public double logTail(int row, double share) {
        int count = counts[row];
        double expected = share * seen[row];
        if (count <= expected) {
            return 0;
        }
        // The terms past the first fall at least as fast as a geometric series.
        return Math.min(
                0,
                count * Math.log(expected)
                        - expected
                        - Tails.logFactorial(count)
                        - Math.log1p(-expected / (count + 1)));
    }

    /** Notes how many there are, if there are any. */
    public void tell(Notes notes) {
        int rows = (int) Arrays.stream(counts).filter(count -> count > 0).count();
        if (rows > 0) {
            notes.add("Treated " + Notes.count((int) total(), "wild cell") + " in " + Notes.count(rows, "row")
                    + " as missing. --cells lists them.");
        }
    }

    /** Whether so many of a row's cells are far that it keeps them all. */
    public boolean isSpared(int row) {
        return mask.spared().get(row);
    }

    private long total() {
        return Arrays.stream(counts).asLongStream().sum();
    }
}
