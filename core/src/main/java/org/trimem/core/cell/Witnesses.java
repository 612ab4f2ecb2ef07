package org.trimem.core.cell;

import java.util.Arrays;
import java.util.List;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Tails;
import org.trimem.numerics.Vectors;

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
        double[] votes = design.sumColumns(owners.length, (column, cells, sums) -> {
            double[] scores = scores(cells, CLIP);
            for (int c = column % stride; c < owners.length; c += stride) {
                sums[c] += owners[c] != column && standOut(scores, rows[c], bar) ? 1 : 0;
            }
        });
        double[] response = scores(design.response(), RESPONSE_CLIP);
        double responseBar = -Tails.normalQuantile(CHANCE / 2);
        boolean[] vouched = new boolean[owners.length];
        for (int c = 0; c < vouched.length; c++) {
            vouched[c] = votes[c] > 0 || standOut(response, rows[c], responseBar);
        }
        return vouched;
    }

    /** The cells, cut off and centred, with a variance of at most 1. */
    private static double[] scores(double[] cells, double clip) {
        double[] scores = Vectors.clipped(cells, clip);
        double mean = Vectors.sum(scores) / scores.length;
        double spread = Math.sqrt(Math.max(1, Vectors.dot(scores, scores) / scores.length - mean * mean));
        Arrays.setAll(scores, i -> (scores[i] - mean) / spread);
        return scores;
    }

    private static boolean standOut(double[] scores, int[] rows, double bar) {
        double sum = 0;
        for (int row : rows) {
            sum += scores[row];
        }
        return sum * sum > bar * bar * rows.length;
    }
}
