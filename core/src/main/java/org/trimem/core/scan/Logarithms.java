package org.trimem.core.scan;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trimem.api.Variable;

/**
 * The transform of a table's stored columns, in a form that can be sent to the data.
 *
 * @param floors each stored column's floor
 * @param knees its knee, or 0 if it is left as it is
 * @param rowFactors what brings each stored row to the mean depth; empty if nothing does
 */
public record Logarithms(double[] floors, double[] knees, double[] rowFactors) implements Serializable {
    /** The transform that those variables name, one for each stored column. */
    public static Logarithms of(List<Variable> variables, double[] rowFactors) {
        double[] floors = new double[variables.size()];
        double[] knees = new double[floors.length];
        for (int j = 0; j < floors.length; j++) {
            Variable.Logarithm logarithm = variables.get(j).logarithm();
            if (logarithm != null) {
                floors[j] = logarithm.floor();
                knees[j] = logarithm.knee();
            }
        }
        return new Logarithms(floors, knees, rowFactors);
    }

    /** The factor of one stored row. */
    public double rowFactor(int row) {
        return rowFactors.length == 0 ? 1 : rowFactors[row];
    }

    /** Whether a stored column's zeros stay zeros, in any row. */
    boolean keepsZero(int place) {
        return knees[place] == 0 || floors[place] == 0;
    }

    /** Transforms the first cells of one stored column, which are those of the given rows or else of all. */
    void apply(int place, int @Nullable [] rows, double[] cells, int count) {
        if (knees[place] > 0) {
            Variable.Logarithm logarithm = new Variable.Logarithm(floors[place], knees[place], 0);
            for (int i = 0; i < count; i++) {
                cells[i] = logarithm.of(cells[i], rowFactor(rows == null ? i : rows[i]));
            }
        }
    }
}
