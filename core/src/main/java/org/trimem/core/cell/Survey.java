package org.trimem.core.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.core.cell.Witnesses.Case;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.select.ComponentRange;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Matrices;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** Sets the fences of a table that is to be fitted. */
public final class Survey {
    /** So many far cells of a column show their group as well as all would. */
    private static final int ROWS_HEARD = 40;

    /** So many columns tell whether long tails are usual in a table, which they are if this share of them have one. */
    private static final int POLLED = 30;

    private static final double USUAL = 0.25;

    /** Accidents seldom strike one column this many times as often as the others. */
    private static final double PEAK = 10;

    /** Accidents may strike only some columns, but are averaged over at least this many, so that two peaks do not hide each other. */
    private static final int FEWEST_STRUCK = 30;

    /** The robust deviation of ten normal cells is seldom further from the true one than by this factor. */
    private static final double ALIKE = 3;

    private Survey() {}

    /**
     * The wild cells of a design in robust units.
     *
     * @param tied the columns in which most cells are the same
     */
    public static WildCells of(TableDesign design, BitSet tied) {
        // Rows that are wild as a whole would pass for every column's long tail.
        WildCells rough = roughly(design, tied);
        TableDesign most = design.where(i -> !rough.isSpared(design.tableRow(i)));
        TableDesign ordinary = 2 * most.rows() > design.rows() ? most : design;

        double[][] polled = ordinary.inHand(design.sampledColumns(design.allColumns(), POLLED), (column, cells) ->
                new double[] {new Fences(PackedColumn.whole(cells), false).hasTail() ? 1 : 0});
        boolean tailsUsual = Vectors.sum(Matrices.flatten(polled)) > USUAL * polled.length;
        double[][] found = ColumnPasses.measure(ordinary, (column, cells) -> measure(cells, tailsUsual));
        double[] lows = Arrays.stream(found).mapToDouble(column -> column[0]).toArray();
        double[] highs = Arrays.stream(found).mapToDouble(column -> column[1]).toArray();
        List<Case> cases = cases(found);
        boolean[] vouched = cases.isEmpty() ? new boolean[0] : Witnesses.vouch(ordinary, cases);
        double far = IntStream.range(0, vouched.length)
                .filter(c -> !vouched[c])
                .map(c -> cases.get(c).rows().length)
                .sum();
        double struck = Math.min(design.columns(), Math.max(FEWEST_STRUCK, cases.size()));
        for (int c = 0; c < vouched.length; c++) {
            double accidents = (far - cases.get(c).rows().length) / struck;
            if (vouched[c] || isPeak(ordinary, cases.get(c), accidents)) {
                int column = cases.get(c).column();
                boolean upper = cases.get(c).side() > 0;
                (upper ? highs : lows)[column] = found[column][upper ? 3 : 2];
            }
        }
        IntStream.range(0, highs.length)
                .filter(j -> isOpenEnded(design, j, cases))
                .forEach(j -> highs[j] = Double.POSITIVE_INFINITY);
        return new WildCells(design, lows, highs);
    }

    /** Time goes on, so a later date is not wild, unless the table itself has such. */
    private static boolean isOpenEnded(TableDesign design, int column, List<Case> cases) {
        return design.units().column(column).dates() != null
                && cases.stream().noneMatch(one -> one.column() == column && one.side() > 0);
    }

    /**
     * Whether a column's far cells are a second peak, such as a gene's in a rare subtype: they scatter as its other cells do, and
     * are far more than the accidents that a column has on average. Slipped units scatter otherwise, and codes not at all.
     */
    private static boolean isPeak(TableDesign design, Case far, double accidents) {
        int count = far.rows().length;
        if (design.units().response() != null
                || count < Math.min(ROWS_HEARD, ComponentRange.rarest(design.rows()))
                || count < PEAK * accidents) {
            return false;
        }
        double scatter =
                RobustScale.of(design.subset(far.rows()).column(far.column())).scale();
        return scatter > 1 / ALIKE && scatter < ALIKE;
    }

    /** The cells that would be wild if every column were normal, but for the tied ones. */
    public static WildCells roughly(TableDesign design, BitSet tied) {
        double[] far = new double[design.columns()];
        Arrays.setAll(far, j -> tied.get(j) ? Double.POSITIVE_INFINITY : Fences.FAR);
        return new WildCells(design, Vectors.scaled(far, -1), far);
    }

    /** The two fences, the two that would cover the far cells, and then some of their rows: ~row on the lower side. */
    private static double[] measure(PackedColumn cells, boolean tailsUsual) {
        Fences fences = new Fences(cells, tailsUsual);
        double low = fences.fence(-1);
        double high = fences.fence(1);
        int[] far = Vectors.allWithin(cells.values(), low, high) ? new int[0] : outside(cells.values(), low, high);
        int[] heard = Samples.evenly(far.length, ROWS_HEARD);
        double[] found = {low, high, low, high};
        if (far.length > 0) {
            found = Arrays.copyOf(
                    new double[] {low, high, fences.covering(-1, low), fences.covering(1, high)}, 4 + heard.length);
            for (int p = 0; p < heard.length; p++) {
                int row = cells.row(far[heard[p]]);
                found[4 + p] = cells.values()[far[heard[p]]] < low ? ~row : row;
            }
        }
        return found;
    }

    private static int[] outside(double[] cells, double low, double high) {
        IntStream.Builder rows = IntStream.builder();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] < low || cells[i] > high) {
                rows.add(i);
            }
        }
        return rows.build().toArray();
    }

    private static List<Case> cases(double[][] found) {
        List<Case> cases = new ArrayList<>();
        for (int j = 0; j < found.length; j++) {
            for (int side = -1; side <= 1 && found[j].length > 4; side += 2) {
                boolean upper = side > 0;
                int[] rows = Arrays.stream(found[j], 4, found[j].length)
                        .mapToInt(row -> upper ? (int) row : ~(int) row)
                        .filter(row -> row >= 0)
                        .toArray();
                if (rows.length > 0) {
                    cases.add(new Case(j, side, rows));
                }
            }
        }
        return cases;
    }
}
