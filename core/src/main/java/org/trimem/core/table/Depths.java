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
            for (int i = depths[column] > 0 ? 0 : n; i < n; i++) {
                if (Double.isFinite(cells[i])) {
                    sums[i] += cells[i] - floors[column];
                    sums[n + i] += depths[column];
                }
            }
        });
        return IntStream.range(0, n)
                .mapToDouble(i -> totals[i] > 0 ? totals[n + i] / totals[i] : 1)
                .toArray();
    }
}
