package org.trimem.core.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.trimem.core.scan.ColumnScan;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/**
 * Finds the most closely related columns of a wide table by their quadrant correlation (Blomqvist, 1950). It needs only the signs of
 * centred cells, so outliers hardly move it, and a pair of columns costs a few instructions.
 */
final class QuadrantScreen {
    /** On so many rows, a correlation of 0.7 stands clear of the best of thousands by chance. */
    private static final int ROWS = 2 * Long.SIZE;

    /** A column is held against this many before it, which keeps the work linear. Neighbours are the likeliest kin. */
    private static final int WINDOW = 2000;

    private QuadrantScreen() {}

    /** At most that many of those rising columns: the ones with the closest partners among them. It costs a scan of a few rows. */
    static int[] closest(TableDesign design, int[] among, int most) {
        if (among.length <= most) {
            return among;
        }
        TableDesign sample = design.sample(ROWS);
        List<Signs> signs = new ArrayList<>();
        ColumnScan.BlockFunction<Signs[]> ofBlock = (block, reader) ->
                Arrays.stream(block).mapToObj(j -> Signs.of(reader.read(j))).toArray(Signs[]::new);
        sample.scan(among, ofBlock, block -> Collections.addAll(signs, block));
        double[] closeness = new double[among.length];
        for (int p = 1; p < among.length; p++) {
            for (int q = Math.max(0, p - WINDOW); q < p; q++) {
                int agreement = Math.abs(signs.get(p).dot(signs.get(q)));
                closeness[p] = Math.max(closeness[p], agreement);
                closeness[q] = Math.max(closeness[q], agreement);
            }
        }
        return Arrays.stream(Vectors.largest(closeness, most))
                .map(p -> among[p])
                .toArray();
    }

    /** One bit for each row: whether its cell has a sign about the column's median, and whether it lies above. */
    private record Signs(long[] seen, long[] above) implements Serializable {
        static Signs of(double[] cells) {
            double median = RobustScale.of(cells).centre();
            Signs signs = new Signs(new long[ROWS / Long.SIZE], new long[ROWS / Long.SIZE]);
            for (int i = 0; i < cells.length; i++) {
                long bit = 1L << (i % Long.SIZE);
                signs.seen[i / Long.SIZE] |= Double.isNaN(cells[i]) || cells[i] == median ? 0 : bit;
                signs.above[i / Long.SIZE] |= cells[i] > median ? bit : 0;
            }
            return signs;
        }

        /** The rows in which two columns have the same sign, less those in which they differ. */
        int dot(Signs other) {
            int sum = 0;
            for (int word = 0; word < seen.length; word++) {
                long both = seen[word] & other.seen[word];
                sum += Long.bitCount(both) - 2 * Long.bitCount(both & (above[word] ^ other.above[word]));
            }
            return sum;
        }
    }
}
