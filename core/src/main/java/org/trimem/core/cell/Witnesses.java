package org.trimem.core.cell;

import java.util.List;
import org.trimem.core.scan.PackedColumn;
import org.trimem.core.table.ColumnPasses;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Tails;

/**
 * Asks the rest of the table about a column's far cells. Accidents strike rows at random. If the rows with far cells
 * also stand out in another column, or in the response, they are a real group and their cells are its mark.
 */
final class Witnesses {
    /** A witness's cells are cut off here, so that a few wild ones of its own prove nothing. */
    private static final double CLIP = 2.5;
    /** The chance that accidents find a witness. */
    private static final double CHANCE = 1e-3;
    /** The response is a single witness, and may speak for a single row. */
    private static final double RESPONSE_CLIP = 4;
    /** The most cases that one column hears, which keeps the work linear. A group with more marks has many witnesses. */
    private static final int MOST_CASES = 1000;

    private Witnesses() {}

    /**
     * The far cells on one side of one column.
     *
     * @param side 1 for the upper side, and −1 for the lower
     * @param rows some or all of their rows
     */
    record Case(int column, int side, int[] rows) {}

    /** Whether each case has a witness among the columns of the design, which are in robust units. */
    static boolean[] vouch(TableDesign design, List<Case> cases) {
        int stride = 1 + cases.size() / MOST_CASES;
        double bar = -Tails.normalQuantile(CHANCE * stride / (2.0 * Math.max(stride, design.columns())));
        int[] owners = cases.stream().mapToInt(Case::column).toArray();
        int[][] rows = cases.stream().map(Case::rows).toArray(int[][]::new);
        double[] votes = ColumnPasses.sum(design, owners.length, (column, cells, sums) -> {
            Testimony scores = Testimony.of(cells, CLIP);
            for (int c = column % stride; c < owners.length; c += stride) {
                if (sums[c] == 0 && owners[c] != column && scores.standOut(rows[c], bar)) {
                    sums[c] = 1;
                }
            }
        });
        Testimony response = Testimony.of(PackedColumn.whole(design.response()), RESPONSE_CLIP);
        double responseBar = -Tails.normalQuantile(CHANCE / 2);
        boolean[] vouched = new boolean[owners.length];
        for (int c = 0; c < vouched.length; c++) {
            vouched[c] = votes[c] > 0 || response.standOut(rows[c], responseBar);
        }
        return vouched;
    }

    /**
     * What one column can say.
     *
     * @param cells its cells, cut off
     * @param variance theirs, or 1 if that is more
     * @param furthest the furthest that one may lie from their mean
     */
    private record Testimony(double[] cells, double mean, double variance, double furthest) {
        /** The cells are overwritten. */
        static Testimony of(PackedColumn cells, double clip) {
            Kernels.get().clip(cells.values(), clip, cells.values());
            double mean = cells.sum() / cells.size();
            return new Testimony(
                    cells.cells(),
                    mean,
                    Math.max(1, cells.sumOfSquares() / cells.size() - mean * mean),
                    clip + Math.abs(mean));
        }

        boolean standOut(int[] rows, double bar) {
            double needed = bar * bar * variance;
            if (rows.length * furthest * furthest <= needed) {
                return false;
            }
            double sum = -mean * rows.length;
            for (int row : rows) {
                sum += cells[row];
            }
            return sum * sum > needed * rows.length;
        }
    }
}
