package org.trimem.core.table;

import java.util.Arrays;
import java.util.List;
import org.trimem.api.Column;
import org.trimem.api.InputException;
import org.trimem.api.Variable;
import org.trimem.numerics.RobustScale;
import org.trimem.numerics.Vectors;

/** Puts the columns that the components' weights depend on in standard units. */
final class Gates {
    /** In standard deviations. Beyond this a cell has long since decided the component, and could only overflow. */
    private static final double FURTHEST = 1e4;

    private Gates() {}

    /**
     * That variable with the centre and the scale of those cells.
     *
     * @throws InputException if they are all the same
     */
    static Variable standardised(Variable variable, Column.Numbers cells) {
        RobustScale usual = RobustScale.of(cells.toArray());
        if (!(usual.scale() > 0)) {
            throw new InputException("Column \"" + variable.column()
                    + "\" is constant, so no weight can depend on it. Drop it from `gating`.");
        }
        double mean = Arrays.stream(cells.toArray())
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        return new Variable(
                variable.column(),
                variable.dummy(),
                variable.dummy() == null ? usual.centre() : mean,
                usual.scale(),
                null,
                variable.dates());
    }

    /** The values of some variables, {@code [variable][row]}. A subject's rows all have their mean, and a missing value is at the centre. */
    static double[][] values(List<Variable> variables, List<Column.Numbers> columns, int[] subjects) {
        int[][] together = Subjects.rowsOf(subjects);
        double[][] gates = new double[variables.size()][];
        for (int g = 0; g < gates.length; g++) {
            double[] values = Arrays.stream(columns.get(g).toArray())
                    .map(cell -> Double.isFinite(cell) ? cell : Double.NaN)
                    .map(variables.get(g)::toStandard)
                    .toArray();
            for (int[] rows : together) {
                double mean = Arrays.stream(Vectors.withoutNaN(Vectors.pick(values, rows)))
                        .average()
                        .orElse(0);
                Arrays.stream(rows).forEach(i -> values[i] = mean);
            }
            gates[g] = Vectors.clipped(values, FURTHEST);
        }
        return gates;
    }
}
