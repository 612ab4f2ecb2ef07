package org.trimem.core.scan;

import java.io.Serializable;

/**
 * What some covariates add to each stored column.
 *
 * @param covariates their values, {@code [covariate][stored row]}
 * @param slopes their effects on the transformed cells, {@code [stored column][covariate]}
 */
public record Shifts(double[][] covariates, double[][] slopes) implements Serializable {
    /** Those of no covariate. */
    public static final Shifts NONE = new Shifts(new double[0][], new double[0][]);

    /** Whether any cell is shifted. */
    public boolean exist() {
        return covariates.length > 0;
    }

    /** The shift of one cell. */
    public double of(int place, int row) {
        double shift = 0;
        for (int c = 0; c < covariates.length; c++) {
            shift += slopes[place][c] * covariates[c][row];
        }
        return shift;
    }
}
