package org.trimem.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trimem.api.Variable;
import org.trimem.core.scan.PackedColumn;
import org.trimem.numerics.Kernels;
import org.trimem.numerics.Vectors;

/** The rows' depths, in a table of counts. */
final class Depths {
    private Depths() {}

    /**
     * What brings each row to the mean depth: the total that a mean row has in the columns that this one has, over its
     * own. It is empty if the variables ask for no depth.
     */
    static double[] factors(TableDesign raw, List<Variable> variables) {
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
        double[][] totals = ColumnPasses.sumByRow(raw, 2, (column, cells, sums) -> {
            if (depths[column] > 0) {
                add(cells, floors[column], depths[column], sums);
            }
        });
        double whole = Vectors.sum(depths);
        return IntStream.range(0, raw.rows())
                .mapToDouble(i -> totals[0][i] > 0 ? (whole - totals[1][i]) / totals[0][i] : 1)
                .toArray();
    }

    /** Adds each cell's excess to the first sums, and the depth that a missing cell lacks to the second. */
    private static void add(PackedColumn cells, double floor, double depth, double[][] sums) {
        double[] values = cells.values();
        if (!Double.isFinite(Vectors.sum(values))) {
            cells.with(Arrays.stream(values)
                            .map(value -> Double.isFinite(value) ? 0 : depth)
                            .toArray())
                    .addTo(sums[1]);
            Arrays.setAll(values, p -> Double.isFinite(values[p]) ? values[p] : floor);
        }
        Kernels.get().standardise(values, floor, 1, Double.POSITIVE_INFINITY);
        cells.addTo(sums[0]);
    }
}
