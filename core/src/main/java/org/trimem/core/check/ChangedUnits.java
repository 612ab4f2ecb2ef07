package org.trimem.core.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trimem.api.ModelState;
import org.trimem.api.Variable;
import org.trimem.core.table.Notes;
import org.trimem.core.table.TableDesign;
import org.trimem.numerics.Samples;
import org.trimem.numerics.Vectors;

/** Finds the columns of new rows that are nothing like those of the fit, as in grams for kilograms or a share for a percentage. */
public final class ChangedUnits {
    /** What holds for most rows shows in this many. */
    private static final int SAMPLED_ROWS = 200;

    /** A few rows may all be odd ones: it takes all of the first number, or most of the second. */
    private static final int FEWEST_ROWS = 3, TELLING_ROWS = 10;

    /** In standard deviations: the fences of a model that has none. It is past a small group's distance, too. */
    private static final double FAR = 10;

    /** Cells that all lie within this many standard deviations of the table's zero have shrunk. */
    private static final double SHRUNK = 0.05;

    private ChangedUnits() {}

    /** The note about such columns, if the rows have any. They are in the model's standard units, with no cell hidden. */
    public static Optional<String> note(TableDesign rows, ModelState.@Nullable CellRule rule) {
        double[] lows = rule == null ? Vectors.filled(rows.columns(), -FAR) : unboxed(rule.lows());
        double[] highs = rule == null ? Vectors.filled(rows.columns(), FAR) : unboxed(rule.highs());
        List<Variable> variables = rows.units().columns();
        double[] zeros = variables.stream()
                .mapToDouble(variable -> variable.logarithm() == null ? variable.toStandard(0) : Double.NaN)
                .toArray();
        List<String> names = rows
                .subset(Samples.evenly(rows.rows(), SAMPLED_ROWS))
                .columnsWhere((column, cells) -> {
                    double[] seen = Vectors.seen(cells);
                    return areFar(seen, lows[column], highs[column]) || haveShrunk(seen, zeros[column]);
                })
                .stream()
                .mapToObj(variables::get)
                .filter(ChangedUnits::hasScale)
                .map(Variable::column)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Most cells of " + Notes.list(names)
                        + " are far larger or smaller than in the fit. Check that they are in the same units.");
    }

    /** Words and dates have no units, and a plain fit records no scale. */
    private static boolean hasScale(Variable variable) {
        return variable.dummy() == null
                && variable.dates() == null
                && (variable.centre() != 0 || variable.scale() != 1);
    }

    private static boolean areFar(double[] cells, double low, double high) {
        int far = 0;
        for (double cell : cells) {
            far += cell < low || cell > high ? 1 : 0;
        }
        return cells.length >= TELLING_ROWS ? 2 * far > cells.length : far == cells.length && far >= FEWEST_ROWS;
    }

    /** Many different values, since a column may well be zero or constant in the new rows. */
    private static boolean haveShrunk(double[] cells, double zero) {
        return !Double.isNaN(zero)
                && cells.length >= TELLING_ROWS
                && Vectors.allWithin(cells, zero - SHRUNK, zero + SHRUNK)
                && Arrays.stream(cells).distinct().count() >= TELLING_ROWS;
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
