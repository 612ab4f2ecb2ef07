package org.trimem.core.table;

import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Variable;
import org.trimem.api.spi.Design;
import org.trimem.numerics.Vectors;

/** The rows' depths, in a table of counts. */
final class Depths {
    private Depths() {}

    /**
     * What brings each row to the mean depth: the total that a mean row has in the columns that this one has, over its
     * own. It is empty if the variables ask for no depth.
     */
    static double[] factors(Design raw, List<Variable> variables) {
        double[] floors = new double[variables.size()];
        double[] depths = new double[floors.length];
        for (int j = 0; j < floors.length; j++) {
            Variable.Logarithm logarithm = variables.get(j).logarithm();
            floors[j] = logarithm == null ? 0 : logarithm.floor();
            depths[j] = logarithm == null ? 0 : logarithm.depth();
        }
        if (Vectors.sum(depths) == 0) {
            return new double[0];
        }
        int n = raw.rows();
        double[] totals = raw.sumColumns(2 * n, (column, cells, sums) -> {
            if (depths[column] > 0) {
                add(cells, floors[column], depths[column], sums);
            }
        });
        double whole = Vectors.sum(depths);
        return IntStream.range(0, n)
                .mapToDouble(i -> totals[i] > 0 ? (whole - totals[n + i]) / totals[i] : 1)
                .toArray();
    }

    /** Adds each cell's excess to the first half of the sums, and the depth that a missing cell lacks to the second. */
    private static void add(double[] cells, double floor, double depth, double[] sums) {
        if (!Double.isFinite(Vectors.sum(cells))) {
            for (int i = 0; i < cells.length; i++) {
                if (!Double.isFinite(cells[i])) {
                    cells[i] = floor;
                    sums[cells.length + i] += depth;
                }
            }
        }
        for (int i = 0; i < cells.length; i++) {
            sums[i] += cells[i] - floor;
        }
    }
}
